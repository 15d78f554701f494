import * as yaml from 'js-yaml';
import { reviewEvents } from './review.ts';

// Merge keys copy their values, so core could count them only after the work is done.
const maxTotalMergeKeys = 1_000_000;

function schemaFor(source: string): yaml.Schema {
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

// Core holds every format to its limit of 100. `maxDepth` only keeps the parser from working far past it.
export const parse = (source: string): yaml.Event[] => yaml.parseEvents(source, { maxDepth: 110 });

export function read(source: string, savesMemory: boolean): unknown {
  let events = reviewEvents(parse(source), source);
  if (savesMemory) events = (require('./read-once.ts') as typeof import('./read-once.ts')).readOnce(events);
  const documents = yaml.constructFromEvents(events, { source, schema: schemaFor(source), maxTotalMergeKeys });
  return documents.find((document) => document !== null);
}
