// Estimates of the bytes that V8 takes for data, on a 64-bit system.
import { isPlainObject } from '../support/values.ts';
import { endOfToken, isComment } from './json-tokens.ts';

const WORD = 8;
const OBJECT = 24;
const EMPTY_OBJECT = 56;
const ARRAY = 32;
/** The header of a string or of an array's items, and a boxed number. */
const BOX = 16;
/** What each new sequence of keys adds: a hidden class, its descriptors and its transition. */
const SHAPE = 150;
/** What the merge notes about each object while it copies. */
const COPY_RECORD = 110;
const MOST_SHAPED_KEYS = 127;
const LONGEST_SHARED_STRING = 10;

const sizeOfHashTable = (entries: number): number => 3 * WORD * 2 ** Math.ceil(Math.log2(entries * 1.5));

function hashOf(text: string, start: number, end: number, seed: number): number {
  let hash = seed;
  for (let index = start; index < end; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Returns a function that is true for a hash that it has not had yet. Its record lies outside the heap. */
function createHashRecord(): (hash: number) => boolean {
  const bits = new Uint8Array(2 ** 24);
  return (hash) => {
    const before = bits[hash >>> 8] as number;
    bits[hash >>> 8] = before | (1 << (hash & 7));
    return bits[hash >>> 8] !== before;
  };
}

/** What `JSON.parse` takes for a text, or undefined if it is nested over `maxDepth` deep. */
export function sizeOfJson(text: string, maxDepth: number): number | undefined {
  const isNew = createHashRecord();
  const width = /[\u0100-\uffff]/.test(text) ? 2 : 1;
  const sizeOfString = (start: number, end: number, isShared: boolean): number =>
    isShared && !isNew(hashOf(text, start, end, 1)) ? 0 : BOX + Math.ceil(((end - start - 2) * width) / WORD) * WORD;
  const outer: { isObject: boolean; members: number; shape: number; shapeSize: number }[] = [];
  let current = { isObject: false, members: 0, shape: 0, shapeSize: 0 };
  let [size, isKey] = [0, false];

  for (let start = 0, end = 0; start < text.length; start = end) {
    end = endOfToken(text, start);
    const first = text[start] as string;
    if (first <= ' ' || isComment(text, start)) continue;
    if (first === ',' || first === ':') {
      isKey = first === ',' && current.isObject;
    } else if (first === '}' || first === ']') {
      const { isObject, members, shapeSize } = current;
      if (!isObject) size += ARRAY + (members && BOX);
      else if (members > MOST_SHAPED_KEYS) size += sizeOfHashTable(members) - members * WORD;
      else size += members ? OBJECT + shapeSize : EMPTY_OBJECT;
      current = outer.pop() ?? current;
    } else if (isKey) {
      size += sizeOfString(start, end, true);
      if (current.members > MOST_SHAPED_KEYS) continue;
      current.shape = hashOf(text, start, end, current.shape);
      // An index as a key takes a table of its own in each object.
      if (/\d/.test(text.charAt(start + 1))) current.shapeSize += current.members ? 50 : SHAPE;
      else if (isNew(current.shape)) current.shapeSize += SHAPE;
    } else {
      current.members++;
      size += WORD;
      if (first === '{' || first === '[') {
        if (outer.push(current) > maxDepth) return undefined;
        current = { isObject: first === '{', members: 0, shape: 2, shapeSize: 0 };
        isKey = current.isObject;
      } else if (first === '"' || first === "'") {
        size += sizeOfString(start, end, end - start - 2 <= LONGEST_SHARED_STRING);
      } else if (end - start > 9 || /\d[.eE]|-0/.test(text.slice(start, end))) {
        size += BOX;
      }
    }
  }
  return size;
}

/** The merge copies objects and arrays, but not what arrays hold. */
export function sizeOfCopy(value: unknown): number {
  if (Array.isArray(value)) return ARRAY + BOX + value.length * WORD;
  if (!isPlainObject(value)) return 0;
  const keys = Object.keys(value);
  // A growing table is held twice for a moment, and the keys are listed.
  let size = EMPTY_OBJECT + COPY_RECORD;
  if (keys.length > 4) size += keys.length * 2 * WORD + (keys.length > 16 ? sizeOfHashTable(keys.length) * 1.5 : 0);
  for (const key of keys) size += sizeOfCopy(value[key]);
  return size;
}
