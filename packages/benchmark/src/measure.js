import { spawnSync } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';

const median = (numbers) => numbers.toSorted((first, second) => first - second)[Math.floor(numbers.length / 2)];

function program({ setup = '', work }) {
  return `${setup}
const start = performance.now();
const answer = await (async () => { ${work} })();
const ms = performance.now() - start;
console.log(JSON.stringify({ ms, megabytes: process.resourceUsage().maxRSS / 1024, answer }));`;
}

/**
 * Runs each entrant's `work` in a fresh process, taking turns, and gives the median time and peak memory of each.
 * An entrant is `{ work, setup?, flags?, expect(round) }`. `expect` may change files, and gives the right answer.
 * One that ever fails or answers wrongly gets `undefined`.
 */
export function race(project, entrants, rounds) {
  const samples = entrants.map(() => []);
  entrants.forEach((entrant, index) => void project.write({ [`entrant-${index}.mjs`]: program(entrant) }));
  // Round 0 fills the caches of the disk and of the peers, and does not count.
  for (let round = 0; round <= rounds; round++) {
    entrants.forEach(({ expect, flags = [] }, index) => {
      if (!samples[index]) return;
      const expected = expect(round);
      const { status, stdout } = spawnSync(process.execPath, [...flags, `entrant-${index}.mjs`], {
        cwd: project.at(),
        encoding: 'utf8',
      });
      const sample = status === 0 && JSON.parse(stdout);
      if (!sample || !isDeepStrictEqual(sample.answer, expected)) samples[index] = undefined;
      else if (round > 0) samples[index].push(sample);
    });
  }
  return samples.map(
    (runs) =>
      runs && { ms: median(runs.map(({ ms }) => ms)), megabytes: median(runs.map(({ megabytes }) => megabytes)) },
  );
}

/** As `race`, where every entrant must answer rightly. */
export function raceAll(project, entrants, rounds) {
  const results = race(project, entrants, rounds);
  if (results.includes(undefined))
    throw new Error(`This gave a wrong answer: ${entrants[results.indexOf(undefined)].work}`);
  return results;
}
