// Learns how a file of YAML is written, and prints values in that way.

import { attempt, lazily } from '@proloader/common/calls';
import rc from '@proloader/plugin-rc';
import yaml from '@proloader/plugin-yaml';
import { cannotHold } from '../../base/refusal.ts';
import type { Entry, Node } from '../../base/tree.ts';
import { describeValue, isFlat, isSame, kindOf, membersOf } from '../../base/values.ts';
import { learnStyle, printValue, type Style } from '../../brackets/print.ts';
import { columnOf, isOneLine } from '../../text/lines.ts';
import {
  createPoll,
  doubleQuoted,
  hasInvisible,
  holdsOnlyScalars,
  indentOf,
  printNumber,
  type Quote,
  quoteAt,
  sampleOf,
} from '../../text/style.ts';
import { jsYaml, type YamlNode } from './parser.ts';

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

export interface BlockPrinter extends BlockStyle {
  /** False where the lines that follow would become part of a `|` scalar. */
  allowsText: boolean;
}

/** What follows a colon or a dash. */
interface Printed {
  /** The rest of that line, with its leading space. */
  head: string;
  /** The lines below it, each with a line break before it. */
  body: string;
}

const spaces = (count: number): string => ' '.repeat(count);

/** Prints the value of an entry that starts at `column`, in a collection of the kind `within`. */
export function printAfterMark(value: unknown, within: string, column: number, style: BlockPrinter): Printed {
  const gap = within === 'array' ? style.dash().slice(1) : ' ';
  const literal = style.allowsText ? asLiteralText(value) : undefined;
  if (literal) {
    const indent = spaces(column + (within === 'array' ? style.dash().length : style.indent()));
    return { head: gap + literal.header, body: literal.lines.map((line) => `\n${line && indent + line}`).join('') };
  }
  const kind = kindOf(value);
  if (kind === 'scalar') return { head: gap + style.printScalar(value), body: '' };
  if (membersOf(value).length === 0 || (isFlat(value) && style.prefersFlow(kind))) {
    const flow = printValue(value, style.flow, { indent: spaces(column), layout: 'short' });
    if (!flow.includes('\n')) return { head: gap + flow, body: '' };
  }

  if (within === 'object') {
    const inner = column + (kind === 'array' ? style.listIndent() : style.indent());
    return { head: '', body: `\n${spaces(inner)}${printBlock(value, inner, style)}` };
  }
  const block = printBlock(value, column + style.dash().length, style);
  const [first = ''] = block.split('\n', 1);
  return { head: gap + first, body: block.slice(first.length) };
}

/** The entries of a collection. The first line is not indented. */
export function printBlock(collection: unknown, column: number, style: BlockPrinter): string {
  const lines = membersOf(collection).map(([key, value]) => {
    const { head, body } = printAfterMark(value, kindOf(collection), column, style);
    return `${typeof key === 'number' ? '-' : `${style.printKey(key)}:`}${head}${body}`;
  });
  return lines.join(`\n${spaces(column)}`);
}

/** Most strings, which are spared the slow question. YAML 1.1 lists `y` and `n` as booleans, but people leave them bare. */
const SIMPLE = /^(?!(?:true|false|null|yes|no|on|off)$)[a-z][\w-]*$/i;

/** Together with the rest of its line, such a string could look like a comment of JSON in an rc file. */
const MAY_OPEN_COMMENT = /(?:^|\s)\/[/*]/;

/** Where a scalar stands. */
interface Spot {
  inFlow?: boolean;
  isKey?: boolean;
}

/** js-yaml also quotes what a YAML 1.1 reader would misread, such as `no` and `2024-03-01`. */
export function canBePlain(value: string, spot: Spot = {}): boolean {
  if (SIMPLE.test(value)) return true;
  if (hasInvisible(value) || MAY_OPEN_COMMENT.test(value) || (spot.inFlow && /[,[\]{}]|^[?:]/.test(value)))
    return false;
  return jsYaml().dump(value, { lineWidth: -1 }) === `${value}\n` && loadsUnquoted(value, spot);
}

/** The loader refuses some valid YAML as a likely mistake. It is asked as for an rc file, where it refuses the most. */
function loadsUnquoted(scalar: string, { inFlow, isKey }: Spot): boolean {
  const [key, value] = isKey ? [scalar, 'value'] : ['key', scalar];
  const text = inFlow ? `#\n{ ${key}: ${value} }` : `${key}: ${value}`;
  const parseAs = (): unknown => yaml.parse?.(text, '');
  const loaded = attempt(() => rc.parse?.(text, '', { parseAs }));
  return isSame(loaded, { [key]: value });
}

function quotedYaml(value: string, quote: Quote | undefined): string {
  return quote === "'" && !hasInvisible(value) ? `'${value.replaceAll("'", "''")}'` : doubleQuoted(value);
}

/** Any scalar but a string. */
function printOther(value: unknown): string {
  if (typeof value === 'boolean' || value === null) return String(value);
  if (typeof value !== 'number') throw cannotHold('YAML, as the loader reads it,', describeValue(value));
  if (Number.isNaN(value)) return '.nan';
  if (!Number.isFinite(value)) return value > 0 ? '.inf' : '-.inf';
  // Without the point, -0 is an integer, which has no sign, and YAML 1.1 takes 1e+21 for a string.
  return printNumber(value).replace(/^-0$|^-?\d+(?=e)/, '$&.0');
}

/** The header and the lines of a `|` scalar, for a string of several lines that needs no escape or indentation hint. */
export function asLiteralText(value: unknown): { header: string; lines: string[] } | undefined {
  if (typeof value !== 'string' || !value.includes('\n')) return undefined;
  if (/^\s|\n\n$|[ \t]$/.test(value) || /[ \t]\n/.test(value) || hasInvisible(value.replace(/[\n\t]/g, ''))) {
    return undefined;
  }
  return { header: value.endsWith('\n') ? '|' : '|-', lines: value.replace(/\n$/, '').split('\n') };
}
