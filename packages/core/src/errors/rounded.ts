import { positionAt } from '@proloader/common/positions';
import type { Warning } from '../types/warning.ts';

// Not after a quote or inside a word or fraction, where the digits are no integer of their own.
const LONG_INTEGER = /(?<![\w."'])(?:\d{16,}|0[xX][\da-fA-F]{14,}|0o[0-7]{18,})(?![\w."'])/g;

function collectUnsafe(value: unknown, found: Set<number>): Set<number> {
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) found.add(Math.abs(value));
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return found;
  for (const child of value instanceof Set ? value : Object.values(value)) collectUnsafe(child, found);
  return found;
}

/** Compares the long integers of the text with the numbers of the data, which serves every format. */
export function findRounding(data: unknown, text: string, filePath: string): Warning | undefined {
  const unsafe = collectUnsafe(data, new Set());
  let [first, count] = [0, 0];
  for (const { 0: literal, index } of text.matchAll(LONG_INTEGER)) {
    const number = Number(literal);
    if (!unsafe.has(number) || (Number.isFinite(number) && BigInt(number) === BigInt(literal))) continue;
    if (count++ === 0) first = index;
  }
  if (count === 0) return undefined;

  // The digits are left out, since they could be a secret.
  const { line, column } = positionAt(text, first);
  const others = count > 1 ? ` The file has ${count - 1} more like it.` : '';
  const message = `The integer at ${filePath}:${line}:${column} is too large for a JavaScript number, and was rounded.${others}\nPut it in quotes to keep every digit.`;
  return { code: 'ROUNDED', message, filePath };
}
