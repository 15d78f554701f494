import { basename, dirname, join, resolve, sep } from 'node:path';
import { Handles, type OnEvent } from './handles.ts';
import { listNames, longNameOf, PathState } from './path-state.ts';

const MAX_SYMLINKS = 40;
/** For paths that the system cannot watch. */
const FALLBACK_POLL_MS = 250;
/**
 * For all paths, because events get lost and nothing says so: Linux drops them while its queue is full, which any
 * watcher in the process can cause, and macOS starts a watch some time after it was asked to.
 */
const SAFETY_POLL_MS = 1000;
/** An event that shows no change leads to one check of everything, this much later. */
const RECHECK_MS = 100;

export interface PathListeners {
  onChange(): void;
  /** A name has come or gone in a directory that was added with a trailing separator. */
  onListingChange(): void;
}

/** Events may spell a name in another letter case, or on macOS in another Unicode form. */
const fold = (path: string): string => path.normalize().toLowerCase();

/**
 * Watches paths that need not exist. Each step of a path is watched by name in the directory that holds it, so that
 * a rename, a new directory or a swapped symlink anywhere on the way is seen. An event or a poll only prompts a check:
 * what counts is a difference from what was seen before. Nothing here keeps the process alive.
 */
export class PathWatcher {
  readonly #listeners: PathListeners;
  readonly #usesEvents: boolean;
  readonly #handles = new Handles((path) => this.#pollInstead(path));
  readonly #states = new Map<string, PathState>();
  readonly #statesByFoldedPath = new Map<string, PathState[]>();
  readonly #listings = new Map<string, string | undefined>();
  readonly #realPaths = new Map<string, string | undefined>();
  readonly #watched = new Set<string>();
  readonly #unwatchable = new Set<string>();
  readonly #poll: NodeJS.Timeout;
  #fallbackPoll: NodeJS.Timeout | undefined;
  #recheck: NodeJS.Timeout | undefined;
  #mayHaveStaleHandles = false;
  #isClosed = false;

  /** With `pollMs`, the system's events are not used. */
  constructor(listeners: PathListeners, pollMs: number | undefined) {
    this.#listeners = listeners;
    this.#usesEvents = pollMs === undefined;
    this.#poll = setInterval(() => this.check(), pollMs ?? SAFETY_POLL_MS).unref();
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
    return [...this.#states.values()].flatMap(({ path, stats }) => (stats?.isFile() ? [[path, stats.size]] : []));
  }

  /** Reports now what has changed, without waiting for an event or a poll. */
  check(isWanted: (path: string) => boolean = () => true): void {
    const states = [...this.#states.values()].filter(({ path }) => isWanted(path) || isWanted(dirname(path)));
    if (states.filter((state) => state.refreshWithContent()).length > 0) this.#listeners.onChange();
    for (const [directory, before] of this.#listings) {
      const after = isWanted(directory) ? listNames(directory) : before;
      this.#listings.set(directory, after);
      if (after !== before) this.#listeners.onListingChange();
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#handles.close();
    for (const timer of [this.#poll, this.#fallbackPoll]) clearInterval(timer);
    clearTimeout(this.#recheck);
    this.#states.clear();
    this.#statesByFoldedPath.clear();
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
    // Watching comes first, so that no change falls between the check and the watch.
    this.#watch(directory);
    const { path, stats, target } = this.#state(join(directory, longNameOf(directory, name)));
    if (target !== undefined) {
      return symlinks < MAX_SYMLINKS ? this.#follow(resolve(directory, target), symlinks + 1) : undefined;
    }
    // A write through a hard link or a bind mount reaches the file, but not its directory.
    if (stats?.isFile()) this.#watch(path, (kind) => this.#onEvent(kind, path));
    return stats && path;
  }

  #state(path: string): PathState {
    const known = this.#states.get(path);
    if (known) return known;
    const state = new PathState(path);
    this.#states.set(path, state);
    this.#statesByFoldedPath.set(fold(path), [...(this.#statesByFoldedPath.get(fold(path)) ?? []), state]);
    return state;
  }

  #watch(path: string, onEvent: OnEvent = (kind, name) => this.#onDirectoryEvent(path, kind, name)): void {
    if (!this.#usesEvents || this.#watched.has(path)) return;
    this.#watched.add(path);
    this.#handles.add(path, onEvent);
  }

  #pollInstead(path: string): void {
    this.#unwatchable.add(path);
    this.#fallbackPoll ??= setInterval(() => this.check((one) => this.#unwatchable.has(one)), FALLBACK_POLL_MS).unref();
  }

  #onDirectoryEvent(directory: string, kind: string, name: string | null): void {
    if (name) this.#onEvent(kind, join(directory, name));
    else this.#mayHaveStaleHandles ||= kind === 'rename';
    if (!name || (kind === 'rename' && this.#listings.has(directory))) this.#checkSoon();
  }

  #onEvent(kind: string, path: string): void {
    for (const state of this.#statesByFoldedPath.get(fold(path)) ?? []) {
      const wasDirectory = state.stats?.isDirectory() === true;
      // A file that came and went may have been loaded in between.
      if (state.refresh() || (kind === 'rename' && !state.stats)) this.#listeners.onChange();
      // NTFS reports a change of a directory for every write below it.
      if (wasDirectory && kind !== 'rename') continue;
      this.#mayHaveStaleHandles ||= wasDirectory;
      this.#checkSoon();
    }
  }

  #checkSoon(): void {
    if (this.#isClosed) return;
    this.#recheck ??= setTimeout(() => {
      this.#recheck = undefined;
      if (this.#mayHaveStaleHandles) {
        this.#mayHaveStaleHandles = false;
        this.#handles.reopen();
        this.#checkSoon();
      }
      this.check();
    }, RECHECK_MS).unref();
  }
}
