// Turns edits into steps by looking at data alone, so that every format means the same by an edit.
import { isIndex } from '@proloader/common/key-paths';
import { isPlainObject } from '@proloader/common/values';
import { describePath, orRefusal, Refusal } from './base/refusal.ts';
import type { DataEdit, Document, KeyPath, Step } from './base/types.ts';
import { collectionOf, describeValue, isSame, isSameItem, kindOf, membersOf, readsAs, valueAt } from './base/values.ts';

/** The step that makes an edit, or `undefined` if `root` is already as the edit wants it. */
export function toStep(root: unknown, edit: DataEdit, isForced = false): Step | undefined {
  const path: (string | number)[] = [];
  let current = root;
  for (const given of edit.path) {
    if (current === undefined || current === null) break;
    const key = keyIn(current, given);
    if (key === undefined) {
      if (edit.op === 'unset' && path.length > 0) return undefined;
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
    if (!Array.isArray(current)) throw wrongKind(path, current, 'not an array');
    if (edit.unique && current.some((item) => isSameItem(item, edit.value))) return undefined;
    const { index = current.length } = edit;
    assertNoGap(path, current.length, index);
    return { op: 'insert', path: [...path, index], value: edit.value };
  }
  if (edit.op === 'append') assertNoGap(edit.path, 0, edit.index ?? 0);

  let value = edit.op === 'append' ? [edit.value] : edit.value;
  for (let depth = edit.path.length - 1; depth >= path.length; depth--) {
    const key = edit.path[depth] as string | number;
    if (typeof key === 'number') assertNoGap(edit.path.slice(0, depth), 0, key);
    value = collectionOf(key, value);
  }
  if (path.length === 0 && kindOf(value) === 'scalar') {
    throw new Refusal(`a config cannot be ${describeValue(value)}`, { advice: 'Name the key to set.' });
  }
  if (current === undefined) return { op: 'insert', path, value };
  return isSame(current, value) && !isForced ? undefined : { op: 'replace', path, value };
}

/** The data that a step should give. `root` is not changed. */
export function withStep(root: unknown, step: Step): unknown {
  const [key, ...path] = step.path;
  if (key === undefined) return step.op === 'remove' ? undefined : step.value;
  const value = withStep(valueAt(root, [key]), { ...step, path });
  if (Array.isArray(root)) {
    const isInserted = step.op === 'insert' && path.length === 0;
    return root.toSpliced(key as number, isInserted ? 0 : 1, ...(value === undefined ? [] : [value]));
  }
  const copy = { ...(root as object), [key]: value };
  if (value === undefined) delete copy[key];
  return copy;
}

function keyIn(parent: unknown, key: string | number): string | number | undefined {
  if (isPlainObject(parent)) return String(key);
  return Array.isArray(parent) && isIndex(key) ? Number(key) : undefined;
}

function wrongKind(path: KeyPath, value: unknown, needed: string): Refusal {
  const name = describePath(path);
  const isArrayConfig = path.length === 0 && Array.isArray(value);
  return new Refusal(`${name} is ${describeValue(value)}, ${needed}`, {
    advice: isArrayConfig ? 'Start the path with the index of an item.' : `Check the path, or set ${name} as a whole.`,
  });
}

function assertNoGap(path: KeyPath, length: number, index: number): void {
  if (Number.isInteger(index) && index >= 0 && index <= length) return;
  throw new Refusal(`${describePath(path)} has ${length} item${length === 1 ? '' : 's'}, so no index ${index}`, {
    advice: `Use an index from 0 to ${length}, or append the item.`,
  });
}

/** A larger difference is written in one piece, as little of the old text would be left. */
const MOST_SMALL_STEPS = 64;

/**
 * Splits the replacement of a collection into steps that leave its unchanged members, and their comments, alone.
 * Returns `undefined` if there is nothing to keep.
 */
export function splitStep(root: unknown, step: Step): Step[] | undefined {
  const steps = step.op === 'replace' ? difference(valueAt(root, step.path), step.value, step.path) : undefined;
  return steps && steps.length <= MOST_SMALL_STEPS ? steps : undefined;
}

function difference(before: unknown, after: unknown, path: KeyPath): Step[] | undefined {
  if (Array.isArray(before) && Array.isArray(after)) return itemDifference(before, after, path);
  if (kindOf(before) !== kindOf(after)) return undefined;
  const wanted = membersOf(after);
  const changes: Step[] = [];
  const removals: Step[] = [];
  let kept = 0;
  for (const [key, member] of membersOf(before)) {
    const [wantedKey, value] = wanted[kept] ?? [];
    const memberPath = [...path, key];
    if (key !== wantedKey) {
      removals.push({ op: 'remove', path: memberPath });
      continue;
    }
    kept++;
    if (isSame(member, value)) continue;
    changes.push(...(difference(member, value, memberPath) ?? [{ op: 'replace' as const, path: memberPath, value }]));
  }
  if (kept === 0) return undefined;
  const additions = wanted.slice(kept).map(([key, value]): Step => ({ op: 'insert', path: [...path, key], value }));
  return [...changes, ...removals.reverse(), ...additions];
}

/** The fewest removals and insertions. An item has no name, so only an equal one is the same item. */
function itemDifference(before: unknown[], after: unknown[], path: KeyPath): Step[] | undefined {
  const { diffArrays } = require('diff/lib/diff/array.js') as typeof import('diff');
  const runs = diffArrays(before, after, { comparator: isSame, maxEditLength: MOST_SMALL_STEPS });
  if (!runs || runs.every(({ added, removed }) => added || removed)) return undefined;
  const steps: Step[] = [];
  let index = 0;
  for (const { added, removed, value: items } of runs) {
    for (const value of items) {
      if (removed) steps.push({ op: 'remove', path: [...path, index] });
      else if (added) steps.push({ op: 'insert', path: [...path, index++], value });
      else index++;
    }
  }
  return steps;
}

export const reread = (document: Document, text: string): Document =>
  text === document.text ? document : document.reopen(text);

/** Reads a document's new text from scratch, and refuses it unless it holds the intended data. */
export function readBack(document: Document, text: string, intended: unknown): Document {
  const next = orRefusal(() => reread(document, text));
  const reason = 'the new text would not read back as the intended value';
  if (next instanceof Refusal) {
    // A parser's message about code may quote it.
    throw new Refusal(document.script ? reason : `${reason}, because ${next.message}`);
  }
  if ((next.isLax && !document.isLax) || !readsAs(intended, next.value)) throw new Refusal(reason);
  return next;
}
