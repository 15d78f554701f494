import { combine, type Result } from './combine.ts';
import { fault } from './errors/error.ts';
import { realPathOf } from './files/disk.ts';
import { type ConfigFile, expand, type Open } from './layers/expand.ts';
import type { LoadHooks } from './layers/hooks.ts';
import { createRunScope, type RunScope } from './modules/scope.ts';
import type { Request } from './options/request.ts';
import { Finder, type Found } from './search/finder.ts';
import type { SearchWarnings } from './search/warnings.ts';
import { loadSource, type Source } from './source/source.ts';
import { ownValue } from './support/values.ts';
import { Memo } from './task/memo.ts';
import type { Task } from './task/task.ts';
import type { LayerKind } from './types/config.ts';

type FoundFile = ConfigFile & { found: Found };

/**
 * search → read or evaluate → expand into layers → merge → validate.
 * It remembers what it has done: `load` uses a pipeline once, and `createLoader` keeps one.
 */
export class Pipeline {
  readonly #request: Request;
  readonly #finder: Finder;
  readonly #warnings: SearchWarnings | undefined;
  readonly #sources = new Memo<Source>();
  readonly #results = new Memo<Result>();
  readonly #scopes = new Map<boolean, RunScope>();

  constructor(request: Request) {
    this.#request = request;
    this.#finder = new Finder(request);
    if (request.onWarning) {
      const { SearchWarnings } = require('./search/warnings.ts') as typeof import('./search/warnings.ts');
      this.#warnings = new SearchWarnings(request, request.onWarning);
    }
  }

  resolve(start: string = this.#request.cwd): string | undefined {
    const found = this.#search(start) ?? this.#globalAlone();
    if (found) this.#warnings?.shadowedBy(found);
    return found?.filePath;
  }

  *load(sync: boolean, start: string = this.#request.cwd): Task<Result> {
    const found = this.#search(start);
    try {
      return yield* this.#results.run(found?.filePath ?? '', sync, () => this.#build(found, sync));
    } catch (error) {
      // The fix may be a new file.
      this.#finder.forget(start);
      throw error;
    }
  }

  /** The project's config. Throws where one must exist and the user's cannot stand in. */
  #search(start: string): Found | undefined {
    const found = this.#finder.project(start);
    if (found) return found;
    const isOptional = this.#request.mustExist === false;
    this.#warnings?.nothingFound(start, isOptional);
    if (isOptional || this.#globalAlone()) return undefined;
    this.#finder.forget(start);
    const { notFound } = require('./search/not-found.ts') as typeof import('./search/not-found.ts');
    throw notFound(start, this.#request);
  }

  /** The user's config can stand in for one that a search missed, but not for a file that was named. */
  #globalAlone(): Found | undefined {
    return this.#request.filePath === undefined ? this.#finder.global() : undefined;
  }

  *#build(found: Found | undefined, sync: boolean): Task<Result> {
    const opened: string[] = [];
    const open = (kind: LayerKind, filePath: string): Task<ConfigFile> => this.#open(kind, filePath, sync, opened);
    try {
      const hooks = this.#hooks();
      if (hooks) yield* hooks.beforeLoad();
      const files = yield* this.#openConfigs(found, open);
      const expansion = yield* expand(files, this.#request, open);
      for (const file of files) this.#warnings?.shadowedBy(file.found, expansion.dependencies);
      return yield* combine(this.#topOf(files), expansion, hooks, this.#request);
    } catch (error) {
      // The fix may be in any file that this load has read.
      for (const realPath of opened) this.#sources.forget(realPath);
      this.#scopes.clear();
      throw error;
    }
  }

  #hooks(): LoadHooks | undefined {
    if (!this.#request.plugins.some((plugin) => plugin.beforeLoad || plugin.addLayers)) return undefined;
    const { LoadHooks } = require('./layers/hooks.ts') as typeof import('./layers/hooks.ts');
    return new LoadHooks(this.#request);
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
  *#openConfigs(nearest: Found | undefined, open: Open): Task<FoundFile[]> {
    const files: FoundFile[] = [];
    for (let found = nearest; found; found = this.#finder.above(found)) {
      const file = yield* open('file', found.filePath);
      files.unshift({ ...file, found });
      if (!this.#request.cascade || ownValue(file.source.value, 'root') === true) break;
    }
    const found = nearest ? this.#finder.global() : this.#globalAlone();
    if (found) {
      const file = yield* open('global', found.filePath);
      if (!files.some(({ realPath }) => realPath === file.realPath)) files.unshift({ ...file, found });
    }
    return files;
  }

  /** The nearest file that holds a config. Reports those that hold none. */
  #topOf(files: ConfigFile[]): ConfigFile | undefined {
    const { namespace, mustExist, onWarning } = this.#request;
    const top = files.findLast(({ source }) => source.value);
    for (const { filePath, source } of files.toReversed()) {
      if (!source.lack) continue;
      const message = `Cannot find a ${namespace} config: ${filePath} ${source.lack.reason}.\n${source.lack.fix}`;
      if (!top && mustExist !== false) throw fault('NOT_FOUND', message, { filePath });
      if (source.lack.hasCode) onWarning?.({ code: 'NO_EXPORT', message, filePath });
    }
    return top;
  }
}
