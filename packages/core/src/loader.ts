// Serves many look-ups, with one result for each config and set of matching blocks.

import { resolve } from 'node:path';
import { remembered } from '@proloader/common/calls';
import { toPath } from '@proloader/common/paths';
import { runAsync, runSync, share, type Task } from './base/task.ts';
import { checkOption } from './check-options.ts';
import { build, createLoad, createReport, findConfigPath, search } from './load.ts';
import { createMemory, toRequest } from './request.ts';
import { forgetSearch, sourceFileAt } from './search/find.ts';
import type { Config, Loader, LoadReport, Settings } from './types/config.ts';
import type { Found, Load, Request } from './types/load.ts';
import type { Block, LoadOptions, RequiringConfig, WithFallback } from './types/options.ts';

/** A decision tree. Which block comes next depends on the answers so far, since a block can bring presets with blocks. */
interface Branch {
  matches?: Block['matches'] | undefined;
  yes?: Branch;
  no?: Branch;
  report?: LoadReport | undefined;
}

interface Cache {
  request: Request;
  /** By the config's path, and then by the root from which it was found. */
  results: Map<string | undefined, Map<string | undefined, Branch>>;
  /** By the path as it was given, because checking and resolving it is most of what a repeated look-up would cost. */
  lookUps: Map<unknown, LoadReport>;
}

function descend(root: Branch, sourceFile: string | undefined): Branch {
  let branch = root;
  while (branch.matches) branch = (branch.matches(sourceFile) ? branch.yes : branch.no) as Branch;
  return branch;
}

function insert(root: Branch, { answers, report }: Load): void {
  let branch = root;
  for (const [matches, answer] of answers) {
    // Also where a file was read again after a failure, and has other blocks now.
    if (branch.matches !== matches) Object.assign(branch, { matches, yes: {}, no: {}, report: undefined });
    branch = (answer ? branch.yes : branch.no) as Branch;
  }
  branch.matches = undefined;
  // A sync call may have overtaken this one.
  branch.report ??= report;
}

function* buildInto(root: Branch, load: Load): Task<Load> {
  const { memory, report, realPaths } = load;
  memory.run?.forgetFaulty();
  try {
    report.config = yield* build(load);
    insert(root, load);
  } catch (error) {
    // The fix may be in any file that this load has read, or in a variable.
    memory.scopes.plugins = {};
    for (const realPath of realPaths) memory.sources.delete(realPath);
    memory.run?.doubt(realPaths);
    report.error = error;
  }
  return load;
}

function* reportOn(found: Found | undefined, from: string | undefined, cache: Cache, sync: boolean): Task<LoadReport> {
  const { request, results } = cache;
  const sourceFile = sourceFileAt(from, request);
  const byRoot = remembered(results, found?.filePath, () => new Map<string | undefined, Branch>());
  const root = remembered(byRoot, found?.root, (): Branch => ({}));
  while (true) {
    const branch = descend(root, sourceFile);
    if (branch.report) return branch.report;
    const start = (): Task<Load> => buildInto(root, createLoad(request, from, found, sync));
    const { report, answers } = yield* share(request.memory.underWay, branch, sync, start);
    // The load that this call has waited for may be that of a file with other blocks.
    if ('error' in report && answers.every(([matches, answer]) => matches(sourceFile) === answer)) return report;
  }
}

function pathOf(from: string | URL | undefined, request: Request): string | undefined {
  if (from === undefined) return request.forFile;
  checkOption('from', from);
  return resolve(request.baseDirectory, toPath(from));
}

function* lookUp(from: string | URL | undefined, cache: Cache, sync: boolean): Task<LoadReport> {
  const { request } = cache;
  let path: string | undefined;
  let report: LoadReport;
  try {
    path = pathOf(from, request);
    report = yield* reportOn(search(path ?? request.cwd, request), path, cache, sync);
  } catch (error) {
    report = { ...createReport(), error };
  }
  // The fix may be a new file.
  if ('error' in report) forgetSearch(path ?? request.cwd, request);
  else if (typeof from === 'string') cache.lookUps.set(from, report);
  return report;
}

function loaderOf<Result>(
  request: Request,
  finish: (report: LoadReport) => Result,
): Loader<Result, string | undefined> {
  // A load that outlasts `clearCache` fills the old one.
  const createCache = (): Cache => ({
    request: { ...request, memory: createMemory() },
    results: new Map(),
    lookUps: new Map(),
  });
  let cache = createCache();
  const resolveSync = (from?: string | URL): string | undefined =>
    findConfigPath(pathOf(from, request) ?? request.cwd, cache.request);
  return {
    load: async (from) => finish(cache.lookUps.get(from) ?? (await runAsync(lookUp(from, cache, false)))),
    loadSync: (from) => finish(cache.lookUps.get(from) ?? runSync(lookUp(from, cache, true))),
    resolve: async (from) => resolveSync(from),
    resolveSync,
    clearCache() {
      cache = createCache();
    },
  };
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
  return loaderOf(toRequest(namespace, options), (report) => {
    if ('error' in report) throw report.error;
    return report.config;
  });
}

/** As `createLoader`, but each load returns a report of all that it has met, also where it fails. */
export function createReportingLoader(
  namespace: string,
  options?: LoadOptions<unknown>,
): Loader<LoadReport, string | undefined> {
  return loaderOf(toRequest(namespace, options), (report) => report);
}
