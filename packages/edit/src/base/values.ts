import { isDeepStrictEqual } from 'node:util';
import type { Node as Expression } from '@babel/types';
import { isPlainObject, type PlainObject } from '@proloader/common/values';
import type { KeyPath, Reading } from './types.ts';

/** The source of an expression. */
export class Code {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  /** In a string that goes over several lines, indentation is content. */
  mayHoldLongString(): boolean {
    return /`[^`]*[\r\n][^`]*`|\\[\r\n]/.test(this.source);
  }

  /** The source without its indentation and line endings, which follow the place where it is written. */
  outline(): string {
    return this.source.replace(this.mayHoldLongString() ? /\r\n?/g : /[\r\n]\s*/g, '\n');
  }
}

/** Stands for a value in a file that only running the config would give. */
export class Computed extends Code {
  readonly expression: Expression;
  /** If it names a constant of the file, the data that this starts with. */
  constant: unknown;

  constructor(source: string, expression: Expression) {
    super(source);
    this.expression = expression;
  }
}

/** A YAML scalar or array with a tag that only its tool knows, such as `!Ref`. */
export class Tagged {
  readonly tag: string;
  readonly content: unknown;

  constructor(tag: string, content: unknown) {
    this.tag = tag;
    this.content = content;
  }
}

export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

export function kindOf(value: unknown): 'object' | 'array' | 'scalar' {
  if (Array.isArray(value)) return 'array';
  return isPlainObject(value) ? 'object' : 'scalar';
}

/** The keys or indexes of a collection with their values. A scalar has none. */
export function membersOf(value: unknown): [string | number, unknown][] {
  if (Array.isArray(value)) return [...value.entries()];
  return isPlainObject(value) ? Object.entries(value) : [];
}

/** Whether there is a piece of code, or a tagged value, anywhere in a value. */
export function holds(value: unknown, kind: typeof Code | typeof Tagged): boolean {
  return value instanceof kind || membersOf(value).some(([, member]) => holds(member, kind));
}

/** A value with each piece of code in it exchanged. A value without code is returned as it is. */
export function mapCode(value: unknown, exchange: (code: Code) => unknown): unknown {
  if (value instanceof Code) return exchange(value);
  if (!holds(value, Code)) return value;
  const members = membersOf(value).map(([key, member]) => [key, mapCode(member, exchange)] as const);
  return Array.isArray(value) ? members.map(([, item]) => item) : Object.fromEntries(members);
}

/** The collection that has only this member. A number is the index of an item. */
export function collectionOf(key: string | number, value: unknown): unknown {
  return typeof key === 'number' ? [value] : { [key]: value };
}

export function isFlat(value: unknown): boolean {
  return membersOf(value).every(([, member]) => membersOf(member).length === 0);
}

/** Looks only at data: not at the `length` of an array, nor into code or a date. */
export function valueAt(value: unknown, path: KeyPath): unknown {
  const member = (parent: unknown, key: string | number): unknown =>
    kindOf(parent) !== 'scalar' && Object.prototype.propertyIsEnumerable.call(parent, key)
      ? (parent as PlainObject)[key]
      : undefined;
  return path.reduce(member, value);
}

export function readingAt(root: unknown, path: KeyPath): Reading | undefined {
  const value = valueAt(root, path);
  return value === undefined ? undefined : { value };
}

/** Deep equality that ignores the order of keys. */
export function isSame(left: unknown, right: unknown): boolean {
  return compare(left, right, { seesConstants: false, steps: 0 });
}

/** Like `isSame`, but the name of a constant equals its data: which of the two is read depends on its other uses. */
export function readsAs(intended: unknown, found: unknown): boolean {
  return compare(intended, found, { seesConstants: true, steps: 0 });
}

interface Comparison {
  seesConstants: boolean;
  steps: number;
  /** YAML aliases can make a value hold itself, or the same array a billion times. */
  compared?: Map<unknown, unknown>;
}

/** A comparison this short needs no record of what it has seen. */
const FEW_STEPS = 50;

function compare(left: unknown, right: unknown, state: Comparison): boolean {
  if (Object.is(left, right)) return true;
  if (left instanceof Code && right instanceof Code)
    return left.source === right.source || left.outline() === right.outline();
  if (state.seesConstants && left instanceof Computed) {
    // The code of an edit is read apart from the file, so it does not know the constant that it names.
    return left.constant === undefined ? left.expression.type === 'Identifier' : compare(left.constant, right, state);
  }
  if (state.seesConstants && right instanceof Computed) return compare(left, right.constant, state);
  if (typeof left !== 'object' || typeof right !== 'object') return false;
  const kind = kindOf(left);
  if (kind !== kindOf(right)) return false;
  if (kind === 'scalar') {
    return isDate(left) ? isDate(right) && left.toISOString() === right.toISOString() : isDeepStrictEqual(left, right);
  }

  if (state.steps++ > FEW_STEPS) state.compared ??= new Map();
  if (state.compared?.get(left) === right) return true;
  state.compared?.set(left, right);
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => compare(item, right[index], state));
  }
  const [ours, theirs] = [left as PlainObject, right as PlainObject];
  const keys = Object.keys(ours);
  return (
    keys.every((key) => Object.hasOwn(theirs, key) && compare(ours[key], theirs[key], state)) &&
    keys.length === Object.keys(theirs).length
  );
}

const isName = (value: unknown): boolean => typeof value === 'string' || value instanceof Code;

/** The name in `['name', options]` or `{ name }`. */
const nameIn = (item: unknown): unknown => valueAt(item, [Array.isArray(item) ? 0 : 'name']);

const hasOptions = (item: unknown): boolean => Array.isArray(item) && item.length === 2 && isPlainObject(item[1]);

/** For `unique`. Two objects with one `name` can be two records, so they are the same item only if they are equal. */
export function isSameItem(left: unknown, right: unknown): boolean {
  if (isSame(left, right)) return true;
  if (isName(left)) return isSame(left, nameIn(right));
  if (isName(right)) return isSame(nameIn(left), right);
  return hasOptions(left) && hasOptions(right) && isName(nameIn(left)) && isSame(nameIn(left), nameIn(right));
}

export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (isPlainObject(value)) return 'an object';
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  if (isDate(value)) return 'a date';
  if (value instanceof Code) return 'code';
  if (value instanceof Tagged) return `a value with the tag ${value.tag}`;
  return typeof value === 'object' ? `an instance of ${value.constructor?.name || 'a class'}` : `a ${typeof value}`;
}
