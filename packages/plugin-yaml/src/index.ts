import type { Plugin } from '@proloader/core';
import type * as JsYaml from 'js-yaml';
import { reviewEvents } from './review.ts';

// Core holds every format to its limit of 100. This only keeps the parser from working far past it.
const PARSER_OPTIONS = { maxDepth: 110 };
// Merge keys copy their values, so core could count them only after the work is done.
const maxTotalMergeKeys = 1_000_000;
const MOST_BYTES_PER_CHARACTER = 300;

function schemaFor(source: string, yaml: typeof JsYaml): JsYaml.Schema {
  if (!source.includes('!')) return source.includes('<<') ? yaml.CORE_SCHEMA.withTags(yaml.mergeTag) : yaml.CORE_SCHEMA;
  // Without its tag, a date stays a string.
  const timestampTag = { ...yaml.timestampTag, implicit: false };
  return yaml.CORE_SCHEMA.withTags(
    yaml.mergeTag,
    timestampTag,
    yaml.binaryTag,
    yaml.setTag,
    yaml.omapTag,
    yaml.pairsTag,
  );
}

const yamlPlugin: Plugin = {
  name: '@proloader/plugin-yaml',
  extensions: ['yaml', 'yml'],
  parse(text, _filePath, host) {
    const yaml = require('js-yaml') as typeof JsYaml;
    host?.reserve?.(MOST_BYTES_PER_CHARACTER, () => (require('./size.ts') as typeof import('./size.ts')).sizeOf(text));
    const parse = (source: string): JsYaml.Event[] => yaml.parseEvents(source, PARSER_OPTIONS);
    const read = (source: string): unknown => {
      const events = reviewEvents(parse(source), source, yaml);
      const documents = yaml.constructFromEvents(events, {
        source,
        schema: schemaFor(source, yaml),
        maxTotalMergeKeys,
      });
      return documents.find((document) => document !== null);
    };
    try {
      return read(text);
    } catch (error) {
      return (require('./failure.ts') as typeof import('./failure.ts')).recover(error, { text, parse, read, yaml });
    }
  },
};

export default yamlPlugin;
