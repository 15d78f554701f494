import type { Sample } from './sample.ts';

const MOST_ROUNDS = 41;
const FEWEST_ROUNDS = 3;

/** A peer this many times slower than the fastest peer cannot affect the ratio, so it needs few samples. */
const FAR_BEHIND = 1.5;
const ENOUGH_WHEN_BEHIND = { samples: 3, ms: 3000 };

export interface Entrant {
  name: string;
  /** A peer may fail, and may be given fewer rounds. A failure of any other entrant ends the race. */
  isPeer?: boolean;
  sample(): Sample;
}

/** The lower quartile of an entrant's times, and the median of its memory. */
export interface Result extends Sample {
  name: string;
}

interface Lane {
  entrant: Entrant;
  samples: Sample[];
  hasFailed: boolean;
}

function quantile(share: number, numbers: number[]): number {
  const sorted = numbers.toSorted((first, second) => first - second);
  return sorted[Math.floor((sorted.length - 1) * share)] as number;
}

function resultOf({ entrant, samples }: Lane): Result {
  return {
    name: entrant.name,
    // On a shared machine times fall into a fast and a slow cluster, and a median jumps between the two.
    ms: quantile(
      0.25,
      samples.map(({ ms }) => ms),
    ),
    megabytes: quantile(
      0.5,
      samples.map(({ megabytes }) => megabytes),
    ),
  };
}

function isOutOfTheRace(lane: Lane, lanes: Lane[]): boolean {
  if (lane.hasFailed) return true;
  const times = lane.samples.map(({ ms }) => ms);
  const spent = times.reduce((sum, ms) => sum + ms, 0);
  if (!lane.entrant.isPeer || (times.length < ENOUGH_WHEN_BEHIND.samples && spent < ENOUGH_WHEN_BEHIND.ms)) {
    return false;
  }
  // Its best time counts, so that neither a cache that was still empty nor a busy moment puts a peer out.
  const peers = lanes.filter(({ entrant, hasFailed }) => entrant.isPeer && !hasFailed);
  return peers.some((peer) => Math.min(...times) > FAR_BEHIND * resultOf(peer).ms);
}

function takeTurn(lane: Lane): void {
  try {
    lane.samples.push(lane.entrant.sample());
  } catch (error) {
    if (!lane.entrant.isPeer) throw error;
    lane.hasFailed = true;
    console.error(`${lane.entrant.name} fails: ${(error as Error).message.split('\n', 1)}`);
  }
}

/**
 * Samples the entrants in turn, for as many rounds as fit in `seconds`.
 * Returns their results in the same order, without the peers that failed.
 */
export function race(entrants: Entrant[], seconds: number): Result[] {
  const lanes: Lane[] = entrants.map((entrant) => ({ entrant, samples: [], hasFailed: false }));
  const end = performance.now() + seconds * 1000;
  for (let round = 0; round < FEWEST_ROUNDS || (round < MOST_ROUNDS && performance.now() < end); round++) {
    const running = lanes.filter((lane) => !isOutOfTheRace(lane, lanes));
    // No entrant always runs after the same one.
    for (const lane of round % 2 === 0 ? running : running.reverse()) takeTurn(lane);
  }
  return lanes.filter(({ hasFailed }) => !hasFailed).map(resultOf);
}

/** Races samplers that must all succeed, and gives each one's result under its key. */
export function raceAll<Samplers extends Record<string, () => Sample>>(samplers: Samplers, seconds: number) {
  const entrants = Object.entries(samplers).map(([name, sample]) => ({ name, sample }));
  const results = race(entrants, seconds).map((result) => [result.name, result]);
  return Object.fromEntries(results) as { [Name in keyof Samplers]: Result };
}
