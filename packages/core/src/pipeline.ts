import { Build, type Result, type Services } from './build.ts';
import { realPathOf } from './files/disk.ts';
import { optional } from './layers/on-demand.ts';
import { diagnostics } from './on-demand.ts';
import type { Request } from './options/request.ts';
import type { Run } from './run/entry.ts';
import { runner } from './run/on-demand.ts';
import { Finder } from './search/finder.ts';
import type { Found } from './search/types.ts';
import type { SearchWarnings } from './search/warnings.ts';
import { formatOf } from './source/format.ts';
import { loadSource, type Source } from './source/source.ts';
import { Memo } from './task/memo.ts';
import { type Matches, ResultCache } from './task/result-cache.ts';
import type { Task } from './task/task.ts';
import type { LoadReport } from './types/load-report.ts';
import type { Warning } from './types/warning.ts';

/** The files of one build. */
interface Reading {
  sync: boolean;
  /** The first is the config. */
  realPaths: string[];
}

const emptyReport = (): LoadReport => ({ values: [], layers: [], envBlocks: [], notes: [] });

/** Finds a config and has its result built. It remembers both: `load` uses a pipeline once, and a loader keeps one. */
export class Pipeline {
  readonly #request: Request;
  readonly #finder: Finder;
  readonly #searchWarnings: SearchWarnings | undefined;
  readonly #warned = new Set<string>();
  readonly #sources = new Memo<Source>();
  readonly #results = new ResultCache<Result>();
  #run: Run | undefined;

  constructor(request: Request) {
    this.#request = request;
    this.#finder = new Finder(request);
    if (request.onWarning) this.#searchWarnings = new (diagnostics().SearchWarnings)(request, request.onWarning);
  }

  /** `from` is a source file or a directory. */
  resolve(from: string | undefined = this.#request.forFile): string | undefined {
    const found = this.#search(from ?? this.#request.cwd) ?? this.#finder.globalAlone();
    if (found && this.#searchWarnings) {
      const extra = this.#request.extraFiles && optional().findExtraFiles(found, this.#request);
      this.#searchWarnings.shadowedBy(found, extra && [...extra.below, ...extra.above].map(realPathOf));
    }
    return found?.filePath;
  }

  *load(sync: boolean, from: string | undefined = this.#request.forFile): Task<Result> {
    const start = from ?? this.#request.cwd;
    try {
      const found = this.#searchToLoad(start);
      const sourceFile = this.#request.blockReader && from && !this.#finder.isDirectory(from) ? from : undefined;
      const build = (matches: Matches): Task<Result> => this.#build(found, sync, matches);
      return yield* this.#results.get(found?.filePath ?? '', sourceFile, sync, build);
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
    this.#searchWarnings?.nothingFound(start, isOptional);
    if (isOptional || this.#finder.globalAlone()) return undefined;
    this.#finder.forget(start);
    throw diagnostics().notFound(start, this.#request);
  }

  #searchToLoad(start: string): Found | undefined {
    try {
      return this.#search(start);
    } catch (error) {
      throw this.#fail(error, emptyReport(), undefined);
    }
  }

  *#build(found: Found | undefined, sync: boolean, matches: Matches): Task<Result> {
    const report = emptyReport();
    const reading: Reading = { sync, realPaths: [] };
    const services: Services = {
      finder: this.#finder,
      searchWarnings: this.#searchWarnings,
      matches,
      read: (filePath) => this.#read(filePath, reading),
      warn: (warning) => this.#warnOnce(warning),
    };
    let result: Result;
    this.#run?.forgetFaulty();
    try {
      result = yield* new Build(found, this.#request, services, report).run();
    } catch (error) {
      // The fix may be in any file that this load has read.
      for (const realPath of reading.realPaths) this.#sources.forget(realPath);
      this.#run?.doubt(reading.realPaths);
      throw this.#fail(error, report, found);
    }
    this.#request.onLoadEnd?.(report);
    return result;
  }

  /** Returns the error to throw. */
  #fail(cause: unknown, report: LoadReport, found: Found | undefined): unknown {
    const request = this.#request;
    const error = request.dataOnly ? diagnostics().withholdOutside(cause, report, found, request) : cause;
    request.onLoadEnd?.({ ...report, error });
    return error;
  }

  #warnOnce(warning: Warning): void {
    if (this.#warned.has(warning.message)) return;
    this.#request.onWarning?.(warning);
    // Not earlier: a listener that throws must fail the next load too.
    this.#warned.add(warning.message);
  }

  *#read(filePath: string, { sync, realPaths }: Reading): Task<Source> {
    this.#request.observe?.(filePath);
    const realPath = realPathOf(filePath);
    realPaths.push(realPath);
    const scope = { sync, configPath: realPaths[0] as string, run: () => this.#startRun() };
    return yield* this.#sources.run(realPath, sync, () => loadSource(filePath, realPath, this.#request, scope));
  }

  #startRun(): Run {
    const request = this.#request;
    this.#run ??= new (runner().Run)({ ...request, pluginFor: (filePath) => formatOf(filePath, request).plugin });
    return this.#run;
  }
}
