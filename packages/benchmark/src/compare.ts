// The columns of a table that compares Proloader with the fastest of its peers.
import { type Result, race } from './race.ts';
import type { Sample } from './sample.ts';
import { type Cell, formatMs } from './table.ts';

export const OURS = 'Proloader';

export const nodeMajor = Number.parseInt(process.versions.node, 10);

/** By name, a sampler for each set-up that is worth trying. The fastest counts. A peer with none cannot do the job. */
export type Field = Record<string, (() => Sample)[]>;

export function comparisonHeadings(subject: string, names: string[]): string[] {
  return [`${subject}, ms`, ...names, 'Ratio', 'Memory ratio'];
}

const fastest = (results: Result[]): Result | undefined => results.toSorted((first, second) => first.ms - second.ms)[0];

export function compare(field: Field, seconds: number): Cell[] {
  const entrants = Object.entries(field).flatMap(([name, samplers]) =>
    samplers.map((sample) => ({ name, sample, isPeer: name !== OURS })),
  );
  const results = race(entrants, seconds);
  const ours = results.find(({ name }) => name === OURS) as Result;
  const peer = fastest(results.filter((result) => result !== ours));
  if (!peer) throw new Error('No peer gave the right answer, so there is nothing to compare with.');

  const times = Object.entries(field).map(([name, samplers]) => {
    const result = fastest(results.filter((candidate) => candidate.name === name));
    if (result) return formatMs(result.ms);
    return samplers.length > 0 ? 'fails' : 'cannot';
  });
  return [...times, (ours.ms / peer.ms).toFixed(2), (ours.megabytes / peer.megabytes).toFixed(2)];
}
