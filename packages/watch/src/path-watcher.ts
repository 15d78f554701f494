import { basename, dirname, join, resolve, sep } from 'node:path';
import { Entry, listNames, longNameOf, TIME_STEP_MS } from './entry.ts';
import { Handles, type OnEvent } from './handles.ts';

const MAX_SYMLINKS = 40;
/** For paths that the system cannot watch. */
const FALLBACK_POLL_MS = 250;
/** Events that prove no change are answered by one look at everything, this much later. */
const RECHECK_MS = 100;
/** macOS starts a watch some time after it was asked to, and reports nothing from before. */
const LATE_LOOKS_MS = [500, TIME_STEP_MS + 100];

export interface PathListeners {
  onChange(): void;
  /** A name has come or gone in a directory that was added with a trailing separator. */
  onListingChange(): void;
}

/** Events may spell a name in another letter case, or on macOS in another Unicode form. */
const fold = (path: string): string => path.normalize().toLowerCase();

/**
 * Watches paths that need not exist. Each step of a path is watched by name in the directory that holds it, so that
 * a rename, a new directory or a swapped symlink anywhere on the way is seen. An event or a poll only prompts a look:
 * what counts is a difference from what was seen before. Nothing here keeps the process alive.
 */
export class PathWatcher {
  readonly #listeners: PathListeners;
  readonly #pollMs: number | undefined;
  readonly #handles = new Handles((path) => this.#poll(path));
  readonly #entries = new Map<string, Entry>();
  readonly #entriesByFoldedPath = new Map<string, Entry[]>();
  readonly #listings = new Map<string, string | undefined>();
  readonly #realPaths = new Map<string, string | undefined>();
  readonly #watched = new Set<string>();
  readonly #polled = new Set<string>();
  readonly #timers: NodeJS.Timeout[] = [];
  #recheck: NodeJS.Timeout | undefined;
  #mayHaveStaleHandles = false;
  #isClosed = false;

  /** With `pollMs`, the system's events are not used. */
  constructor(listeners: PathListeners, pollMs: number | undefined) {
    this.#listeners = listeners;
    this.#pollMs = pollMs;
  }

  /** A path that ends in a separator also stands for the names in that directory. */
  add(path: string): void {
    if (this.#isClosed) return;
    const realPath = this.#follow(resolve(path), 0);
    if (!realPath || !path.endsWith(sep) || this.#listings.has(realPath)) return;
    this.#watch(realPath);
    this.#listings.set(realPath, listNames(realPath));
  }

  /** The size of each file, by its real path. */
  sizes(): [string, number][] {
    return [...this.#entries.values()].flatMap(({ path, stats }) => (stats?.isFile() ? [[path, stats.size]] : []));
  }

  /** Reports now what has changed, without waiting for an event or a poll. */
  look(isWanted: (path: string) => boolean = () => true): void {
    const entries = [...this.#entries.values()].filter(({ path }) => isWanted(path) || isWanted(dirname(path)));
    if (entries.filter((entry) => entry.refreshClosely()).length > 0) this.#listeners.onChange();
    for (const [directory, before] of this.#listings) {
      const after = isWanted(directory) ? listNames(directory) : before;
      this.#listings.set(directory, after);
      if (after !== before) this.#listeners.onListingChange();
    }
  }

  /** Call this once the paths are added, to catch the changes that send no event. */
  lookLater(): void {
    if (!this.#isClosed) this.#timers.push(...LATE_LOOKS_MS.map((ms) => setTimeout(() => this.look(), ms).unref()));
  }

  close(): void {
    this.#isClosed = true;
    this.#handles.close();
    for (const timer of [...this.#timers, this.#recheck]) clearTimeout(timer);
    this.#entries.clear();
    this.#entriesByFoldedPath.clear();
    this.#listings.clear();
  }

  /** Watches the way to a path, and returns its real path if it exists. */
  #follow(path: string, symlinks: number): string | undefined {
    if (dirname(path) === path) return path;
    if (!this.#realPaths.has(path)) {
      const directory = this.#follow(dirname(path), symlinks);
      this.#realPaths.set(path, directory && this.#step(directory, basename(path), symlinks));
    }
    return this.#realPaths.get(path);
  }

  #step(directory: string, name: string, symlinks: number): string | undefined {
    // Watching comes first, so that no change falls between the look and the watch.
    this.#watch(directory);
    const { path, stats, target } = this.#entry(join(directory, longNameOf(directory, name)));
    if (target !== undefined) {
      return symlinks < MAX_SYMLINKS ? this.#follow(resolve(directory, target), symlinks + 1) : undefined;
    }
    // A write through a hard link or a bind mount reaches the file, but not its directory.
    if (stats?.isFile()) this.#watch(path, (kind) => this.#onEvent(kind, path));
    return stats && path;
  }

  #entry(path: string): Entry {
    const known = this.#entries.get(path);
    if (known) return known;
    const entry = new Entry(path);
    this.#entries.set(path, entry);
    this.#entriesByFoldedPath.set(fold(path), [...(this.#entriesByFoldedPath.get(fold(path)) ?? []), entry]);
    return entry;
  }

  #watch(path: string, onEvent: OnEvent = (kind, name) => this.#onDirectoryEvent(path, kind, name)): void {
    if (this.#watched.has(path)) return;
    this.#watched.add(path);
    if (this.#pollMs === undefined) this.#handles.add(path, onEvent);
    else this.#poll(path);
  }

  #poll(path: string): void {
    if (this.#polled.size === 0) {
      const lookAtPolled = (): void => this.look((one) => this.#polled.has(one));
      this.#timers.push(setInterval(lookAtPolled, this.#pollMs ?? FALLBACK_POLL_MS).unref());
    }
    this.#polled.add(path);
  }

  #onDirectoryEvent(directory: string, kind: string, name: string | null): void {
    if (name) this.#onEvent(kind, join(directory, name));
    else this.#mayHaveStaleHandles ||= kind === 'rename';
    if (!name || (kind === 'rename' && this.#listings.has(directory))) this.#lookSoon();
  }

  #onEvent(kind: string, path: string): void {
    for (const entry of this.#entriesByFoldedPath.get(fold(path)) ?? []) {
      const wasDirectory = entry.stats?.isDirectory() === true;
      // A file that came and went may have been loaded in between.
      if (entry.refresh() || (kind === 'rename' && !entry.stats)) this.#listeners.onChange();
      // NTFS reports a change of a directory for every write below it.
      if (wasDirectory && kind !== 'rename') continue;
      this.#mayHaveStaleHandles ||= wasDirectory;
      this.#lookSoon();
    }
  }

  #lookSoon(): void {
    if (this.#isClosed) return;
    this.#recheck ??= setTimeout(() => {
      this.#recheck = undefined;
      if (this.#mayHaveStaleHandles) {
        this.#mayHaveStaleHandles = false;
        this.#handles.reopen();
        this.#lookSoon();
      }
      this.look();
    }, RECHECK_MS).unref();
  }
}
