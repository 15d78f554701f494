import type { KeyPath, Reading } from './types.ts';

export type Table = Record<string, unknown>;

/** Stands for a value that only running the config would give. */
export class Computed {
  readonly source: string;
  /** Names the function that it calls. */
  readonly callee: string | undefined;
  /** If it names or spreads a constant of the file, the data that this starts with. */
  constant: unknown;

  constructor(source: string, callee?: string) {
    this.source = source;
    this.callee = callee;
  }

  /** The source without its indentation and line endings, which follow the place where it is written. */
  outline(): string {
    return this.source.replace(/[\r\n]\s*/g, '\n');
  }
}

/** A plain object, also one from another realm, as under Jest. */
export function isTable(value: unknown): value is Table {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

export function kindOf(value: unknown): 'object' | 'array' | 'scalar' {
  if (Array.isArray(value)) return 'array';
  return isTable(value) ? 'object' : 'scalar';
}

/** The keys or indexes of a collection with their values. A scalar has none. */
export function membersOf(value: unknown): [string | number, unknown][] {
  if (Array.isArray(value)) return [...value.entries()];
  return isTable(value) ? Object.entries(value) : [];
}

export function isFlat(value: unknown): boolean {
  return membersOf(value).every(([, member]) => membersOf(member).length === 0);
}

/** Never looks at a prototype. */
export function valueAt(value: unknown, path: KeyPath): unknown {
  const member = (parent: unknown, key: string | number): unknown =>
    kindOf(parent) !== 'scalar' && Object.prototype.propertyIsEnumerable.call(parent, key)
      ? (parent as Table)[key]
      : undefined;
  return path.reduce(member, value);
}

export function readingAt(root: unknown, path: KeyPath): Reading | undefined {
  const value = valueAt(root, path);
  return value === undefined ? undefined : { value };
}

export function startsWith(path: KeyPath, prefix: KeyPath): boolean {
  return prefix.every((key, index) => path[index] === key);
}

/** Deep equality that ignores the order of keys. */
export function isSame(left: unknown, right: unknown, compared: Map<unknown, unknown> = new Map()): boolean {
  if (Object.is(left, right)) return true;
  if (left instanceof Computed) return right instanceof Computed && left.source === right.source;
  if (isDate(left)) return isDate(right) && left.toISOString() === right.toISOString();
  if (kindOf(left) === 'scalar' || kindOf(left) !== kindOf(right)) return false;
  // YAML aliases can make a value hold itself, or the same list a billion times.
  if (compared.get(left) === right) return true;
  compared.set(left, right);
  const members = membersOf(left);
  const same =
    members.length === membersOf(right).length &&
    members.every(([key, member]) => isSame(member, valueAt(right, [key]), compared));
  if (!same) compared.delete(left);
  return same;
}

export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'a list';
  if (isTable(value)) return 'an object';
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  if (isDate(value)) return 'a date';
  return typeof value === 'object' ? `an instance of ${value.constructor?.name || 'a class'}` : `a ${typeof value}`;
}
