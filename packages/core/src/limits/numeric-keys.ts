// An object with the key 500 takes as much memory as an array of that length, unless `JSON.parse` made it.
import { isIndex } from '@proloader/common/key-paths';

// V8 takes 12. It aborts well before its heap is full, so the rest is a margin.
const BYTES_PER_INDEX = 16;
// V8 uses a table instead for a key that is this far past the others, or this large.
const WIDEST_GAP = 1024;
const LARGEST_INDEX = 5000;

const BEFORE_COLON = /(?<=(?:^|[-,[{])[ \t]*["']?)\d+(?=["']?[ \t]*:)/;
const BEFORE_EQUALS_SIGN = /\d+(?=[\w."' -]{0,99}=)/;
const IN_HEADER = /(?<=^[ \t]*\[[[\w."' -]{0,99})\d+(?=[\w."' -]{0,99}\]+[ \t]*(?:#|$))/;
const PLACES = [BEFORE_COLON, BEFORE_EQUALS_SIGN, IN_HEADER].map(({ source }) => source).join('|');
const NUMERIC_KEY = new RegExp(`\\b(?=\\d{2,4}\\b)(?:${PLACES})`, 'gm');

function sizeOfGap(previous: number, key: number): number {
  const isInArray = key < LARGEST_INDEX && key < previous * 1.5 + WIDEST_GAP;
  return isInArray ? (key - previous) * BYTES_PER_INDEX : 0;
}

/** True where a key starts its line, and no header or shallower line since the last key has ended the object. */
function isInSameObject(sinceLastKey: string): boolean {
  const indent = /\n( *)["']?$/.exec(sinceLastKey)?.[1];
  return indent !== undefined && !new RegExp(`\\n(?: *\\[|(?!${indent}| *\\r?\\n))`).test(sinceLastKey);
}

export function sizeOfNumericKeysInText(text: string): number {
  let [size, previous, start] = [0, 0, 0];
  for (const { 0: digits, index } of text.matchAll(NUMERIC_KEY)) {
    const key = Number(digits);
    const goesOn = key > previous && (key >= WIDEST_GAP || isInSameObject(text.slice(start, index)));
    size += sizeOfGap(goesOn ? previous : 0, key);
    [previous, start] = [key, index];
  }
  return size;
}

export function sizeOfNumericKeys(object: object): number {
  let [size, previous] = [0, 0];
  // Indexes come first, in ascending order.
  for (const key in object) {
    if (!isIndex(key)) break;
    size += sizeOfGap(previous, Number(key));
    previous = Number(key);
  }
  return size;
}
