// The checks that every data file passes. Only large or deep data loads the code that measures it.
import { formatOfExtension } from '@proloader/common/formats';
import { MAX_ALIASED_VALUES, MAX_DEPTH } from '@proloader/common/limits';

// Any heap that runs Node is taken to have this much to spare.
const SPARE_BYTES = 96 * 2 ** 20;
// The most that a character takes once it is parsed and merged, and the most that one of a numeric key does.
const MOST_BYTES_PER_CHARACTER = 380;
const MOST_BYTES_IN_NUMERIC_KEY = 5000;

const measure = () => require('./measure.ts') as typeof import('./measure.ts');

/** An estimate is needed only where the worst case for a text of this length would not fit. */
function needsEstimate(text: string, mostPerCharacter = MOST_BYTES_PER_CHARACTER): boolean {
  const mayMatter = text.length * Math.max(mostPerCharacter, MOST_BYTES_IN_NUMERIC_KEY) > SPARE_BYTES;
  return mayMatter && !measure().fitsAtWorst(text, mostPerCharacter);
}

/** Refuses to take so many bytes for a file unless the heap can hold them. */
export function reserve(bytes: number, filePath: string): void {
  measure().checkHeap(bytes, filePath);
}

interface TextLimits {
  /** Refuses a text that the heap may not hold once it is parsed. Node would abort. */
  checkText(extension: string): void;
  /** As `reserve`, where the bytes are only worked out for a text whose worst case matters. */
  reserveForText(mostPerCharacter: number, estimate: () => number): void;
  /** Refuses data that is too deep, that aliases multiply, or that the heap cannot hold twice for the merge. */
  checkData(data: unknown): void;
}

export function limitsOf(text: string, filePath: string): TextLimits {
  // Asked once, because it reads the whole text.
  const isEstimated = needsEstimate(text);
  return {
    checkText(extension) {
      if (isEstimated) measure().checkRoomToParse(text, formatOfExtension(extension), filePath);
    },
    reserveForText(mostPerCharacter, estimate) {
      if (needsEstimate(text, mostPerCharacter)) measure().checkRoomForParser(text, estimate(), filePath);
    },
    checkData(data) {
      checkNesting(data, text.length, filePath);
      if (isEstimated) measure().checkRoomToMerge(data, text, filePath);
    },
  };
}

/**
 * Data that is shallow, and no larger than its text could spell out, is within the limits. Only other data is
 * measured exactly, which takes a record of every object.
 */
function checkNesting(data: unknown, textLength: number, filePath: string): void {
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
        allowance--;
        const value: unknown = container[key as keyof object];
        if (typeof value === 'object' && value !== null && !isWithin(value, depth + 1)) return false;
      }
    }
    return allowance >= 0;
  }

  if (typeof data === 'object' && data !== null && !isWithin(data, 1)) measure().measureData(data, filePath);
}
