import type { LoadOptions } from '@proloader/core';
import { type Change, compare } from './changes.ts';
import { hasCodeChanged } from './code-text.ts';
import { PathWatcher } from './path-watcher.ts';
import { type Snapshot, takeSnapshot } from './snapshot.ts';

/** How long the disk must be quiet before a reload. */
const QUIET_MS = 50;
/** How long a broken or missing file may be a save in progress. */
const GRACE_MS = 200;

export interface Listeners {
  onChange?(config: Snapshot['config'], changes: Change[]): unknown;
  onError?(error: unknown): unknown;
}

function changesBetween(before: Snapshot, after: Snapshot): Change[] {
  const { changed, doubtful } = compare(before.config?.value, after.config?.value);
  // Code that changed with no visible effect has changed what its functions close over.
  return changed.length === 0 && doubtful.length > 0 && hasCodeChanged(before.code, after.code) ? doubtful : changed;
}

/** Reloads after each change on disk. Only the newest reload may report, which keeps updates in order. */
export class Session {
  readonly #load: (paths: PathWatcher) => Promise<Snapshot>;
  readonly #listeners: Listeners;
  /** The watchers of the last finished load and of those under way, oldest first. */
  #watchers: PathWatcher[] = [];
  #snapshot: Snapshot | undefined;
  #timer: NodeJS.Timeout | undefined;
  #eventCount = 0;

  constructor(namespace: string, options: LoadOptions<unknown>, listeners: Listeners) {
    this.#load = (paths) => takeSnapshot(namespace, options, paths);
    this.#listeners = listeners;
  }

  get config(): Snapshot['config'] {
    return this.#snapshot?.config;
  }

  async start(): Promise<void> {
    try {
      this.#snapshot = await this.#load(this.#addWatcher());
    } catch (error) {
      this.close();
      throw error;
    }
    if (this.#eventCount > 0) this.#onEvent();
  }

  close(): void {
    this.#eventCount++;
    clearTimeout(this.#timer);
    for (const watcher of this.#watchers.splice(0)) watcher.close();
  }

  #addWatcher(): PathWatcher {
    const watcher = new PathWatcher(
      () => this.#onEvent(),
      (error) => this.#report(error),
    );
    this.#watchers.push(watcher);
    return watcher;
  }

  #onEvent(): void {
    this.#eventCount++;
    clearTimeout(this.#timer);
    if (this.#snapshot) this.#timer = setTimeout(() => this.#reload(), QUIET_MS);
  }

  async #reload(): Promise<void> {
    const eventCount = this.#eventCount;
    const watcher = this.#addWatcher();
    const [outcome] = await Promise.allSettled([this.#load(watcher)]);
    if (eventCount !== this.#eventCount) return;
    for (const older of this.#watchers.splice(0, this.#watchers.indexOf(watcher))) older.close();

    if (outcome.status === 'rejected') {
      this.#timer = setTimeout(() => this.#report(outcome.reason), GRACE_MS);
    } else if (this.#hasLostLayer(outcome.value)) {
      this.#timer = setTimeout(() => this.#publish(outcome.value), GRACE_MS);
    } else {
      await this.#publish(outcome.value);
    }
  }

  #hasLostLayer({ config }: Snapshot): boolean {
    const files = new Set(config?.layers.map((layer) => layer.filePath));
    return this.config?.layers.some((layer) => !files.has(layer.filePath)) ?? false;
  }

  async #publish(next: Snapshot): Promise<void> {
    const previous = this.#snapshot as Snapshot;
    this.#snapshot = next;
    try {
      const changes = changesBetween(previous, next);
      if (changes.length > 0) await this.#listeners.onChange?.(next.config, changes);
    } catch (error) {
      this.#report(error);
    }
  }

  #report(error: unknown): void {
    if (this.#watchers.length > 0) this.#listeners.onError?.(error);
  }
}
