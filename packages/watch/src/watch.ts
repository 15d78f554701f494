import type { Config, LoadOptions } from '@proloader/core';
import type { Change } from './changes.ts';
import { type GivenOptions, toSettings } from './options.ts';
import { Session } from './session.ts';

type Settings = Config['value'];
type MaybeConfig<T> = Config<T, string | undefined> | undefined;

export interface WatchOptions<T = Settings, Result = Config<T>, Input = unknown> extends LoadOptions<T, Input> {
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
}

export interface Watcher<Result = Config> {
  /** The last good config. */
  readonly config: Result;
  /** Runs the config again now. Resolves once the listeners have been called. A failure goes to `onError`. */
  reload(): Promise<void>;
  /** Leaves no handle open, and calls nothing afterwards. */
  close(): Promise<void>;
}

/** Loads a config, and again after each change that bears on it. Rejects where the first load fails. */
export function watch<T = Settings, Input = unknown>(
  namespace: string,
  options?: WatchOptions<T, Config<T>, Input> & { mustExist?: true },
): Promise<Watcher<Config<T>>>;
export function watch<T = Settings, Input = unknown>(
  namespace: string,
  options: WatchOptions<T, MaybeConfig<T>, Input>,
): Promise<Watcher<MaybeConfig<T>>>;
export async function watch(namespace: string, options?: GivenOptions): Promise<Watcher<unknown>> {
  const session = new Session(toSettings(namespace, options ?? {}));
  await session.start();
  return {
    get config() {
      return session.config;
    },
    reload: () => session.reload(),
    close: async () => session.close(),
  };
}
