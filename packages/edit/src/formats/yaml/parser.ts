import type * as JsYaml from 'js-yaml';
import { brokenSyntax, Refusal } from '../../refusal.ts';

export const jsYaml = (): typeof JsYaml => require('js-yaml') as typeof JsYaml;

/** The same as the loader's. */
const LIMITS = { maxDepth: 110, maxTotalMergeKeys: 1_000_000 };

/** The data of a text, and the events of the node that holds it. Empty documents around that one are passed over. */
export function parseYaml(source: string): { value: unknown; events: JsYaml.Event[] } {
  const { parseEvents, constructFromEvents, CORE_SCHEMA, EVENT_ID, mergeTag } = jsYaml();
  let events: JsYaml.Event[];
  let documents: unknown[];
  try {
    events = parseEvents(source, LIMITS);
    documents = constructFromEvents(events, { ...LIMITS, source, schema: CORE_SCHEMA.withTags(mergeTag) });
  } catch (error) {
    const { reason, message, mark } = error as JsYaml.YAMLException;
    throw brokenSyntax('YAML', reason ?? message, mark?.position, error);
  }

  const roots = events.flatMap((event, index) => {
    if (events[index - 1]?.type !== EVENT_ID.DOCUMENT) return [];
    const start = 'start' in event ? event.start : 'valueStart' in event ? event.valueStart : -1;
    return start === -1 ? [] : [{ index, start }];
  });
  const [root, second] = roots;
  if (second) throw new Refusal('it holds more than one YAML document', { offset: second.start });
  if (!root) return { value: {}, events: [] };
  return { value: documents.find((document) => document !== null) ?? null, events: events.slice(root.index) };
}
