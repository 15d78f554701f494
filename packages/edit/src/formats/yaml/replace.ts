import { replaceValue } from '../../brackets/insert.ts';
import { printValue } from '../../brackets/print.ts';
import { Refusal } from '../../refusal.ts';
import { quoteAt } from '../../text/detect-style.ts';
import { beginsLine, isOneLine } from '../../text/lines.ts';
import { replace, type Splice } from '../../text/splice.ts';
import { kindOf } from '../../values.ts';
import { replaceInBlock } from './block.ts';
import { asLiteralText, canBePlain } from './scalar.ts';
import type { BlockStyle } from './style.ts';
import type { YamlNode } from './tree.ts';

/** Writes `value` in the place of `old`, in the same form where that can hold it. */
export function replaceNode(
  text: string,
  style: BlockStyle,
  parent: YamlNode,
  old: YamlNode,
  value: unknown,
): Splice[] {
  // The old tag may not fit the new value.
  const range = { start: old.hasTag ? old.outerStart : old.start, end: old.end };
  const isScalar = kindOf(value) === 'scalar';
  if (parent.form !== 'block') {
    const layout = isOneLine(text, parent) || parent.form === 'pair' ? 'one-line' : undefined;
    const { text: printed } = replaceValue({ text, style: style.flow, node: old, layout }, value);
    const mark = old.markEnd === undefined ? ': ' : old.form === 'empty' || range.start === old.markEnd ? ' ' : '';
    return [replace(range, (parent.kind === 'array' && old.form !== 'empty' ? '' : mark) + printed)];
  }
  if (old.markEnd === undefined)
    throw new Refusal('its key is written with "?" and has no value', { offset: old.start });

  if (old.form === 'flow' && !isScalar) {
    const isSpread = beginsLine(text, old.end - 1) && old.kind === kindOf(value) && old.entries.length > 0;
    if (isSpread) return [replace(range, replaceValue({ text, style: style.flow, node: old }, value).text)];
    return [replace(range, printValue(value, style.flow, { indent: '', layout: 'one-line' }))];
  }
  if (isScalar && !asLiteralText(value) && ['plain', 'quoted', 'flow', 'alias'].includes(old.form)) {
    const staysPlain = old.form === 'plain' && typeof value === 'string' && canBePlain(value);
    const wasString = canBePlain(text.slice(old.start, old.end));
    return [replace(range, staysPlain && wasString ? value : style.printScalar(value, quoteAt(text, old.start)))];
  }
  return replaceInBlock(text, style, parent, old, value);
}
