// The checks that every data file passes. Only large or deep data loads the code that measures it.
import { formatOfExtension } from '@proloader/common/formats';
import { isIndex } from '@proloader/common/key-paths';
import { MAX_ALIASED_VALUES, MAX_DEPTH } from '@proloader/common/limits';
import { treesOf } from './trees.ts';

// Any heap that runs Node is taken to have this much to spare.
const SPARE_BYTES = 96 * 2 ** 20;
// The most that a character takes once it is parsed and merged, and the most that one of a numeric key does.
const MOST_BYTES_PER_CHARACTER = 380;
const MOST_BYTES_IN_NUMERIC_KEY = 6000;
// Once it is copied, a numeric key can take as much memory as this many values.
const VALUES_PER_NUMERIC_KEY = 500;

const measure = () => require('./measure.ts') as typeof import('./measure.ts');

const surelyFits = (bytes: number): boolean => bytes <= SPARE_BYTES || measure().fitsInHeap(bytes);

/** True where the worst case for a text fits, so that no estimate is needed. */
function fitsAtWorst(text: string, mostPerCharacter: number, countsNumericKeys = false): boolean {
  const mayMatter = countsNumericKeys && text.length * MOST_BYTES_IN_NUMERIC_KEY > SPARE_BYTES;
  return surelyFits(text.length * mostPerCharacter + (mayMatter ? 2 * measure().sizeOfNumericKeysInText(text) : 0));
}

/** Refuses a text unless the heap can hold `estimate()` bytes, which is only asked where its worst case matters. */
export function reserveForText(text: string, mostPerCharacter: number, estimate: () => number, filePath: string): void {
  if (!fitsAtWorst(text, mostPerCharacter, true)) measure().checkRoomForParser(text, estimate(), filePath);
}

/** Refuses a text that the heap may not hold once it is parsed. Node would abort. */
export function checkText(text: string, extension: string, filePath: string): void {
  const format = formatOfExtension(extension);
  if (fitsAtWorst(text, MOST_BYTES_PER_CHARACTER, treesOf(format) > 0)) return;
  measure().checkRoomToParse(text, format, filePath);
}

/** Refuses data that is too deep, that aliases multiply, or that the heap cannot hold twice for the merge. */
export function checkData(data: unknown, text: string, filePath: string): void {
  if (typeof data !== 'object' || data === null) return;
  const isModest = isModestFor(data, text.length);
  if (!isModest) measure().measureData(data, filePath);
  if (!isModest || !fitsAtWorst(text, MOST_BYTES_PER_CHARACTER)) measure().checkRoomToMerge(data, text, filePath);
}

/**
 * True for data that is shallow, has few numeric keys, and is no larger than its text could spell out. Only other
 * data is measured exactly, which takes a record of every object.
 */
function isModestFor(data: object, textLength: number): boolean {
  let allowance = Math.max(MAX_ALIASED_VALUES, textLength);

  function isWithin(container: object, depth: number): boolean {
    if (depth > MAX_DEPTH) return false;
    if (Array.isArray(container)) {
      allowance -= container.length;
      for (let index = 0; index < container.length; index++) {
        const item: unknown = container[index];
        if (typeof item === 'object' && item !== null && !isWithin(item, depth + 1)) return false;
      }
    } else if (!ArrayBuffer.isView(container)) {
      for (const key in container) {
        allowance -= isIndex(key) ? VALUES_PER_NUMERIC_KEY : 1;
        const value: unknown = container[key as keyof object];
        if (typeof value === 'object' && value !== null && !isWithin(value, depth + 1)) return false;
      }
    }
    return allowance >= 0;
  }

  return isWithin(data, 1);
}
