import { Notifier } from './notifier.ts';
import { LONGEST_TIMER_MS, type Settings } from './options.ts';
import { extraWaitFor, isTemporary, loadOnce, type Outcome, type Snapshot } from './outcome.ts';
import { type Changed, PathWatcher } from './path-watcher.ts';

/** How long the disk must be quiet before a reload. */
const QUIET_MS = 50;
/** A file that is locked is tried again quickly and in silence at first, and slowly once that is reported. */
const RETRY = { quickMs: 200, quickTries: 25, slowMs: 1000 };

/** Decides when to reload. Only the newest reload may report, which keeps updates in order. */
export class Session {
  readonly #settings: Settings;
  readonly #notifier: Notifier;
  /** A load that fails or is under way has not reported all of its paths, so earlier ones stay watched. */
  #watched: PathWatcher[] = [];
  #lastGood: PathWatcher | undefined;
  #lastSizes = new Map<string, number>();
  /** The one next step: a reload, a retry, or a delivery that was held back. */
  #timer: NodeJS.Timeout | undefined;
  #keepAlive: NodeJS.Timeout | undefined;
  /** Goes up whenever what a reload has read so far stops counting. */
  #generation = 0;
  #retries = 0;
  #isBusy = true;
  #isReloadDue = false;
  #isForced = false;
  #callers: (() => void)[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#notifier = new Notifier(settings);
  }

  get config(): Snapshot['config'] {
    return this.#notifier.snapshot.config;
  }

  async start(): Promise<void> {
    const paths = this.#startWatching();
    try {
      this.#notifier.accept(await loadOnce(this.#settings, paths));
    } catch (error) {
      this.close();
      throw error;
    }
    // Not earlier: core knows that a config can never settle by the process running out of work.
    this.#keepAlive = setInterval(() => {}, LONGEST_TIMER_MS);
    this.#lastGood = paths;
    this.#lastSizes = paths.sizes();
    this.#becomeIdle();
  }

  /** Resolves once this reload, or one that overtakes it, has been reported. */
  reload(): Promise<void> {
    if (!this.#keepAlive) return Promise.resolve();
    this.#isForced = true;
    return new Promise((resolve) => {
      this.#callers.push(resolve);
      this.#reload({ waitsForQuiet: false });
    });
  }

  close(): void {
    this.#generation++;
    clearTimeout(this.#timer);
    clearInterval(this.#keepAlive);
    this.#keepAlive = undefined;
    this.#notifier.close();
    this.#keepOnly();
    for (const resolve of this.#callers.splice(0)) resolve();
  }

  #startWatching(): PathWatcher {
    const paths = new PathWatcher(this.#settings, (changed) => this.#onChange(changed));
    this.#watched.push(paths);
    return paths;
  }

  #keepOnly(...kept: (PathWatcher | undefined)[]): void {
    for (const paths of this.#watched) if (!kept.includes(paths)) paths.close();
    this.#watched = this.#watched.filter((paths) => kept.includes(paths));
  }

  #onChange(changed?: Changed): void {
    this.#isReloadDue = true;
    this.#isForced ||= changed === 'files';
    // Most new names in a directory mean nothing to us, and a busy directory must not hold up a real change.
    if (changed === 'listing' && this.#isBusy) return;
    this.#generation++;
    this.#reloadAfter(QUIET_MS);
  }

  #becomeIdle(): void {
    this.#isBusy = false;
    if (this.#isReloadDue) this.#onChange();
  }

  #reloadAfter(ms: number): void {
    this.#isBusy = true;
    this.#after(ms, () => this.#reload({ waitsForQuiet: true }));
  }

  #after(ms: number, step: () => void): void {
    clearTimeout(this.#timer);
    if (this.#keepAlive) this.#timer = setTimeout(step, ms);
  }

  /** Tells whether the generation still holds after a check of the disk, since events and polls come late. */
  #isCurrent(generation: number, watched: PathWatcher[]): boolean {
    if (generation === this.#generation) for (const paths of watched) paths.check();
    return generation === this.#generation;
  }

  async #reload({ waitsForQuiet }: { waitsForQuiet: boolean }): Promise<void> {
    const earlier = [...this.#watched];
    // Made before the check, so that no change to one of `files` falls between the two.
    const paths = this.#startWatching();
    if (!this.#isCurrent(this.#generation, earlier) && waitsForQuiet) return this.#keepOnly(...earlier);

    this.#keepOnly(this.#lastGood, earlier.at(-1), paths);
    clearTimeout(this.#timer);
    this.#isBusy = true;
    this.#isReloadDue = false;
    const generation = ++this.#generation;
    const outcome = await loadOnce(this.#settings, paths, this.#isForced);
    if (generation !== this.#generation) return;

    const isLocked = outcome.result.status === 'rejected' && isTemporary(outcome.result.reason);
    this.#retries = isLocked ? this.#retries + 1 : 0;
    if (isLocked && this.#retries < RETRY.quickTries) return this.#reloadAfter(RETRY.quickMs);
    const extraWait = extraWaitFor(outcome, this.#notifier.snapshot, this.#lastSizes);
    this.#after(extraWait, () => this.#isCurrent(generation, [paths]) && this.#deliver(outcome, paths));
  }

  async #deliver(outcome: Outcome, paths: PathWatcher): Promise<void> {
    if (outcome.result.status === 'fulfilled') {
      this.#lastGood = paths;
      this.#isForced = false;
    }
    this.#lastSizes = outcome.sizes;
    this.#keepOnly(this.#lastGood, paths);
    if (this.#retries > 0) this.#reloadAfter(RETRY.slowMs);
    else this.#becomeIdle();

    const callers = this.#callers.splice(0);
    try {
      const isReportedLock = this.#retries > RETRY.quickTries && callers.length === 0;
      if (!isReportedLock) await this.#notifier.notify(outcome);
    } finally {
      for (const resolve of callers) resolve();
    }
  }
}
