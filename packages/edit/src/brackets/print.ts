import { printCode } from '../code.ts';
import { Code, isFlat, kindOf, membersOf } from '../values.ts';
import type { Style } from './style.ts';

/** Where new text goes. */
export interface Spot {
  /** The indentation of its first line. */
  indent: string;
  /** `'short'` is one line if it fits. Without a layout, the file's style decides. */
  layout?: 'one-line' | 'short' | 'lines';
}

const LINE_WIDTH = 80;

export function printValue(value: unknown, style: Style, { indent, layout }: Spot, label = ''): string {
  if (value instanceof Code) return printCode(value, indent, style.indent);
  const kind = kindOf(value);
  if (kind === 'scalar') return style.printScalar(value);
  const [open, close] = kind === 'array' ? '[]' : '{}';
  const members = membersOf(value);
  if (members.length === 0) return `${open}${close}`;

  const mustBeOneLine = layout === 'one-line' || style.unbroken?.includes(kind);
  if (mustBeOneLine || layout === 'short' || (!layout && isFlat(value) && style.oneLine(kind))) {
    const entries = members.map(([key, member]) => printEntry(key, member, style, { indent, layout: 'one-line' }));
    const line = `${open}${style.padding(kind)}${entries.join(style.comma())}${style.padding(kind)}${close}`;
    if (mustBeOneLine || (indent.length + label.length + line.length < LINE_WIDTH && !line.includes('\n'))) return line;
  }
  const inner = indent + style.indent();
  const lines = members.map(([key, member]) => inner + printEntry(key, member, style, { indent: inner }));
  return `${open}\n${lines.join(',\n')}${style.lastComma() ? ',' : ''}\n${indent}${close}`;
}

/** A numeric key makes an item of an array. */
export function printEntry(key: string | number, value: unknown, style: Style, spot: Spot): string {
  const label = typeof key === 'number' ? '' : style.printKey(key) + style.afterKey();
  return label + printValue(value, style, spot, label);
}
