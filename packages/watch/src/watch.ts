import { resolve } from 'node:path';
import { type Config, type LoadOptions, ProloadError } from '@proloader/core';
import type { Change } from './changes.ts';
import { type Listeners, Session } from './session.ts';

type Settings = Config['value'];
type MaybeConfig<T> = Config<T, string | undefined> | undefined;

export interface WatchOptions<T = Settings, Result = Config<T>> extends LoadOptions<T> {
  /** Called when a value has changed. What it throws goes to `onError`. */
  onChange?(config: Result, changes: Change[]): unknown;
  /** Called when a reload fails. The last good config stays. */
  onError?(error: Error): unknown;
}

export interface Watcher<Result = Config> {
  /** The last good config. */
  readonly config: Result;
  /** Leaves no handle open, and calls nothing afterwards. */
  close(): Promise<void>;
}

/** Loads a config, and again after each change that bears on it. Rejects where the first load fails. */
export function watch<T = Settings>(
  namespace: string,
  options?: WatchOptions<T> & { mustExist?: true },
): Promise<Watcher<Config<T>>>;
export function watch<T = Settings>(
  namespace: string,
  options: WatchOptions<T, MaybeConfig<T>>,
): Promise<Watcher<MaybeConfig<T>>>;
export async function watch(namespace: string, options?: LoadOptions<unknown> & Listeners): Promise<Watcher<unknown>> {
  const { onChange, onError, ...loadOptions } = options ?? {};
  for (const [name, listener] of Object.entries({ onChange, onError })) {
    if (listener !== undefined && typeof listener !== 'function') {
      throw new ProloadError({ message: `The option "${name}" must be a function.` });
    }
  }
  // Fixed now, so that a later process.chdir does not move the watch.
  const { cwd } = loadOptions;
  const isPath = !cwd || (typeof cwd === 'string' && !cwd.startsWith('file:'));
  const session = new Session(
    namespace,
    { ...loadOptions, cwd: isPath ? resolve(cwd || '') : cwd },
    { onChange, onError },
  );
  await session.start();
  return {
    get config() {
      return session.config;
    },
    close: async () => session.close(),
  };
}
