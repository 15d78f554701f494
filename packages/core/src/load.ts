// The way through a load: search, read or run, lay out the layers, merge, validate.
import { isContainer, isObject } from '@proloader/common/values';
import { membersOf } from './base/members.ts';
import { runAsync, runSync, settle, type Task } from './base/task.ts';
import { realPathOf } from './read/disk.ts';
import { toRequest } from './request.ts';
import {
  directoriesOf,
  findExtraFiles,
  findGlobal,
  findProject,
  forgetSearch,
  rootAroundCwd,
  sourceFileAt,
  warnOfShadowed,
} from './search/find.ts';
import { addDependencies, engine, readSource, toLayer, valueOfOnly } from './source/source.ts';
import type { Config, Layer, LoadReport, RunResult, Settings } from './types/config.ts';
import type { Found, Load, Request } from './types/load.ts';
import type { LoadOptions, RequiringConfig, ResolveOptions, RunOptions, WithFallback } from './types/options.ts';
import type { StandardResult, StandardSchema } from './types/schema.ts';

type Result = NonNullable<LoadReport['config']>;

const layers = (): typeof import('./layers/layers.ts') => require('./layers/layers.ts');
const misses = (): typeof import('./diagnostics/not-found.ts') => require('./diagnostics/not-found.ts');
const refusal = (): typeof import('./diagnostics/refusal.ts') => require('./diagnostics/refusal.ts');

/** The project's config. Throws where one must exist and the user's cannot stand in. */
export function search(start: string, request: Request): Found | undefined {
  const found = findProject(start, request);
  if (found) return found;
  if (request.onWarning) misses().warnOfNothingFound(start, request);
  if (request.mustExist === false || findGlobal(found, request)) return undefined;
  forgetSearch(start, request);
  throw misses().notFound(start, request);
}

export const createReport = (): LoadReport => ({ values: [], layers: [], envBlocks: [], notes: [] });

/** `from` is the source file or directory that the config is for, and `found` what the search from there has given. */
export function createLoad(request: Request, from: string | undefined, found: Found | undefined, sync: boolean): Load {
  return {
    ...request,
    sync,
    start: from ?? request.cwd,
    found,
    root: found?.root ?? rootAroundCwd(request),
    places: found ? [found] : [],
    sourceFile: sourceFileAt(from, request),
    answers: [],
    realPaths: [],
    sources: new Map(),
    dependencies: new Set(),
    folds: new Map(),
    unresolved: new Map(),
    report: createReport(),
  };
}

/** Most loads have one layer: a config that extends nothing, under no option that adds to it. */
function* readOnlyLayer(found: Found, load: Load): Task<Layer | undefined> {
  const source = yield* readSource(found.filePath, load);
  if (!isContainer(source.value) || 'extends' in source.value) return undefined;
  const layer = toLayer('file', found.filePath, source.value, source, load);
  addDependencies(layer, load);
  if (load.onWarning) warnOfShadowed(found, load.dependencies, load);
  load.report.values.push(source.raw, source.value);
  load.report.layers.push(layer);
  return layer;
}

/** Returns the schema's output. */
function* validate(config: Result, schema: StandardSchema, load: Load): Task<unknown> {
  const run = (value: unknown): Task<StandardResult> =>
    settle(schema['~standard'].validate(value), 'the schema', config.filePath);
  // `$schema` speaks to editors. Only a schema that requires it gets to see it.
  const { value } = config;
  const input = isObject(value) && '$schema' in value ? membersOf(value, ['$schema']) : value;
  const result = yield* run(input);
  const output = result.issues ? yield* refusal().retryOrThrow(config, input, result, run, load) : result.value;
  return load.isLayered ? layers().resolveSchemaDefaults(output, load) : output;
}

/** Makes the result for the config that was found, and fills the load's report on the way. */
export function* build(load: Load): Task<Result | undefined> {
  const { found, isLayered, report } = load;
  if (!found && !isLayered) return undefined;
  const only = found && !isLayered ? yield* readOnlyLayer(found, load) : undefined;
  const filePath = only ? only.filePath : yield* layers().collectLayers(load);
  if (report.layers.length === 0) return undefined;

  report.merged = only ? valueOfOnly(only, load) : layers().mergeLayers(load);
  const raw = filePath && load.sources.get(filePath)?.raw;
  const dependencies = [...load.dependencies];
  const config = { filePath, root: load.root, raw, value: report.merged, layers: report.layers, dependencies };
  return load.schema ? { ...config, value: yield* validate(config, load.schema, load) } : config;
}

function* loadOnce(namespace: string, options: unknown, sync: boolean): Task<Result | undefined> {
  const request = toRequest(namespace, options);
  const { forFile, cwd } = request;
  return yield* build(createLoad(request, forFile, search(forFile ?? cwd, request), sync));
}

/** `start` is a source file or a directory. */
export function findConfigPath(start: string, request: Request): string | undefined {
  const found = search(start, request) ?? findGlobal(undefined, request);
  if (found && request.onWarning) {
    const extra = (['below', 'above'] as const).flatMap((side) => findExtraFiles(side, directoriesOf(found), request));
    warnOfShadowed(found, extra.map(realPathOf), request);
  }
  return found?.filePath;
}

/** Finds, loads and merges a tool's config. */
export function load<T = Settings, Input = unknown>(
  namespace: string,
  options?: LoadOptions<T, Input> & RequiringConfig,
): Promise<Config<T>>;
export function load<T = Settings, Input = unknown>(
  namespace: string,
  options: LoadOptions<T, Input> & WithFallback,
): Promise<Config<T, string | undefined>>;
export function load<T = Settings, Input = unknown>(
  namespace: string,
  options?: LoadOptions<T, Input>,
): Promise<Config<T> | undefined>;
export function load(namespace: string, options?: LoadOptions): Promise<unknown> {
  return runAsync(loadOnce(namespace, options, false));
}

/** As `load`, but top-level await or a promise is an error. */
export function loadSync<T = Settings, Input = unknown>(
  namespace: string,
  options?: LoadOptions<T, Input> & RequiringConfig,
): Config<T>;
export function loadSync<T = Settings, Input = unknown>(
  namespace: string,
  options: LoadOptions<T, Input> & WithFallback,
): Config<T, string | undefined>;
export function loadSync<T = Settings, Input = unknown>(
  namespace: string,
  options?: LoadOptions<T, Input>,
): Config<T> | undefined;
export function loadSync(namespace: string, options?: LoadOptions): unknown {
  return runSync(loadOnce(namespace, options, true));
}

/** Finds a tool's config file, and runs nothing. */
export function resolve(namespace: string, options?: ResolveOptions & RequiringConfig): Promise<string>;
export function resolve(namespace: string, options?: ResolveOptions): Promise<string | undefined>;
export async function resolve(namespace: string, options?: ResolveOptions): Promise<string | undefined> {
  return resolveSync(namespace, options);
}

export function resolveSync(namespace: string, options?: ResolveOptions & RequiringConfig): string;
export function resolveSync(namespace: string, options?: ResolveOptions): string | undefined;
export function resolveSync(namespace: string, options?: ResolveOptions): string | undefined {
  const request = toRequest(namespace, options);
  return findConfigPath(request.forFile ?? request.cwd, request);
}

/** The known name that `name` is most likely a typo of. Undefined where none is near. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  return new (misses().Speller)(known).nearest(name);
}

/** Runs one file as `load` runs a config, and gives its exports as they are: no factory call, `extends` or copy. */
export async function runFile(filePath: string | URL, options: RunOptions = {}): Promise<RunResult> {
  return runAsync(engine().runAlone(filePath, options, false));
}

/** As `runFile`, but top-level await is an error. */
export function runFileSync(filePath: string | URL, options: RunOptions = {}): RunResult {
  return runSync(engine().runAlone(filePath, options, true));
}
