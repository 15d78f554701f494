// No system says that a save is over, so these are the signs of one that is still under way.
import type { Outcome, Snapshot } from './snapshot.ts';

/** How long a broken, missing or shorter file may be a save in progress. */
const SUSPECT_WAIT_MS = 200;
/** Most programs empty a file before they write it, and few people want an empty one. */
const EMPTY_WAIT_MS = 1500;

function hasLostLayer(before: Snapshot, after: Snapshot): boolean {
  const files = new Set(after.config?.layers.map((layer) => layer.filePath));
  return before.config?.layers.some((layer) => !files.has(layer.filePath)) ?? false;
}

/** How long to wait for a further change before an outcome is reported. */
export function extraWaitFor({ result, sizes }: Outcome, lastGood: Snapshot, lastSizes: Map<string, number>): number {
  const files = [...sizes];
  if (files.some(([path, size]) => size === 0 && lastSizes.get(path) !== 0)) return EMPTY_WAIT_MS;
  const hasShrunk = files.some(([path, size]) => size < (lastSizes.get(path) ?? 0));
  return hasShrunk || result.status === 'rejected' || hasLostLayer(lastGood, result.value) ? SUSPECT_WAIT_MS : 0;
}

/** True for a failure to read that can end with no event, such as that of a file which Windows has locked. */
export function isTemporary(error: unknown): boolean {
  const codes = ['EBUSY', 'EAGAIN', 'EMFILE', 'ENFILE', ...(process.platform === 'win32' ? ['EPERM'] : [])];
  return [error, (error as Error | undefined)?.cause].some((one) =>
    codes.includes((one as NodeJS.ErrnoException | undefined)?.code ?? ''),
  );
}
