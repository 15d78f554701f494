import { printValue } from '../../brackets/print.ts';
import { isFlat, kindOf, membersOf } from '../../values.ts';
import { asLiteralText } from './scalar.ts';
import type { BlockStyle } from './style.ts';

export interface BlockPrinter extends BlockStyle {
  /** False where the lines that follow would become part of a `|` scalar. */
  allowsText: boolean;
}

/** What follows a colon or a dash. */
export interface Printed {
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
