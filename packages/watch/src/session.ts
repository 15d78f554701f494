import { Footprint } from './footprint.ts';
import { LONGEST_TIMER_MS, type Settings } from './options.ts';
import { Publisher } from './publisher.ts';
import { graceFor, isPassing } from './saves.ts';
import { loadOnce, type Outcome, type Snapshot } from './snapshot.ts';

/** How long the disk must be quiet before a reload. */
const QUIET_MS = 50;
/** A file that is locked is tried again quickly and in silence at first, and slowly once that is reported. */
const RETRY = { quickMs: 200, quickTries: 25, slowMs: 1000 };

/** Decides when to reload. Only the newest reload may report, which keeps updates in order. */
export class Session {
  readonly #settings: Settings;
  #publisher: Publisher | undefined;
  /** A load that fails or is under way has not reported all of its paths, so earlier ones stay watched. */
  #footprints: Footprint[] = [];
  #lastGood: Footprint | undefined;
  #lastSizes = new Map<string, number>();
  /** The one next step: a reload, a retry, or a delivery that was held back. */
  #timer: NodeJS.Timeout | undefined;
  #keepAlive: NodeJS.Timeout | undefined;
  /** Goes up whenever what a reload has read so far stops counting. */
  #turn = 0;
  #retries = 0;
  #isBusy = true;
  #isReloadDue = false;
  #mustRerun = false;
  #callers: (() => void)[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get config(): Snapshot['config'] {
    return this.#publisher?.snapshot.config;
  }

  async start(): Promise<void> {
    const footprint = this.#addFootprint();
    try {
      this.#publisher = new Publisher(await loadOnce(this.#settings, footprint, false), this.#settings.listeners);
    } catch (error) {
      this.close();
      throw error;
    }
    // Not earlier: core knows that a config can never settle by the process running out of work.
    this.#keepAlive = setInterval(() => {}, LONGEST_TIMER_MS);
    this.#lastGood = footprint;
    this.#lastSizes = footprint.sizes();
    footprint.lookLater();
    this.#rest();
  }

  /** Resolves once this reload, or one that overtakes it, has been reported. */
  reload(): Promise<void> {
    if (!this.#keepAlive) return Promise.resolve();
    this.#mustRerun = true;
    return new Promise((resolve) => {
      this.#callers.push(resolve);
      this.#reload({ waitsForQuiet: false });
    });
  }

  close(): void {
    this.#turn++;
    clearTimeout(this.#timer);
    clearInterval(this.#keepAlive);
    this.#keepAlive = undefined;
    this.#publisher?.close();
    this.#keepOnly();
    for (const resolve of this.#callers.splice(0)) resolve();
  }

  #addFootprint(): Footprint {
    const footprint = new Footprint(
      this.#settings,
      { onChange: () => this.#onChange(), onListingChange: () => this.#onListingChange() },
      () => {
        this.#mustRerun = true;
        this.#onChange();
      },
    );
    this.#footprints.push(footprint);
    return footprint;
  }

  #keepOnly(...kept: (Footprint | undefined)[]): void {
    for (const footprint of this.#footprints) if (!kept.includes(footprint)) footprint.close();
    this.#footprints = this.#footprints.filter((footprint) => kept.includes(footprint));
  }

  #onChange(): void {
    this.#turn++;
    this.#isReloadDue = true;
    this.#reloadAfter(QUIET_MS);
  }

  /** Most new names in a directory mean nothing to us, and a busy directory must not hold up a real change. */
  #onListingChange(): void {
    if (this.#isBusy) this.#isReloadDue = true;
    else this.#onChange();
  }

  #rest(): void {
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

  /** Tells whether the turn still holds after a look at the disk, since events and polls come late. */
  #isCurrent(turn: number, footprints: Footprint[]): boolean {
    if (turn === this.#turn) for (const footprint of footprints) footprint.look();
    return turn === this.#turn;
  }

  async #reload({ waitsForQuiet }: { waitsForQuiet: boolean }): Promise<void> {
    const earlier = [...this.#footprints];
    // Made before the look, so that no change to one of `files` falls between the two.
    const footprint = this.#addFootprint();
    if (!this.#isCurrent(this.#turn, earlier) && waitsForQuiet) return this.#keepOnly(...earlier);

    this.#keepOnly(this.#lastGood, earlier.at(-1), footprint);
    clearTimeout(this.#timer);
    this.#isBusy = true;
    this.#isReloadDue = false;
    const turn = ++this.#turn;
    const outcome = await loadOnce(this.#settings, footprint, this.#mustRerun);
    if (turn !== this.#turn) return;
    footprint.lookLater();

    const isLocked = outcome.result.status === 'rejected' && isPassing(outcome.result.reason);
    this.#retries = isLocked ? this.#retries + 1 : 0;
    if (isLocked && this.#retries < RETRY.quickTries) return this.#reloadAfter(RETRY.quickMs);
    const grace = graceFor(outcome, (this.#publisher as Publisher).snapshot, this.#lastSizes);
    this.#after(grace, () => this.#isCurrent(turn, [footprint]) && this.#deliver(outcome, footprint));
  }

  async #deliver(outcome: Outcome, footprint: Footprint): Promise<void> {
    if (outcome.result.status === 'fulfilled') {
      this.#lastGood = footprint;
      this.#mustRerun = false;
    }
    this.#lastSizes = outcome.sizes;
    this.#keepOnly(this.#lastGood, footprint);
    if (this.#retries > 0) this.#reloadAfter(RETRY.slowMs);
    else this.#rest();

    const callers = this.#callers.splice(0);
    try {
      const isReportedLock = this.#retries > RETRY.quickTries && callers.length === 0;
      if (!isReportedLock) await this.#publisher?.publish(outcome);
    } finally {
      for (const resolve of callers) resolve();
    }
  }
}
