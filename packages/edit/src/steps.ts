// Turns edits into steps by looking at data alone, so that every format means the same by an edit.
import { describePath, Refusal } from './refusal.ts';
import type { DataEdit, KeyPath, Step } from './types.ts';
import { describeValue, isIndex, isSame, isTable, kindOf, membersOf, type Table, valueAt } from './values.ts';

/** A larger difference is written in one piece, as little of the old text would be left. */
const MOST_SMALL_STEPS = 64;

/** The step that makes an edit, or `undefined` if `root` is already as the edit wants it. */
export function toStep(root: unknown, edit: DataEdit): Step | undefined {
  const path: (string | number)[] = [];
  let current = root;
  for (const given of edit.path) {
    if (current === undefined || current === null) break;
    const key = keyIn(current, given);
    if (key === undefined) {
      if (edit.op === 'unset') return undefined;
      const needed = Array.isArray(current) ? `and ${JSON.stringify(given)} is not an index` : 'not an object';
      throw wrongKind(path, current, needed);
    }
    if (edit.op !== 'unset' && Array.isArray(current)) assertNoGap(path, current.length, key as number);
    path.push(key);
    current = valueAt(current, [key]);
  }

  if (edit.op === 'unset') {
    if (edit.path.length === 0) throw new Refusal('the path is empty', { advice: 'Name the key to remove.' });
    return current === undefined || path.length < edit.path.length ? undefined : { op: 'remove', path };
  }
  if (edit.op === 'append' && current !== undefined && current !== null) {
    if (!Array.isArray(current)) throw wrongKind(path, current, 'not a list');
    if (edit.unique && includes(current, edit.value)) return undefined;
    return { op: 'insert', path: [...path, current.length], value: edit.value };
  }

  let value = edit.op === 'append' ? [edit.value] : edit.value;
  for (let depth = edit.path.length - 1; depth >= path.length; depth--) {
    const key = edit.path[depth] as string | number;
    if (typeof key === 'number') assertNoGap(edit.path.slice(0, depth), 0, key);
    value = typeof key === 'number' ? [value] : { [key]: value };
  }
  if (path.length === 0 && kindOf(value) === 'scalar') {
    throw new Refusal(`a config cannot be ${describeValue(value)}`, { advice: 'Name the key to set.' });
  }
  if (current === undefined) return { op: 'insert', path, value };
  return isSame(current, value) ? undefined : { op: 'replace', path, value };
}

function includes(items: unknown[], value: unknown): boolean {
  // Most items differ in a string or a number, which is quick to see.
  const simple = membersOf(value).filter(([, member]) => typeof member !== 'object');
  const isAlike = (item: unknown): boolean =>
    simple.every(([key, member]) => Object.is((item as Table | null)?.[key], member));
  return items.some((item) => isAlike(item) && isSame(item, value));
}

function keyIn(parent: unknown, key: string | number): string | number | undefined {
  if (isTable(parent)) return String(key);
  return Array.isArray(parent) && isIndex(key) ? Number(key) : undefined;
}

function wrongKind(path: KeyPath, value: unknown, needed: string): Refusal {
  const name = describePath(path);
  return new Refusal(`${name} is ${describeValue(value)}, ${needed}`, {
    advice: `Check the path, or set ${name} as a whole.`,
  });
}

function assertNoGap(path: KeyPath, length: number, index: number): void {
  if (Number.isInteger(index) && index >= 0 && index <= length) return;
  throw new Refusal(`${describePath(path)} has ${length} item${length === 1 ? '' : 's'}, so no index ${index}`, {
    advice: `Use an index from 0 to ${length}, or append the item.`,
  });
}

/**
 * Splits the replacement of a collection into steps that leave its unchanged members, and their comments, alone.
 * Returns `undefined` if there is nothing to keep.
 */
export function splitStep(root: unknown, step: Step): Step[] | undefined {
  const steps = step.op === 'replace' ? difference(valueAt(root, step.path), step.value, step.path) : undefined;
  return steps && steps.length <= MOST_SMALL_STEPS ? steps : undefined;
}

function difference(before: unknown, after: unknown, path: KeyPath): Step[] | undefined {
  if (kindOf(before) !== kindOf(after)) return undefined;
  const wanted = membersOf(after);
  const changes: Step[] = [];
  const removals: Step[] = [];
  let kept = 0;
  for (const [key, member] of membersOf(before)) {
    const [wantedKey, value] = wanted[kept] ?? [];
    const memberPath = [...path, key];
    // An item has no name, so only an equal one is the same item.
    if (Array.isArray(before) ? !isSame(member, value) : key !== wantedKey) {
      removals.unshift({ op: 'remove', path: memberPath });
      continue;
    }
    kept++;
    if (isSame(member, value)) continue;
    changes.push(...(difference(member, value, memberPath) ?? [{ op: 'replace' as const, path: memberPath, value }]));
  }
  if (kept === 0) return undefined;
  const additions = wanted.slice(kept).map(([key, value]): Step => ({ op: 'insert', path: [...path, key], value }));
  return [...changes, ...removals, ...additions];
}
