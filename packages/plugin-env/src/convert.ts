import type { Known } from './known.ts';
import { typeOf } from './schema/shape.ts';

const DECIMAL = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const INTEGER = /^[-+]?\d+$/;
const BOOLEANS = new Map([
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

function toNumber(text: string, { types }: Known): number | bigint | undefined {
  const number = DECIMAL.test(text) ? Number(text) : Number.NaN;
  // Where a string fits too, "007" and "1.10" keep their spelling.
  if (types.includes('string') && String(number) !== text) return undefined;
  const isExact = Number.isFinite(number) && (!INTEGER.test(text) || BigInt(text) === BigInt(number));
  if (isExact && (types.includes('number') || (types.includes('integer') && Number.isInteger(number)))) return number;
  return types.includes('bigint') && INTEGER.test(text) ? BigInt(text) : undefined;
}

function fromJson(text: string, { types }: Known): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return types.includes(typeOf(value)) ? value : undefined;
  } catch {
    return undefined;
  }
}

function fromCommas(text: string, known: Known): unknown[] | undefined {
  const items = text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
    .map((item, index) => convertWhole(item, known.item(index)));
  return items.includes(undefined) ? undefined : items;
}

function convertWhole(text: string, known: Known): unknown {
  const { types, values } = known;
  if (types.length === 0 || values.includes(text)) return text;
  const trimmed = text.trim();
  const number = toNumber(trimmed, known);
  if (number !== undefined) return number;
  if (types.includes('boolean') && BOOLEANS.has(trimmed.toLowerCase())) return BOOLEANS.get(trimmed.toLowerCase());
  if (trimmed === 'null' && types.includes('null') && !types.includes('string')) return null;
  return (
    (/^[[{]/.test(trimmed) ? fromJson(trimmed, known) : undefined) ?? (types.includes('string') ? text : undefined)
  );
}

/** The value in the first known type that it fits. Undefined if it fits none. */
export function convert(text: string, known: Known): unknown {
  const value = convertWhole(text, known);
  // Broken JSON must not pass as items between commas.
  const isJson = /^\s*(?:\[\s*["'{]|\[.*\]\s*$|\{\s*")/s.test(text);
  return value === undefined && known.types.includes('array') && !isJson ? fromCommas(text, known) : value;
}

export function describeTypes(known: Known): string {
  const describe = (types: string[]): string[] => types.flatMap((type) => DESCRIPTIONS[type] ?? []);
  const itemTypes = known.types.includes('array') ? known.item(0).types : [];
  const items =
    itemTypes.length > 0 && !itemTypes.includes('string')
      ? `, where each item is ${describe(itemTypes).join(' or ')}`
      : '';
  return (describe(known.types).join(', or ') || 'a value of a type that no variable can give') + items;
}
