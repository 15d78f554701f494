import { detectIndent } from '@proloader/detect-indent';
import { learnStyle, type Style } from '../../brackets/style.ts';
import { HASH_COMMENT } from '../../text/comments.ts';
import { createPoll, type Quote, quoteAt } from '../../text/habits.ts';
import { columnOf, isOneLine } from '../../text/lines.ts';
import { allNodes, type Entry, holdsOnlyScalars, type Node } from '../../tree.ts';
import { canBePlain, printYamlScalar } from './scalar.ts';
import type { YamlNode } from './tree.ts';

export interface BlockStyle {
  /** Columns from a key to the keys of its mapping. */
  indent: number;
  /** Columns from a key to the dashes of its list. */
  listIndent: number;
  /** A dash and the spaces after it. */
  dash: string;
  /** Whether a collection of scalars is written in brackets. */
  prefersFlow(kind: Node['kind']): boolean;
  printKey(key: string): string;
  printScalar(value: unknown, quote?: Quote): string;
  flow: Style;
}

/** Enough to show a habit. Judging whether a string needs its quotes is slow. */
const SAMPLE = 200;

export function learnYamlStyle(text: string, root: YamlNode | undefined, focus: YamlNode | undefined): BlockStyle {
  const collections = root ? allNodes(root).filter((node) => node.kind !== 'scalar') : [];
  const poll = createPoll(focus, collections);
  const pollEntries = <Answer>(ask: (entry: Entry<YamlNode>, parent: YamlNode) => Answer | undefined) =>
    poll((node) => node.entries.map((entry) => ask(entry, node)));

  const pollQuoting = (sourceOf: (entry: Entry<YamlNode>) => string | undefined): boolean => {
    let asked = 0;
    const isQuotedByChoice = (entry: Entry<YamlNode>, parent: YamlNode): boolean | undefined => {
      const source = sourceOf(entry);
      if (!source || asked++ > SAMPLE) return undefined;
      const isQuoted = quoteAt(source, 0) !== undefined;
      const content = isQuoted ? source.slice(1, -1) : source;
      return !(isQuoted && content.includes('\\')) && canBePlain(content, parent.form !== 'block')
        ? isQuoted
        : undefined;
    };
    return pollEntries(isQuotedByChoice) ?? false;
  };
  const quotesKeys = pollQuoting(({ start, keyEnd }) => (keyEnd === undefined ? undefined : text.slice(start, keyEnd)));
  const quotesValues = pollQuoting(({ value }) =>
    value.form === 'plain' || value.form === 'quoted' ? text.slice(value.start, value.end) : undefined,
  );
  const keyQuote = pollEntries(({ key, start }) => (key === undefined ? undefined : quoteAt(text, start)));
  const quote = pollEntries(({ value }) => (value.form === 'quoted' ? quoteAt(text, value.start) : undefined));

  const printers = (inFlow: boolean): Pick<BlockStyle, 'printKey' | 'printScalar'> => ({
    printKey: (key) => printYamlScalar(key, { quote: keyQuote ?? quote ?? '"', always: quotesKeys, inFlow }),
    printScalar: (value, oldQuote) =>
      printYamlScalar(value, {
        quote: oldQuote ?? quote ?? keyQuote ?? '"',
        always: quotesValues || !!oldQuote,
        inFlow,
      }),
  });

  // The steps that lists take would mislead the detection, so it is asked only where no mapping is nested.
  const nesting = (kind: Node['kind']): number | undefined =>
    pollEntries(({ start, value }, parent) =>
      parent.kind === 'object' && value.form === 'block' && value.kind === kind
        ? columnOf(text, value.start) - columnOf(text, start)
        : undefined,
    );
  const detected = detectIndent(text);
  const indent = nesting('object') ?? (nesting('array') || (detected.type === 'space' ? detected.amount : 2));
  const dash = pollEntries(({ start, value }, parent) =>
    parent.form === 'block' && parent.kind === 'array'
      ? /^- +$/.exec(text.slice(start, value.outerStart))?.[0]
      : undefined,
  );

  const flowNodes = collections.filter((node) => node.form === 'flow');
  return {
    indent,
    listIndent: nesting('array') ?? indent,
    dash: dash ?? '- ',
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
      defaults: { lastComma: false, oneLineLists: true },
      ...printers(true),
    }),
  };
}
