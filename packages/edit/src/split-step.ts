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

/** The steps that turn the first `from` old items into the first `to` new ones. */
interface Progress {
  from: number;
  to: number;
  steps: Step[];
}

/** The fewest removals and insertions, by Myers' algorithm. An item has no name, so only an equal one is the same item. */
function itemDifference(before: unknown[], after: unknown[], path: KeyPath): Step[] | undefined {
  const skipEqual = ({ from, to, steps }: Progress): Progress => {
    let count = 0;
    while (from + count < before.length && isSame(before[from + count], after[to + count])) count++;
    return { from: from + count, to: to + count, steps };
  };
  const removing = ({ from, to, steps }: Progress): Progress => ({
    from: from + 1,
    to,
    steps: [...steps, { op: 'remove', path: [...path, to] }],
  });
  const inserting = ({ from, to, steps }: Progress): Progress => ({
    from,
    to: to + 1,
    steps: [...steps, { op: 'insert', path: [...path, to], value: after[to] }],
  });

  // The furthest progress with each number of removals, for one more step in each round.
  let furthest = [skipEqual({ from: 0, to: 0, steps: [] })];
  while (furthest.length <= MOST_SMALL_STEPS + 1) {
    const done = furthest.find(({ from, to }) => from === before.length && to === after.length);
    if (done) return done.steps.length < before.length + after.length ? done.steps : undefined;
    furthest = [...furthest, undefined].map((same, removals, all) => {
      const fewer = all[removals - 1];
      return skipEqual(same && (!fewer || same.from > fewer.from) ? inserting(same) : removing(fewer as Progress));
    });
  }
  return undefined;
}
