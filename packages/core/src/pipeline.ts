import { fault } from './errors/error.ts';
import { realPathOf } from './files/disk.ts';
import { type ConfigFile, expand, type Open } from './layers/expand.ts';
import { LoadHooks } from './layers/hooks.ts';
import { splitLayer } from './layers/split.ts';
import { mergeLayers } from './merge/layers.ts';
import { createRunScope, type RunScope } from './modules/scope.ts';
import type { Request } from './options/request.ts';
import { Finder, type Found } from './search/finder.ts';
import { loadSource, type Source } from './source/source.ts';
import { ownValue } from './support/values.ts';
import { Memo } from './task/memo.ts';
import type { Task } from './task/task.ts';
import type { Config, Layer, LayerKind } from './types/config.ts';

export type Result = Config<unknown, string | undefined> | undefined;

/**
 * search → read or evaluate → expand into layers → merge → validate.
 * It remembers what it has done: `load` uses a pipeline once, and `createLoader` keeps one.
 */
export class Pipeline {
  readonly #request: Request;
  readonly #finder: Finder;
  readonly #sources = new Memo<Source>();
  readonly #results = new Memo<Result>();
  readonly #scopes = new Map<boolean, RunScope>();

  constructor(request: Request) {
    this.#request = request;
    this.#finder = new Finder(request);
  }

  resolve(start: string = this.#request.cwd): string | undefined {
    const filePath = this.#finder.project(start)?.filePath ?? this.#globalAlone();
    if (filePath === undefined) this.#failIfDemanded(start);
    return filePath;
  }

  *load(sync: boolean, start: string = this.#request.cwd): Task<Result> {
    const found = this.#finder.project(start);
    if (!found && !this.#globalAlone()) this.#failIfDemanded(start);
    try {
      return yield* this.#results.run(found?.filePath ?? '', sync, () => this.#build(found, sync));
    } catch (error) {
      // The mend may be a new file.
      this.#finder.forget(start);
      throw error;
    }
  }

  /** The user's config can stand in for one that a search missed, but not for a file that was named. */
  #globalAlone(): string | undefined {
    return this.#request.filePath === undefined ? this.#finder.global() : undefined;
  }

  #failIfDemanded(start: string): void {
    if (this.#request.mustExist === false) return;
    this.#finder.forget(start);
    const { notFound } = require('./search/not-found.ts') as typeof import('./search/not-found.ts');
    throw notFound(start, this.#request);
  }

  *#build(found: Found | undefined, sync: boolean): Task<Result> {
    const opened: string[] = [];
    const open = (kind: LayerKind, filePath: string): Task<ConfigFile> => this.#open(kind, filePath, sync, opened);
    try {
      const hooks = new LoadHooks(this.#request);
      yield* hooks.beforeLoad();
      return yield* this.#combine(yield* this.#openConfigs(found, open), open, hooks);
    } catch (error) {
      // The mend may be in any file that this load has read.
      for (const realPath of opened) this.#sources.forget(realPath);
      this.#scopes.clear();
      throw error;
    }
  }

  /** A sync call cannot wait for a module that an async one is running, so each kind has modules of its own. */
  #scope(sync: boolean): RunScope {
    const scope = this.#scopes.get(sync) ?? createRunScope(sync, this.#request.observe, this.#request.rerun);
    this.#scopes.set(sync, scope);
    return scope;
  }

  *#open(kind: LayerKind, filePath: string, sync: boolean, opened: string[]): Task<ConfigFile> {
    this.#request.observe?.(filePath);
    const realPath = realPathOf(filePath);
    opened.push(realPath);
    const source = yield* this.#sources.run(realPath, sync, () =>
      loadSource(filePath, realPath, this.#request, this.#scope(sync)),
    );
    return { kind, filePath, realPath, source };
  }

  /** The configs that apply, without their presets, lowest first. */
  *#openConfigs(nearest: Found | undefined, open: Open): Task<ConfigFile[]> {
    const files: ConfigFile[] = [];
    for (let found = nearest; found; found = this.#finder.above(found)) {
      const file = yield* open('file', found.filePath);
      files.unshift(file);
      if (!this.#request.cascade || ownValue(file.source.value, 'root') === true) break;
    }
    const globalPath = nearest ? this.#finder.global() : this.#globalAlone();
    const globalFile = globalPath && (yield* open('global', globalPath));
    if (globalFile && !files.some((file) => file.realPath === globalFile.realPath)) files.unshift(globalFile);
    return files;
  }

  *#combine(files: ConfigFile[], open: Open, hooks: LoadHooks): Task<Result> {
    const request = this.#request;
    const top = files.findLast((file) => file.source.value);
    const nearest = files.at(-1);
    if (!top && nearest && request.mustExist !== false) {
      const message = `Cannot find a ${request.namespace} config: ${nearest.filePath} ${nearest.source.lack}.\nPut the settings in it, as its default export where it is code.`;
      throw fault('NOT_FOUND', message, { filePath: nearest.filePath });
    }

    const expansion = yield* expand(files, request, open);
    const optionLayers = (kind: 'defaults' | 'overrides'): Layer[] =>
      request[kind] ? splitLayer({ kind, value: request[kind] }, request).layers : [];
    const layers = [...optionLayers('defaults'), ...expansion.layers];
    yield* hooks.addLayers(layers, () => mergeLayers(layers, request));
    layers.push(...optionLayers('overrides'));
    if (layers.length === 0) return undefined;

    const value = mergeLayers(layers, request);
    const config = {
      filePath: top?.filePath,
      raw: top?.source.raw,
      value,
      layers,
      dependencies: [...new Set([...expansion.dependencies, ...hooks.dependencies])],
    };
    if (!request.schema) return config;
    const { validate } = require('./validate/schema.ts') as typeof import('./validate/schema.ts');
    return { ...config, value: yield* validate(config, request.schema, request.namespace) };
  }
}
