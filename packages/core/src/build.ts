import { ownValue } from '@proloader/common/values';
import { fault } from './errors/error.ts';
import { Expansion } from './layers/expand.ts';
import type { LoadHooks } from './layers/hooks.ts';
import { optional } from './layers/on-demand.ts';
import { type ConfigFile, type FileKind, isAmong, openConfig } from './layers/open.ts';
import { toLayer, type Written } from './layers/written.ts';
import { Merger } from './merge/merger.ts';
import { diagnostics } from './on-demand.ts';
import type { Request } from './options/request.ts';
import type { Finder } from './search/finder.ts';
import type { Found } from './search/types.ts';
import type { SearchWarnings } from './search/warnings.ts';
import type { Source } from './source/source.ts';
import type { Matches } from './task/result-cache.ts';
import type { Task } from './task/task.ts';
import type { Config } from './types/config.ts';
import type { LoadReport } from './types/load-report.ts';
import type { Warning } from './types/warning.ts';

export type Result = Config<unknown, string | undefined> | undefined;

/** What a build needs of the pipeline, which remembers things between builds. */
export interface Services {
  finder: Finder;
  searchWarnings: SearchWarnings | undefined;
  matches: Matches;
  read(filePath: string): Task<Source>;
  warn(warning: Warning): void;
}

type FoundFile = ConfigFile & { found: Found };

/** Makes one result: read or run → expand into layers → merge → validate. It fills `report` on the way. */
export class Build {
  readonly #found: Found | undefined;
  readonly #request: Request;
  readonly #services: Services;
  readonly #report: LoadReport;
  readonly #dependencies = new Set<string>();
  readonly #merger: Merger;
  readonly #hooks: LoadHooks | undefined;

  constructor(found: Found | undefined, request: Request, services: Services, report: LoadReport) {
    this.#found = found;
    this.#request = request;
    this.#services = services;
    this.#report = report;
    this.#merger = new Merger(request);
    if (
      request.plugins.some((plugin) => plugin.beforeLoad || plugin.prepare || plugin.prepareLayer || plugin.addLayers)
    ) {
      this.#hooks = new (optional().LoadHooks)(request, { found, warn: services.warn, notes: report.notes });
    }
  }

  *run(): Task<Result> {
    const [request, report, hooks] = [this.#request, this.#report, this.#hooks];
    if (hooks) yield* hooks.beforeLoad();
    const top = yield* this.#collectLayers();
    if (report.layers.length === 0) return undefined;

    const config = {
      filePath: top?.filePath,
      raw: top?.source.raw,
      value: this.#merger.finish(report.layers),
      layers: report.layers,
      dependencies: [...new Set([...this.#dependencies, ...(hooks?.dependencies ?? [])])],
    };
    report.merged = config.value;
    if (!request.schema) return config;
    const { validate } = require('./validate/schema.ts') as typeof import('./validate/schema.ts');
    const output = yield* validate(config, request.schema, request);
    config.value = request.rewritesKeys ? optional().resolveSchemaDefaults(output, report.merged, request) : output;
    return config;
  }

  /** Fills the report's `layers`, and returns the file that the result is named for. */
  *#collectLayers(): Task<ConfigFile | undefined> {
    const [request, report, hooks] = [this.#request, this.#report, this.#hooks];
    const { searchWarnings, matches, warn } = this.#services;
    const configs = yield* this.#openConfigs();
    const project = this.#found && configs.at(-1);
    const extra = request.extraFiles ? optional().findExtraFiles(this.#found, request) : { below: [], above: [] };
    const below = yield* this.#openExtraFiles(extra.below, configs);
    const above = yield* this.#openExtraFiles(extra.above, configs);

    const expansion = new Expansion(request, {
      open: (filePath) => this.#open('preset', filePath),
      hooks,
      matches,
      envBlocks: report.envBlocks,
      dependencies: this.#dependencies,
    });
    const lower = [...(project ? configs.slice(0, -1) : configs), ...below];
    const { underVariables, overrides } = yield* expansion.expand(lower, project, above);

    for (const { found } of configs) searchWarnings?.shadowedBy(found, this.#dependencies);
    const typo = request.onWarning && request.env && diagnostics().findEnvTypo(request.env, report.envBlocks);
    if (typo) warn(typo);
    const top = configs.findLast(({ value }) => value);
    this.#reportEmpty(configs.toReversed(), !top && request.mustExist !== false);
    this.#reportEmpty([...below, ...above], false);

    const mergeSoFar = (): unknown => this.#merger.preview(report.layers);
    for (const written of underVariables) this.#add(hooks ? yield* hooks.prepareLayer(written, mergeSoFar) : written);
    if (hooks) yield* hooks.addLayers(mergeSoFar, (written) => this.#add(written));
    for (const written of overrides) this.#add(written);
    return top;
  }

  #add(written: Written): void {
    const request = this.#request;
    const rewritten = request.rewritesKeys
      ? optional().applyKeyOptions(written, request, this.#services.warn)
      : written;
    this.#report.layers.push(toLayer(rewritten));
  }

  *#open(kind: FileKind, filePath: string): Task<ConfigFile> {
    const opening = { read: this.#services.read, hooks: this.#hooks, values: this.#report.values };
    return yield* openConfig(kind, filePath, this.#request, opening);
  }

  /** The user's config and the project's, without their presets, lowest first. */
  *#openConfigs(): Task<FoundFile[]> {
    const { finder } = this.#services;
    const files: FoundFile[] = [];
    for (let found = this.#found; found; found = finder.above(found)) {
      const file = yield* this.#open('file', found.filePath);
      files.unshift({ ...file, found });
      if (!this.#request.cascade || ownValue(file.value, 'root') === true) break;
    }
    const found = this.#found ? finder.global() : finder.globalAlone();
    if (found && !isAmong(found.filePath, files))
      files.unshift({ ...(yield* this.#open('global', found.filePath)), found });
    return files;
  }

  *#openExtraFiles(filePaths: string[], configs: ConfigFile[]): Task<ConfigFile[]> {
    const files: ConfigFile[] = [];
    for (const filePath of filePaths) if (!isAmong(filePath, configs)) files.push(yield* this.#open('file', filePath));
    return files;
  }

  #reportEmpty(files: ConfigFile[], isError: boolean): void {
    for (const { filePath, value, source } of files) {
      if (value || !source.empty) continue;
      const message = `Cannot find a ${this.#request.namespace} config: ${filePath} ${source.empty.reason}.\n${source.empty.fix}`;
      if (isError) throw fault('NOT_FOUND', message, { filePath });
      if (source.empty.hasCode) this.#services.warn({ code: 'NO_EXPORT', message, filePath });
    }
  }
}
