// Splits the replacement of a collection into steps that leave its unchanged members, and their comments, alone.
import type { KeyPath, Step } from './types.ts';
import { isSame, kindOf, membersOf, valueAt } from './values.ts';

/** A larger difference is written in one piece, as little of the old text would be left. */
const MOST_SMALL_STEPS = 64;

/** Returns `undefined` if there is nothing to keep. */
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
