import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { resourceLimits } from 'node:worker_threads';

export const MIB: number = 2 ** 20;
// V8 gives up before the heap is full, when collections no longer free much.
const USABLE_SHARE = 0.97;

/** V8's limit includes the young generation, where lasting data cannot stay. */
function oldSpaceLimit(heapLimit: number): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  const flagged = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const stated = (Number(flagged) || resourceLimits?.maxOldGenerationSizeMb || 0) * MIB;
  return stated > 0 && stated <= heapLimit ? stated : heapLimit - Math.min(heapLimit / 8, 192 * MIB);
}

function room(): { total: number; free: number } {
  // Bun has no fixed limit, and reports one that follows its use.
  if (process.versions.bun) return { total: Infinity, free: Infinity };
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  const total = oldSpaceLimit(limit) * USABLE_SHARE;
  return { total, free: total - used };
}

/** The flag gives `gc` to contexts that are made while it is set. */
function collectGarbage(): void {
  let collect = globalThis.gc;
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('globalThis.gc');
    setFlagsFromString('--no-expose-gc');
  }
  collect?.();
}

/** A quick look, which counts garbage as used. */
export const hasRoomAtOnce = (bytes: number): boolean => bytes <= room().free;

export function hasRoomFor(bytes: number): boolean {
  if (hasRoomAtOnce(bytes)) return true;
  if (bytes > room().total) return false;
  collectGarbage();
  return hasRoomAtOnce(bytes);
}
