// The values that a string can stand for.
import { attempt } from '../calls.ts';
import { findMisreading, isLongInteger } from '../json.ts';
import { openTypesOf, typeOf } from '../schema/shape.ts';
import { isPlainObject } from '../values.ts';
import type { Known } from './known.ts';

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const INTEGER = /^[-+]?\d+$/;
const LOOKS_LIKE_JSON = /^\s*(?:\[\s*["'{]|\[.*\]\s*$|\{\s*")/s;
const WORDS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

const DESCRIPTIONS: Record<string, string> = {
  number: 'a number',
  integer: 'an integer',
  bigint: 'an integer',
  boolean: 'true, false, 1 or 0',
  array: 'an array, as JSON or separated by commas',
  object: 'an object in JSON',
  null: 'null',
};

function numbersOf(text: string): (number | bigint)[] {
  const number = DECIMAL.test(text) ? Number(text) : Number.NaN;
  const integers = INTEGER.test(text) ? [BigInt(text)] : [];
  const isExact = Number.isFinite(number) && !isLongInteger(text);
  return isExact ? [number, ...integers] : integers;
}

/** Splits at each comma outside a pair of braces, so that a glob such as `*.{js,ts}` stays whole. */
function splitAtCommas(text: string): string[] {
  const commas: number[] = [];
  const countsAtOpenBraces: number[] = [];
  for (const { 0: character, index } of text.matchAll(/[{},]/g)) {
    if (character === ',') commas.push(index);
    else if (character === '{') countsAtOpenBraces.push(commas.length);
    else commas.length = countsAtOpenBraces.pop() ?? commas.length;
  }
  const items = [-1, ...commas].map((comma, index) => text.slice(comma + 1, commas[index]).trim());
  return items.filter(Boolean);
}

/** Each reading but that as items between commas. Where two fit, the first is preferred. */
function wholeReadings(text: string): unknown[] {
  const trimmed = text.trim();
  const numbers = numbersOf(trimmed);
  // Where a string fits too, "007" and "1.10" keep their spelling.
  const [plain, respelt] = numbers.some((number) => String(number) === trimmed) ? [numbers, []] : [[], numbers];
  const json = /^[[{]/.test(trimmed) ? attempt(() => JSON.parse(trimmed)) : undefined;
  const exactJson = json && !findMisreading(trimmed) ? json : undefined;
  const readings = [...plain, WORDS.get(trimmed.toLowerCase()), exactJson, text, ...respelt];
  return [...readings.filter((reading) => reading !== undefined), ...(trimmed === 'null' ? [null] : [])];
}

function hasType(value: unknown, types: readonly string[]): boolean {
  return types.includes(typeOf(value)) || (Number.isInteger(value) && types.includes('integer'));
}

/** False where the schema takes only certain values of this type, and not this one. */
export function isAllowed(value: unknown, { shape, isDeclared }: Known): boolean {
  if (!shape || !isDeclared || shape.values.length === 0 || shape.values.includes(value)) return true;
  return hasType(value, openTypesOf(shape));
}

/** The readings of a known type, the likeliest first. Without a known type, that is the string. */
function keepFitting(readings: unknown[], text: string, known: Known): unknown[] {
  const { types, shape } = known;
  if (types.length === 0 || shape?.values.includes(text)) return [text];
  const typed = readings.filter((reading) => hasType(reading, types));
  return [true, false].flatMap((wanted) => typed.filter((reading) => isAllowed(reading, known) === wanted));
}

/** The text as items, of which the first has the index `start`. */
function arrayReadings(text: string, known: Known, start = 0): unknown[][] {
  // JSON has no items between commas, even where it is broken. An object may be one item.
  if (LOOKS_LIKE_JSON.test(text)) {
    const objects = known.item(start).types.includes('object') ? wholeReadings(text).filter(isPlainObject) : [];
    return objects.map((object) => [object]);
  }
  const items = splitAtCommas(text);
  const typed = items.map((item, index) => keepFitting(wholeReadings(item), item, known.item(start + index))[0]);
  if (typed.includes(undefined)) return [];
  const takesStrings = items.every((item, index) => hasType(item, known.item(start + index).types));
  return takesStrings && typed.some((item, index) => item !== items[index]) ? [typed, items] : [typed];
}

export interface Readings {
  /** Those of a known type, the likeliest first. */
  fitting: unknown[];
  /** Those that only the validator can judge, where the schema names no type. */
  others: unknown[];
}

export function readingsOf(text: string, known: Known): Readings {
  const isOpaque = (known.shape?.types ?? []).every((type) => type === 'any');
  const mayBeArray = isOpaque || known.types.includes('array');
  const readings = [...wholeReadings(text), ...(mayBeArray ? arrayReadings(text, known) : [])];
  const fitting = keepFitting(readings, text, known);
  return { fitting, others: isOpaque ? readings.filter((reading) => !fitting.includes(reading)) : [] };
}

/** Several texts for one key, as from a repeated flag, are the parts of one array. */
export function joinedReadings(texts: string[], known: Known): Readings {
  const items: unknown[] = [];
  for (const text of texts) {
    const part = wholeReadings(text).find(Array.isArray) ?? arrayReadings(text, known, items.length)[0];
    if (!part) return { fitting: [], others: [] };
    items.push(...part);
  }
  return { fitting: [items], others: [] };
}

export function describeTypes(known: Known): string {
  const describe = (types: string[]): string[] => [...new Set(types.flatMap((type) => DESCRIPTIONS[type] ?? []))];
  const itemTypes = known.types.includes('array') ? known.item(0).types : [];
  const items =
    itemTypes.length > 0 && !itemTypes.includes('string')
      ? `, where each item is ${describe(itemTypes).join(' or ')}`
      : '';
  return (describe(known.types).join(', or ') || 'a value that cannot be given as text') + items;
}
