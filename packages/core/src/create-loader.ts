import { resolve } from 'node:path';
import { toPath } from '@proloader/common/paths';
import type { Result } from './build.ts';
import { checkOption } from './options/check.ts';
import { toRequest } from './options/request.ts';
import { Pipeline } from './pipeline.ts';
import { runAsync, runSync, type Task } from './task/task.ts';
import type { Config, Settings } from './types/config.ts';
import type { LoadOptions, RequiringConfig, WithFallback } from './types/options.ts';

/** `from` is a file or directory, absolute or relative to `cwd`. Default: `forFile`, else `cwd`. */
export interface Loader<Result = Config, FilePath = string> {
  load(from?: string | URL): Promise<Result>;
  loadSync(from?: string | URL): Result;
  resolve(from?: string | URL): Promise<FilePath>;
  resolveSync(from?: string | URL): FilePath;
  clearCache(): void;
}

/** For tools that ask once per source file: looks at each directory once, and evaluates each config once. */
export function createLoader<T = Settings, Input = unknown>(
  namespace: string,
  options?: LoadOptions<T, Input> & RequiringConfig,
): Loader<Config<T>>;
export function createLoader<T = Settings, Input = unknown>(
  namespace: string,
  options: LoadOptions<T, Input> & WithFallback,
): Loader<Config<T, string | undefined>, string | undefined>;
export function createLoader<T = Settings, Input = unknown>(
  namespace: string,
  options?: LoadOptions<T, Input>,
): Loader<Config<T> | undefined, string | undefined>;
export function createLoader(namespace: string, options?: LoadOptions): Loader<unknown, string | undefined> {
  const request = toRequest(namespace, options);
  let pipeline = new Pipeline(request);
  // By the path as it was given, because checking and resolving it is most of what a repeated look-up would cost.
  let answers = new Map<unknown, Result>();

  function startAt(from: string | URL | undefined): string | undefined {
    if (from === undefined) return undefined;
    checkOption('from', from);
    return resolve(request.baseDirectory, toPath(from));
  }

  function* lookUp(from: string | URL | undefined, sync: boolean): Task<Result> {
    // A load that outlasts `clearCache` must not fill the new cache.
    const answersAtStart = answers;
    const answer = yield* pipeline.load(sync, startAt(from));
    if (typeof from === 'string') answersAtStart.set(from, answer);
    return answer;
  }

  return {
    load: async (from) => answers.get(from) ?? runAsync(lookUp(from, false)),
    loadSync: (from) => answers.get(from) ?? runSync(lookUp(from, true)),
    resolve: async (from) => pipeline.resolve(startAt(from)),
    resolveSync: (from) => pipeline.resolve(startAt(from)),
    clearCache() {
      pipeline = new Pipeline(request);
      answers = new Map();
    },
  };
}
