import { resolve } from 'node:path';
import { isLocation, toPath } from '@proloader/common/paths';
import { baseDirectoryOf } from '@proloader/common/project';
import { type Config, type LoadOptions, load, ProloadError } from '@proloader/core';
import type { Change } from './changes.ts';

export const LONGEST_TIMER_MS: number = 2 ** 31 - 1;

export type MaybeConfig<T = unknown> = Config<T, string | undefined> | undefined;

export interface WatchOptions<T = Config['value'], Result = Config<T>, Input = unknown> extends LoadOptions<T, Input> {
  /** Called when a value has changed. What it throws goes to `onError`. */
  onChange?(config: Result, changes: Change[]): unknown;
  /** Called when a reload fails. The last good config stays. */
  onError?(error: Error): unknown;
  /** Called when a reload succeeds after one that failed, whether or not a value has changed. */
  onRecover?(config: Result): unknown;
  /** More files or directories, absolute or relative to `cwd`, whose change makes the config run again. */
  files?: readonly (string | URL)[] | undefined;
  /** Checks the disk at this interval in milliseconds, instead of waiting for the system's events. */
  poll?: number | false | undefined;
  /** Loads in place of core's `load`, and must pass these options on to core. */
  load?(namespace: string, options: LoadOptions<unknown>): Promise<Result>;
}

/** The options, checked, with absolute paths. */
export interface Settings
  extends Pick<WatchOptions<unknown, MaybeConfig>, 'onChange' | 'onError' | 'onRecover' | 'onWarning' | 'observe'> {
  files: string[];
  poll: number | undefined;
  /** Loads with these options in place of the caller's. */
  load(more: LoadOptions<unknown>): Promise<MaybeConfig>;
}

function refuse(name: string, expected: string): never {
  throw new ProloadError({ message: `The option "${name}" must be ${expected}.` });
}

export function toSettings(namespace: string, options: WatchOptions<unknown, MaybeConfig>): Settings {
  const { onChange, onError, onRecover, files, poll, load: ownLoad, ...loadOptions } = options;
  const { onWarning, observe } = loadOptions;
  const functions = { onChange, onError, onRecover, onWarning, observe, load: ownLoad };
  for (const [name, given] of Object.entries(functions)) {
    if (given !== undefined && given !== null && typeof given !== 'function') refuse(name, 'a function');
  }
  if ((poll ?? false) !== false && !(typeof poll === 'number' && poll > 0 && poll <= LONGEST_TIMER_MS)) {
    refuse('poll', 'a number of milliseconds above 0, such as 500');
  }
  const paths = files ?? [];
  if (!Array.isArray(paths) || !paths.every((path) => path && isLocation(path))) {
    refuse('files', 'an array of paths or file URLs, such as ["tokens.json"]');
  }
  if (!isLocation(loadOptions.cwd ?? '')) refuse('cwd', 'a path or a file URL');
  // Fixed now, so that a later process.chdir does not move the watch.
  const cwd = resolve(toPath(loadOptions.cwd ?? ''));
  const baseDirectory = baseDirectoryOf(cwd);
  return {
    ...functions,
    files: paths.map((path) => resolve(baseDirectory, toPath(path))),
    poll: poll || undefined,
    load: (more) => (ownLoad ?? load)(namespace, { ...loadOptions, cwd, ...more }),
  };
}
