// An object with the key 500 takes as much memory as an array of that length.
import { isIndex } from '@proloader/common/key-paths';

// V8 takes 12. It aborts well before its heap is full, so the rest is a margin.
const BYTES_PER_INDEX = 16;
// V8 uses a table instead for a key that is this far past the others, or this large.
const WIDEST_GAP = 1024;
const LARGEST_INDEX = 5000;

// A slash may start a comment that stands before the colon.
const IN_QUOTES = /(?<=["'])\d+(?=["']\s*[:/])/;
const IN_DOTTED_KEY = /\d+(?=[\w."' -]{0,99}=|(?:\.[\w-]+){9})/;
const IN_HEADER = /(?<=^[ \t]*\[[[\w."' -]{0,99})\d+(?=[\w."' -]{0,99}\]+[ \t]*(?:#|$))/;
const PLACES = [IN_QUOTES, IN_DOTTED_KEY, IN_HEADER].map(({ source }) => source).join('|');
// An escaped digit or line ending can spell any number.
const ESCAPE = /\\(?:(?:x|u00|U0{6})3\d|\s+\d|(?<=\d\\)\s)/;
const NUMERIC_KEY = new RegExp(`\\b(?=\\d{2,4}\\b)(?:${PLACES})|${ESCAPE.source}`, 'gm');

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
  for (const { 0: match, index } of text.matchAll(NUMERIC_KEY)) {
    const key = match.startsWith('\\') ? WIDEST_GAP - 1 : Number(match);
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
