import { type Change, compare, isSameCode } from './changes.ts';
import type { Settings } from './options.ts';
import type { Outcome, Snapshot } from './outcome.ts';

type Listeners = Pick<Settings, 'onChange' | 'onError' | 'onRecover' | 'onWarning'>;

function changesBetween(before: Snapshot, after: Snapshot): Change[] {
  const { changed, unverifiable } = compare(before.config?.value, after.config?.value);
  if (changed.length > 0 || unverifiable.length === 0) return changed;
  // Code or other input that changed with no visible effect has changed what the functions close over.
  if (after.isForced) return unverifiable;
  const [old, code] = [before.code, after.code];
  const isSame = old.length === code.length && old.every((text, index) => isSameCode(text, code[index] as string));
  return isSame ? [] : unverifiable;
}

/** Holds the last good config, and calls the listeners with the outcome of each reload. */
export class Notifier {
  #listeners: Listeners;
  #snapshot: Snapshot;
  #isBroken = false;
  #reportedWarnings = new Set<string>();

  /** Throws if the first load has failed. */
  constructor(first: Outcome, listeners: Listeners) {
    this.#listeners = listeners;
    this.#snapshot = this.#unwrap(first);
  }

  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  async notify(outcome: Outcome): Promise<void> {
    const previous = this.#snapshot;
    try {
      this.#snapshot = this.#unwrap(outcome);
    } catch (error) {
      this.#isBroken = true;
      this.#listeners.onError?.(error as Error);
      return;
    }
    const next = this.#snapshot;
    const wasBroken = this.#isBroken;
    this.#isBroken = false;
    await Promise.all([
      wasBroken && this.#callListener(() => this.#listeners.onRecover?.(next.config)),
      this.#callListener(() => {
        const changes = changesBetween(previous, next);
        return changes.length > 0 && this.#listeners.onChange?.(next.config, changes);
      }),
    ]);
  }

  close(): void {
    this.#listeners = {};
  }

  /** A warning is given once for as long as it holds. As under `load`, what `onWarning` throws fails the load. */
  #unwrap({ result, warnings }: Outcome): Snapshot {
    for (const warning of warnings)
      if (!this.#reportedWarnings.has(warning.message)) this.#listeners.onWarning?.(warning);
    // A load that fails may not have come as far as the earlier warnings.
    if (result.status === 'fulfilled') this.#reportedWarnings.clear();
    for (const { message } of warnings) this.#reportedWarnings.add(message);
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  }

  async #callListener(call: () => unknown): Promise<void> {
    try {
      await call();
    } catch (error) {
      this.#listeners.onError?.(error as Error);
    }
  }
}
