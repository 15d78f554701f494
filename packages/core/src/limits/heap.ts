import { fault } from '../errors/error.ts';

const MIB = 2 ** 20;
// The rest is left to the program. What it really uses is unknown, because V8's figure for that includes garbage.
const SHARE_OF_ONE_FILE = 0.9;

/** V8's own limit includes the young generation, where lasting data cannot stay. */
function heapSize(): number {
  // Bun has no fixed limit, and reports one that follows its use.
  if (process.versions.bun) return Infinity;
  // These take milliseconds to load, and most texts that are looked at do not need them.
  const { getHeapStatistics } = process.getBuiltinModule('node:v8');
  const { resourceLimits } = process.getBuiltinModule('node:worker_threads');
  const limit = getHeapStatistics().heap_size_limit;
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  const flagged = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const stated = (Number(flagged) || resourceLimits?.maxOldGenerationSizeMb || 0) * MIB;
  return stated > 0 && stated <= limit ? stated : limit - Math.min(limit / 8, 192 * MIB);
}

export const fitsInHeap = (bytes: number): boolean => bytes <= heapSize() * SHARE_OF_ONE_FILE;

export function checkHeap(bytes: number, filePath: string): void {
  if (fitsInHeap(bytes)) return;
  const reason = `its data needs about ${Math.ceil(bytes / MIB)} MiB more memory, which the heap cannot hold.`;
  const fix = "Make the file smaller, or raise Node's --max-old-space-size.";
  throw fault('LIMIT', `Cannot load ${filePath}: ${reason}\n${fix}`, { filePath });
}
