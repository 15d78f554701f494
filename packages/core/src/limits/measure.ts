// The lazy entry of the limits.
import type { FormatName } from '@proloader/common/formats';
import { sizeOfMerging, sizeOfParsing, sizeOfText } from './estimate.ts';
import { checkHeap, fitsInHeap } from './heap.ts';
import { seemsTooDeep, tooDeep } from './nesting.ts';
import { sizeOfNumericKeysInText } from './numeric-keys.ts';

export { fitsInHeap } from './heap.ts';
export { measureData } from './nesting.ts';
export { sizeOfNumericKeysInText } from './numeric-keys.ts';

/** `bytes` is a plugin's own estimate. */
export function checkRoomForParser(text: string, bytes: number, filePath: string): void {
  checkHeap(bytes + sizeOfNumericKeysInText(text), filePath);
}

export function checkRoomToParse(text: string, format: FormatName | undefined, filePath: string): void {
  const bytes = sizeOfParsing(text, format);
  // A larger heap would not help such a file.
  if (!fitsInHeap(bytes) && seemsTooDeep(text)) throw tooDeep(filePath);
  checkHeap(bytes, filePath);
}

export function checkRoomToMerge(data: unknown, text: string, filePath: string): void {
  checkHeap(sizeOfText(text) + sizeOfMerging(data), filePath);
}
