import { MAX_ALIASED_VALUES, MAX_PARSER_DEPTH } from '@proloader/common/limits';
import type { Event, ScalarEvent, Schema, TagDefinition, YAMLException } from 'js-yaml';
import { jsYaml, reviewEvents, unusual, withQuotes } from './review.ts';
import type { YamlDocument } from './types.ts';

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

export function parseDocument(text: string, moreTags: readonly object[] = []): YamlDocument {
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
