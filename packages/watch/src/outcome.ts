// One load of a watcher, and whether it may have caught a save that is still under way.
import { readFileSync } from 'node:fs';
import { attempt } from '@proloader/common/calls';
import type { Warning } from '@proloader/core';
import type { MaybeConfig, Settings } from './options.ts';
import type { PathWatcher } from './path-watcher.ts';

/** How long a broken, missing or shorter file may be a save in progress. */
const SUSPECT_WAIT_MS = 200;
/** Most programs empty a file before they write it, and few people want an empty one. */
const EMPTY_WAIT_MS = 1500;

export interface Snapshot {
  config: MaybeConfig;
  /** The text of the files that the config's functions can close over. */
  code: string[];
  /** True where input that core does not know of may have changed: one of `files`, or the reason for `reload()`. */
  isForced: boolean;
}

/** The outcome of one load. */
export interface Outcome {
  result: PromiseSettledResult<Snapshot>;
  warnings: Warning[];
  /** Of the files that it looked at. */
  sizes: Map<string, number>;
}

function readCode(dependencies: string[]): string[] {
  return dependencies
    .filter((filePath) => /\.([cm]?[jt]s|[jt]sx|json)$/.test(filePath))
    .map((filePath) => attempt(() => readFileSync(filePath, 'utf8')) ?? '');
}

/** Loads once, and has `paths` watch each path before the load looks at it. */
export async function loadOnce(
  { load, onWarning, observe }: Settings,
  paths: PathWatcher,
  isForced = false,
): Promise<Outcome> {
  const warnings: Warning[] = [];
  const loading = load({
    // Kept back, because this load may have caught a save halfway.
    onWarning: onWarning && ((warning) => warnings.push(warning)),
    observe(path) {
      paths.add(path);
      observe?.(path);
    },
  });
  const [result] = await Promise.allSettled([
    loading.then((config) => ({ config, code: readCode(config?.dependencies ?? []), isForced })),
  ]);
  return { result, warnings, sizes: paths.sizes() };
}

function hasLostLayer(before: Snapshot, after: Snapshot): boolean {
  const files = new Set(after.config?.layers.map((layer) => layer.filePath));
  return before.config?.layers.some((layer) => !files.has(layer.filePath)) ?? false;
}

/** No system says that a save is over, so its signs decide how long to wait for a further change. */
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
