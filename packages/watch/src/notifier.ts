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
  snapshot: Snapshot = { config: undefined, code: [], isForced: false };
  #listeners: Listeners;
  #isBroken = false;
  #reportedWarnings = new Set<string>();

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  /** Throws where the load has failed, or `onWarning` does, as under `load`. A warning is given once while it holds. */
  accept({ result, warnings }: Outcome): void {
    for (const warning of warnings)
      if (!this.#reportedWarnings.has(warning.message)) this.#listeners.onWarning?.(warning);
    // A load that fails may not have come as far as the earlier warnings.
    if (result.status === 'fulfilled') this.#reportedWarnings.clear();
    for (const { message } of warnings) this.#reportedWarnings.add(message);
    if (result.status === 'rejected') throw result.reason;
    this.snapshot = result.value;
  }

  async notify(outcome: Outcome): Promise<void> {
    const previous = this.snapshot;
    try {
      this.accept(outcome);
    } catch (error) {
      this.#isBroken = true;
      this.#listeners.onError?.(error as Error);
      return;
    }
    const next = this.snapshot;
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

  async #callListener(call: () => unknown): Promise<void> {
    try {
      await call();
    } catch (error) {
      this.#listeners.onError?.(error as Error);
    }
  }
}
