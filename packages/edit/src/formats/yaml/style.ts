import { lazily } from '@proloader/common/remembered';
import { learnStyle, type Style } from '../../brackets/style.ts';
import { createPoll, holdsOnlyScalars, indentOf, type Quote, quoteAt, sampleOf } from '../../text/detect-style.ts';
import { columnOf, isOneLine } from '../../text/lines.ts';
import type { Entry, Node } from '../../tree.ts';
import { canBePlain, printOther, quotedYaml } from './scalar.ts';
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
  const poll = createPoll(focus, collections);

  /** Whether a string has quotes, if it does not need them. */
  const hasSpareQuotes = (source: string, parent: YamlNode, isKey: boolean): boolean | undefined => {
    const isQuoted = quoteAt(source, 0) !== undefined;
    const content = isQuoted ? source.slice(1, -1) : source;
    const spot = { inFlow: parent.form !== 'block', isKey };
    return source && !(isQuoted && content.includes('\\')) && canBePlain(content, spot) ? isQuoted : undefined;
  };
  const quotesKeys = lazily(() =>
    poll(({ start, keyEnd = start }, parent) => hasSpareQuotes(text.slice(start, keyEnd), parent, true)),
  );
  const quotesValues = lazily(() =>
    poll(({ value: { form, start, end } }, parent) =>
      form === 'plain' || form === 'quoted' ? hasSpareQuotes(text.slice(start, end), parent, false) : undefined,
    ),
  );
  const keyQuote = lazily(() => poll(({ key, start }) => (key === undefined ? undefined : quoteAt(text, start))));
  const quote = lazily(() => poll(({ value }) => (value.form === 'quoted' ? quoteAt(text, value.start) : undefined)));

  const printers = (inFlow: boolean): Pick<BlockStyle, 'printKey' | 'printScalar'> => ({
    printKey: (key) =>
      !quotesKeys() && canBePlain(key, { inFlow, isKey: true }) ? key : quotedYaml(key, keyQuote() ?? quote()),
    printScalar(value, oldQuote) {
      if (typeof value !== 'string') return printOther(value);
      const isPlain = !oldQuote && !quotesValues() && canBePlain(value, { inFlow });
      return isPlain ? value : quotedYaml(value, oldQuote ?? quote() ?? keyQuote());
    },
  });

  // The steps that arrays take would mislead the detection, so it is asked only where no mapping is nested.
  const nesting = (kind: Node['kind']): number | undefined =>
    poll(({ start, value }, parent) =>
      parent.kind === 'object' && value.form === 'block' && value.kind === kind
        ? columnOf(text, value.start) - columnOf(text, start)
        : undefined,
    );
  const detected = (): number => {
    const { type, amount } = indentOf(text);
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
    dash: lazily(() => poll(dashOf) ?? '- '),
    prefersFlow: (kind) =>
      poll(({ value }, parent) =>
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
