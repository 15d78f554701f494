import { remembered } from '@proloader/common/remembered';
import { detectIndent } from '@proloader/detect-indent';
import { learnStyle, type Style } from '../../brackets/style.ts';
import { HASH_COMMENT } from '../../text/comments.ts';
import { createPoll, lazily, openingOf, type Quote, quoteAt } from '../../text/detect-style.ts';
import { columnOf, isOneLine } from '../../text/lines.ts';
import type { Text } from '../../text/text.ts';
import { type Entry, holdsOnlyScalars, type Node, sampleOf, shorten } from '../../tree.ts';
import { canBePlain, printYamlScalar } from './scalar.ts';
import type { YamlNode } from './tree.ts';

export interface BlockStyle {
  /** Columns from a key to the keys of its mapping. */
  indent(): number;
  /** Columns from a key to the dashes of its array. */
  listIndent(): number;
  /** A dash and the spaces after it. */
  dash(): string;
  /** Whether a collection of scalars is written in brackets. */
  prefersFlow(kind: Node['kind']): boolean;
  printKey(key: string): string;
  printScalar(value: unknown, quote?: Quote): string;
  flow: Style;
}

type Choices = WeakMap<Entry<YamlNode>, boolean | undefined>;

/** Whether a string has quotes that it does not need. Judging that is slow, so each entry is judged once. */
const quotedByChoice: Record<'key' | 'value', Choices> = { key: new WeakMap(), value: new WeakMap() };

export function learnYamlStyle(text: Text, root: YamlNode | undefined, focus: YamlNode | undefined): BlockStyle {
  const collections = sampleOf(root ? [root] : []);
  const poll = createPoll(focus && shorten(focus), collections);
  const pollEntries = <Answer>(ask: (entry: Entry<YamlNode>, parent: YamlNode) => Answer | undefined) =>
    poll((node) => node.entries.map((entry) => ask(entry, node)));

  const pollQuoting = (
    part: 'key' | 'value',
    sourceOf: (entry: Entry<YamlNode>) => string | undefined,
  ): (() => boolean) => {
    const known = quotedByChoice[part];
    const judge = (source: string | undefined, inFlow: boolean): boolean | undefined => {
      if (!source) return undefined;
      const isQuoted = quoteAt(source, 0) !== undefined;
      const content = isQuoted ? source.slice(1, -1) : source;
      return !(isQuoted && content.includes('\\')) && canBePlain(content, { inFlow, isKey: part === 'key' })
        ? isQuoted
        : undefined;
    };
    const ask = (entry: Entry<YamlNode>, parent: YamlNode): boolean | undefined =>
      remembered(known, entry, () => judge(sourceOf(entry), parent.form !== 'block'));
    return lazily(() => pollEntries(ask) ?? false);
  };
  const quotesKeys = pollQuoting('key', ({ start, keyEnd }) =>
    keyEnd === undefined ? undefined : text.slice(start, keyEnd),
  );
  const quotesValues = pollQuoting('value', ({ value }) =>
    value.form === 'plain' || value.form === 'quoted' ? text.slice(value.start, value.end) : undefined,
  );
  const keyQuote = lazily(() =>
    pollEntries(({ key, start }) => (key === undefined ? undefined : quoteAt(text, start))),
  );
  const quote = lazily(() =>
    pollEntries(({ value }) => (value.form === 'quoted' ? quoteAt(text, value.start) : undefined)),
  );

  const printers = (inFlow: boolean): Pick<BlockStyle, 'printKey' | 'printScalar'> => ({
    printKey: (key) =>
      printYamlScalar(key, { quote: () => keyQuote() ?? quote() ?? '"', always: quotesKeys, inFlow, isKey: true }),
    printScalar: (value, oldQuote) =>
      printYamlScalar(value, {
        quote: () => oldQuote ?? quote() ?? keyQuote() ?? '"',
        always: () => !!oldQuote || quotesValues(),
        inFlow,
      }),
  });

  // The steps that arrays take would mislead the detection, so it is asked only where no mapping is nested.
  const nesting = (kind: Node['kind']): number | undefined =>
    pollEntries(({ start, value }, parent) =>
      parent.kind === 'object' && value.form === 'block' && value.kind === kind
        ? columnOf(text, value.start) - columnOf(text, start)
        : undefined,
    );
  const detected = (): number => {
    const { type, amount } = detectIndent(openingOf(text));
    return type === 'space' ? amount : 2;
  };
  const indent = lazily(() => nesting('object') ?? (nesting('array') || detected()));
  const dashOf = ({ start, value }: Entry<YamlNode>, parent: YamlNode): string | undefined =>
    parent.form === 'block' && parent.kind === 'array'
      ? /^- +$/.exec(text.slice(start, value.outerStart))?.[0]
      : undefined;

  const flowNodes = collections.filter((node) => node.form === 'flow');
  return {
    indent,
    listIndent: lazily(() => nesting('array') ?? indent()),
    dash: lazily(() => pollEntries(dashOf) ?? '- '),
    prefersFlow: (kind) =>
      pollEntries(({ value }, parent) =>
        parent.form === 'block' && value.kind === kind && holdsOnlyScalars(value)
          ? value.form === 'flow' && isOneLine(text, value)
          : undefined,
      ) ?? false,
    ...printers(false),
    flow: learnStyle(text, flowNodes, focus?.form === 'flow' ? focus : undefined, {
      comment: HASH_COMMENT,
      assignment: ':',
      spacedAssignment: true,
      defaults: { lastComma: false, oneLineArrays: true },
      ...printers(true),
    }),
  };
}
