import { pluginNamesOf } from '@proloader/common/formats';
import { MAX_ALIASED_VALUES, MAX_PARSER_DEPTH } from '@proloader/common/limits';
import { matchAt } from '@proloader/common/scanning';
import type { Plugin } from '@proloader/core';
import type { Event, ScalarEvent, Schema, TagDefinition, YAMLException } from 'js-yaml';

/** A text that has passed the plugin's checks of syntax, for a program that must also know where things are written. */
export interface YamlDocument {
  /** The events of js-yaml, with offsets into the text. */
  events: object[];
  /** A bracket closes level with its key, which strict parsers refuse. */
  isLax: boolean;
  /** The data, or `undefined` for a text with no content. `blank` gives the value of a key with nothing after it. */
  read(blank?: () => unknown): unknown;
  /** The name that the scalar at this index of `events` has as a key. A merge key has none. */
  keyAt(index: number): string | undefined;
}

export interface YamlPlugin extends Plugin {
  /**
   * The first half of `parse`, on which `@proloader/edit` builds. `tags` are more tag definitions for js-yaml.
   * It is always there, and optional only so that an array that starts with this plugin can take others.
   */
  parseDocument?(text: string, tags?: readonly object[]): YamlDocument;
}

const jsYaml = (): typeof import('js-yaml') => require('js-yaml');
const unusual = (): typeof import('./unusual.ts') => require('./unusual.ts');

// What YAML would read as a number, null or a boolean.
const NO_STRING =
  /^(?:[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|0x[\da-f]+|0o[0-7]+|[-+]?\.inf|\.nan|~|null|true|false)$/i;
const MAY_MISLEAD = /[\u00a0\u2000-\u200b\u2018\u201c-\u201e\u202f\u2060\u3000\ufeff]|: +#[\da-fA-F]{3}/;

const MAY_BE_MISREAD = /[-+]?(?:0\d|\d{16}|0[xo]\w{14})/y;

interface Review {
  /** Keys such as `3.10`, which would lose their spelling, and which js-yaml would not let override a merged key. */
  keysToQuote: ScalarEvent[];
  /** The values of keys that have nothing after them. */
  blanks: ScalarEvent[];
}

/** Throws for valid YAML that would be misread in silence. */
function reviewEvents(events: Event[], source: string): Review {
  const { DOCUMENT, MAPPING, SEQUENCE, SCALAR, POP } = jsYaml().EVENT_ID;
  const { PLAIN } = jsYaml().SCALAR_STYLE;
  const checkScalar = MAY_MISLEAD.test(source) ? unusual().createScalarCheck(source) : undefined;
  // For each open collection: whether its next node is a key, or undefined if it is no mapping.
  const outer: (boolean | undefined)[] = [];
  let isKey: boolean | undefined;
  // The keys of a set have nothing after them either.
  let isInSet = false;
  let documents = 0;
  const keysToQuote: ScalarEvent[] = [];
  const blanks: ScalarEvent[] = [];

  for (let index = 0; index < events.length; index++) {
    const event = events[index] as Event;
    if (event.type === MAPPING || event.type === SEQUENCE || event.type === DOCUMENT) {
      if (event.type === DOCUMENT) documents++;
      else if (isKey) unusual().refuseCollectionKey(event.start, source);
      isInSet =
        event.type === MAPPING && event.tagStart >= 0 && /set>?$/.test(source.slice(event.tagStart, event.tagEnd));
      outer.push(isKey);
      isKey = event.type === MAPPING || undefined;
      continue;
    }
    if (event.type === POP) {
      isKey = outer.pop();
      isInSet = false;
    }
    if (event.type === SCALAR && event.style === PLAIN) {
      checkScalar?.(event, isKey === true, events[index + 1]);
      if (isKey && event.tagStart < 0 && needsQuotes(source, event)) keysToQuote.push(event);
      if (isKey === false && event.valueStart < 0 && event.tagStart < 0 && !isInSet) blanks.push(event);
      if (!isKey && event.valueStart >= 0 && matchAt(MAY_BE_MISREAD, source, event.valueStart))
        unusual().refuseMisreadNumber(event, source);
    }
    if (isKey !== undefined) isKey = !isKey;
  }
  if (documents > 1) unusual().refuseLaterDocument(events, source);
  return { keysToQuote, blanks };
}

/** Changes the events in place and back, because copies would take more memory than the data. */
function withQuotes<Result>(keys: ScalarEvent[], action: () => Result): Result {
  const { PLAIN, SINGLE_QUOTED } = jsYaml().SCALAR_STYLE;
  for (const key of keys) key.style = SINGLE_QUOTED;
  try {
    return action();
  } finally {
    for (const key of keys) key.style = PLAIN;
  }
}

function needsQuotes(source: string, { valueStart, valueEnd, anchorStart }: ScalarEvent): boolean {
  const key = source.slice(valueStart, valueEnd);
  if (!NO_STRING.test(key)) return false;
  // An alias of the key gives a value, which keeps its type where that costs no spelling.
  return anchorStart < 0 || !(/^[a-z]/.test(key) || String(Number(key)) === key);
}

const BLANK_TAG = 'proloader:blank';

const parseStrictly = (text: string): Event[] => jsYaml().parseEvents(text, { maxDepth: MAX_PARSER_DEPTH });

function schemaFor(text: string, moreTags: readonly object[]): Schema {
  const { CORE_SCHEMA, mergeTag, timestampTag, binaryTag, setTag, omapTag, pairsTag } = jsYaml();
  if (!text.includes('!')) return text.includes('<<') ? CORE_SCHEMA.withTags(mergeTag) : CORE_SCHEMA;
  // Without its tag, a date stays a string.
  const taggedDate = { ...timestampTag, implicit: false };
  const standard = [mergeTag, taggedDate, binaryTag, setTag, omapTag, pairsTag];
  return CORE_SCHEMA.withTags(...standard, ...(moreTags as TagDefinition[]));
}

function explaining<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw unusual().explainFailure(error);
  }
}

function parseLeniently(text: string): { events: Event[]; isLax: boolean } {
  try {
    return { events: parseStrictly(text), isLax: false };
  } catch (error) {
    if ((error as YAMLException).reason !== 'deficient indentation') throw error;
    return { events: unusual().parseWithClosingLines(text, parseStrictly), isLax: true };
  }
}

function parseDocument(text: string, moreTags: readonly object[] = []): YamlDocument {
  const { EVENT_ID, constructFromEvents, defineScalarTag, getScalarValue } = jsYaml();
  const { events, isLax } = explaining(() => parseLeniently(text));
  const { keysToQuote, blanks } = reviewEvents(events, text);
  // Merge keys copy their values, so core could count them only after the work is done.
  const options = { source: text, schema: schemaFor(text, moreTags), maxTotalMergeKeys: MAX_ALIASED_VALUES };
  const construct = (some: Event[], quoted: ScalarEvent[], more?: object): unknown[] =>
    withQuotes(quoted, () => explaining(() => constructFromEvents(some, { ...options, ...more })));

  /** js-yaml tells a blank from a written `null` only by a tag, so each gets one, which stands after the text. */
  function tagBlanks(blank: () => unknown): object {
    for (const event of blanks)
      Object.assign(event, { tagStart: text.length, tagEnd: text.length + BLANK_TAG.length + 3 });
    const tag = defineScalarTag(BLANK_TAG, { resolve: blank, identify: () => false });
    return { source: `${text}!<${BLANK_TAG}>`, schema: options.schema.withTags(tag) };
  }

  function read(blank?: () => unknown): unknown {
    const documents = construct(events, keysToQuote, blank && blanks.length > 0 ? tagBlanks(blank) : {});
    return documents.find((data) => data !== null);
  }

  let document: Event | undefined;
  function keyAt(index: number): string | undefined {
    const key = events[index] as ScalarEvent;
    const spelling = getScalarValue(text, key);
    if (key.tagStart < 0 && key.anchorStart < 0 && spelling !== '' && spelling !== '<<') return spelling;
    // Any other key is named by building `{ key: {} }`, in its own document, whose directives may define its tag.
    document ??= events.findLast(({ type }, at) => at < index && type === EVENT_ID.DOCUMENT) as Event;
    const [, open, close] = parseStrictly('{}') as [unknown, Event, Event];
    const quoted = keysToQuote.includes(key) ? [key] : [];
    return Object.keys(construct([document, open, key, open, close, close, close], quoted)[0] as object)[0];
  }

  return { events, isLax, keyAt, read };
}

const yamlPlugin: YamlPlugin = {
  ...pluginNamesOf('yaml'),
  parse: (text, _filePath, host) => parseDocument(text).read(host?.blank),
  parseDocument,
};

export default yamlPlugin;
