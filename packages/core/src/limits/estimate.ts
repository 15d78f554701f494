// Estimates in bytes, which err on the high side. test/slow/heap.test.ts tries the costliest shapes of data.
import type { FormatName } from '@proloader/common/formats';
import { isContainer } from '@proloader/common/values';
import { sizeOfNumericKeys, sizeOfNumericKeysInText } from './numeric-keys.ts';
import { treesOf } from './trees.ts';

/** What a parser takes for each match. Strings and comments are counted too, which spares a lexer for each format. */
type Prices = [pattern: RegExp, bytes: number][];

function pricesOf(format: FormatName | undefined, text: string): Prices {
  if (format === 'json') {
    return [
      [/[[{]/g, 76],
      [/,/g, 28],
      [/:+/g, 145],
      // An index as a key takes an array of its own.
      [/\{\s*"\d/g, 250],
    ];
  }
  if (format === 'yaml') {
    return [
      [/[[{]/g, 340],
      [/,/g, 140],
      // Between braces, a scalar with no colon is a key and its value.
      [/,(?![^,:[{]{0,99}(?:[[{]|:\s|["']:))/g, text.includes('{') ? 220 : 0],
      [/:[\s,\]}]|["'\]}]:|\?\s/g, 350],
      [/-\s/g, 170],
      // Such an item, or a document, is a collection of its own.
      [/-(?=\s+[\w"'-]*[-:]\s)|^---/gm, 120],
      // A numeric key takes a table of its own, and an alias or a merge key may bring one.
      [/\b\d+["']?[ \t]*:|[{?]\s*["']?[\d*]|\*[^\s*]+ +:|<</g, 260],
      [/\n/g, 40],
      [/^(?!.*[-:]\s).+|\\.|''|&\S/gm, 130],
    ];
  }
  if (format !== 'toml') return [];
  return [
    [/[[{]/g, 200],
    [/,|\\./gs, 160],
    [/=+|^[ \t]*\[/gm, 400],
    [/\.(?!\d+[ \t]*[,\r\n])/g, 560],
  ];
}

function count(pattern: RegExp, text: string): number {
  let matches = 0;
  while (pattern.test(text)) matches++;
  return matches;
}

/** The text, and the strings that are cut from it. */
export const sizeOfText = (text: string): number => text.length * (/[\u0100-\uffff]/.test(text) ? 4 : 2);

export function sizeOfParsing(text: string, format: FormatName | undefined): number {
  const trees = treesOf(format);
  const base = sizeOfText(text) + (trees && trees * sizeOfNumericKeysInText(text));
  return pricesOf(format, text).reduce((sum, [pattern, bytes]) => sum + count(pattern, text) * bytes, base);
}

/** The data with its copy in the merged value. What an array holds is not copied. */
export function sizeOfMerging(data: unknown): number {
  // An alias is not copied again. Only objects with numeric keys are worth a record.
  const counted = new Set<object>();

  function sizeOf(value: unknown, isCopied: boolean): number {
    if (!isContainer(value) || ArrayBuffer.isView(value) || counted.has(value)) return 0;
    const isArray = Array.isArray(value);
    const children: unknown[] = isArray ? value : Object.values(value);
    const numericKeys = isCopied && !isArray ? sizeOfNumericKeys(value) : 0;
    if (numericKeys > 0) counted.add(value);
    let size = (64 + children.length * (isArray ? 16 : 100)) * (isCopied ? 3 : 1) + 2 * numericKeys;
    for (const child of children) size += sizeOf(child, isCopied && !isArray);
    return size;
  }

  return sizeOf(data, true);
}
