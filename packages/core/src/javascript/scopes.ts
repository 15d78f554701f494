import type { LoadOptions } from '../types/options.ts';
import type { LocalModule } from './modules/local-module.ts';
import { registry } from './modules/registry.ts';
import { createUnit, type RunScope } from './modules/scope.ts';
import { runner } from './on-demand.ts';

type Options = Pick<LoadOptions, 'observe' | 'rerun'>;

/** Gives each config of a pipeline the scope in which its code runs. */
export class RunScopes {
  readonly #options: Options;
  /** A sync call cannot wait for a module that an async one is running, so each kind has modules of its own. */
  readonly #modules = new Map<boolean, Map<string, LocalModule>>();

  constructor(options: Options) {
    this.#options = options;
  }

  open(configPath: string, sync: boolean): RunScope {
    const { observe, rerun = false } = this.#options;
    const modules = this.#modules.get(sync) ?? new Map();
    this.#modules.set(sync, modules);
    const unit = createUnit(configPath, rerun);
    const scope: RunScope = { sync, observe, unit, modules, version: '', unread: new Set(), cleanUps: [] };
    const earlier = registry().units.get(configPath);
    if (earlier) runner().resumeUnit(scope, earlier, rerun);
    return scope;
  }

  /** Makes files a part of the scope's unit, so that a change to one runs it again. */
  include(scope: RunScope, files: Iterable<string>): void {
    for (const filePath of files) scope.unread.add(filePath);
    if (registry().units.has(scope.unit.configPath)) runner().readIncluded(scope);
  }

  clear(): void {
    this.#modules.clear();
  }
}
