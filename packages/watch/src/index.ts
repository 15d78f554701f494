import type { Config } from '@proloader/core';
import { type MaybeConfig, toSettings, type WatchOptions } from './options.ts';
import { Session } from './session.ts';

export type { Change } from './changes.ts';
export type { WatchOptions };

type Settings = Config['value'];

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
export async function watch(
  namespace: string,
  options?: WatchOptions<unknown, MaybeConfig>,
): Promise<Watcher<unknown>> {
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
