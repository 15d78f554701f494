import { lazily } from '@proloader/common/remembered';
import { detectIndent } from '@proloader/detect-indent';
import { learnStyle, type Style } from '../../brackets/style.ts';
import { createPoll, openingOf, type Quote, quoteAt } from '../../text/detect-style.ts';
import { columnOf, isOneLine } from '../../text/lines.ts';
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

export function learnYamlStyle(text: string, root: YamlNode | undefined, focus: YamlNode | undefined): BlockStyle {
  const collections = sampleOf(root ? [root] : []);
  const poll = createPoll(focus && shorten(focus), collections);
  const pollEntries = <Answer>(ask: (entry: Entry<YamlNode>, parent: YamlNode) => Answer | undefined) =>
    poll((node) => node.entries.map((entry) => ask(entry, node)));

  /** Whether strings have quotes that they do not need. */
  const pollQuoting = (part: 'key' | 'value', sourceOf: (entry: Entry<YamlNode>) => string | undefined) => {
    const ask = (entry: Entry<YamlNode>, parent: YamlNode): boolean | undefined => {
      const source = sourceOf(entry);
      if (!source) return undefined;
      const isQuoted = quoteAt(source, 0) !== undefined;
      const content = isQuoted ? source.slice(1, -1) : source;
      const spot = { inFlow: parent.form !== 'block', isKey: part === 'key' };
      return !(isQuoted && content.includes('\\')) && canBePlain(content, spot) ? isQuoted : undefined;
    };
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
      comment: '#',
      assignment: ':',
      spacedAssignment: true,
      defaults: { lastComma: false, oneLineArrays: true },
      ...printers(true),
    }),
  };
}
