import type * as JsYaml from 'js-yaml';
import { brokenSyntax, Refusal } from '../../refusal.ts';
import { Tagged } from '../../values.ts';

export const jsYaml = (): typeof JsYaml => require('js-yaml') as typeof JsYaml;

/** The same as the loader's. */
const LIMITS = { maxDepth: 110, maxTotalMergeKeys: 1_000_000 };

/** The loader's tags, and any other, which a file that is shared with another tool may have. */
function schemaFor(source: string): JsYaml.Schema {
  const yaml = jsYaml();
  if (!source.includes('!')) return yaml.CORE_SCHEMA.withTags(yaml.mergeTag);
  const anyTag = { matchByTagPrefix: true, identify: () => false };
  const nameOf = (key: unknown): unknown => (key instanceof Tagged ? key.content : key);
  const mapTag: typeof yaml.mapTag = {
    ...yaml.mapTag,
    has: (table, key) => yaml.mapTag.has(table, nameOf(key)),
    addPair: (table, key, value) => yaml.mapTag.addPair(table, nameOf(key), value),
  };
  return yaml.CORE_SCHEMA.withTags(
    mapTag,
    ...[
      yaml.mergeTag,
      { ...yaml.timestampTag, implicit: false },
      yaml.binaryTag,
      yaml.setTag,
      yaml.omapTag,
      yaml.pairsTag,
    ],
    yaml.defineScalarTag('', { ...anyTag, resolve: (content, _isExplicit, tag) => new Tagged(tag, content) }),
    yaml.defineSequenceTag('', {
      ...anyTag,
      create: (tag) => new Tagged(tag, []),
      addItem: ({ content }, item) => void (content as unknown[]).push(item),
    }),
    // The keys of a mapping mean the same with a tag, so they can be edited.
    { ...mapTag, ...anyTag, tagName: '' },
  );
}

/** The data of a text, and the events of the node that holds it. Empty documents around that one are passed over. */
export function parseYaml(source: string): { value: unknown; events: JsYaml.Event[]; isLax: boolean } {
  const { constructFromEvents, EVENT_ID } = jsYaml();
  const { events, isLax } = readEvents(source);
  let documents: unknown[];
  try {
    documents = constructFromEvents(events, { ...LIMITS, source, schema: schemaFor(source) });
  } catch (error) {
    throw toRefusal(error);
  }

  const roots = events.flatMap((event, index) => {
    if (events[index - 1]?.type !== EVENT_ID.DOCUMENT) return [];
    const start = 'start' in event ? event.start : 'valueStart' in event ? event.valueStart : -1;
    return start === -1 ? [] : [{ index, start }];
  });
  const [root, second] = roots;
  if (second) throw new Refusal('it holds more than one YAML document', { offset: second.start });
  if (!root) return { value: {}, events: [], isLax };
  return { value: documents.find((document) => document !== null) ?? null, events: events.slice(root.index), isLax };
}

/** The events of a part of a text, whose aliases may have their anchors elsewhere. */
export function parseFragment(source: string): JsYaml.Event[] {
  return readEvents(source).events.slice(1);
}

function toRefusal(error: unknown, shift = 0): Refusal {
  const { reason, message, mark } = error as JsYaml.YAMLException;
  return brokenSyntax('YAML', reason ?? message, mark && mark.position - shift, error);
}

/**
 * People close a spread `[` or `{` level with its key, which js-yaml refuses though most parsers allow it.
 * Such a bracket is indented for the parse, and the offsets are then moved back.
 */
function readEvents(source: string): { events: JsYaml.Event[]; isLax: boolean } {
  const added: number[] = [];
  for (let text = source; ; ) {
    try {
      const events = jsYaml().parseEvents(text, LIMITS);
      const isLax = added.length > 0;
      return { events: isLax ? events.map((event) => moveBack(event, added)) : events, isLax };
    } catch (error) {
      const { reason, mark } = error as JsYaml.YAMLException;
      const at = mark?.position ?? 0;
      const isCloser = reason === 'deficient indentation' && /[\]}]/.test(text.charAt(at));
      if (!isCloser || added.at(-1) === at - 1) throw toRefusal(error, added.length);
      text = `${text.slice(0, at)} ${text.slice(at)}`;
      added.push(at);
    }
  }
}

function moveBack(event: JsYaml.Event, added: number[]): JsYaml.Event {
  const fields = Object.entries(event).map(([name, value]) => {
    const isOffset = typeof value === 'number' && /(start|end)$/i.test(name);
    return [name, isOffset ? value - added.filter((offset) => offset < value).length : value];
  });
  return Object.fromEntries(fields);
}
