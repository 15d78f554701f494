import type { LoaderResult } from '../types.ts';
import { withHeading } from './failure.ts';

function parseJson(content: string): unknown {
  try {
    return JSON.parse(content);
  } catch {
    // It throws the JSONError with a code frame that callers expect, but is slow to load.
    return (require('parse-json') as typeof JSON.parse)(content);
  }
}

export function loadJson(filepath: string, content: string): LoaderResult {
  try {
    return parseJson(content);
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
