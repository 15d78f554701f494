import { attempt } from '@proloader/common/attempt';
import type { LoaderResult } from '../types.ts';
import { withHeading } from './failure.ts';

export function loadJson(filepath: string, content: string): LoaderResult {
  try {
    // parse-json throws the JSONError with a code frame that callers expect, but is slow to load.
    return attempt(() => JSON.parse(content)) ?? (require('parse-json') as typeof JSON.parse)(content);
  } catch (error) {
    throw withHeading(error, 'JSON', filepath);
  }
}

export function loadYaml(filepath: string, content: string): LoaderResult {
  // plugin-yaml is on js-yaml 5, which refuses some layouts that version 4 reads, and types some scalars differently.
  const yaml = require('js-yaml-4') as { load(text: string): unknown };
  try {
    return yaml.load(content);
  } catch (error) {
    throw withHeading(error, 'YAML', filepath);
  }
}
