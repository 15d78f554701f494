import { type FSWatcher, readdirSync, type WatchListener, watch } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { attempt, remembered } from '@proloader/common/calls';
import type { Settings } from './options.ts';
import { listNames, longNameOf, PathState } from './path-state.ts';

const MAX_SYMLINKS = 40;
const NEVER_ENTERED = new Set(['node_modules', '.git']);
/** For paths that the system cannot watch. */
const FALLBACK_POLL_MS = 250;
/**
 * For all paths, because events get lost and nothing says so: Linux drops them while its queue is full, which any
 * watcher in the process can cause, and macOS starts a watch some time after it was asked to.
 */
const SAFETY_POLL_MS = 1000;
/** An event that shows no change leads to one check of everything, this much later. */
const RECHECK_MS = 100;

/** What has changed: a path that the load reported, the names in such a directory, or what the option `files` names. */
export type Changed = 'path' | 'listing' | 'files';

/** Events may spell a name in another letter case, or on macOS in another Unicode form. */
const fold = (path: string): string => path.normalize().toLowerCase();

/**
 * Watches the paths of one load, which need not exist. Each step of a path is watched by name in the directory that
 * holds it, so that a rename, a new directory or a swapped symlink anywhere on the way is seen. An event or a poll only
 * prompts a check: what counts is a difference from what was seen before. Nothing here keeps the process alive.
 */
export class PathWatcher {
  readonly #onChange: (changed: Changed) => void;
  readonly #usesEvents: boolean;
  readonly #handles = new Map<string, { onEvent: WatchListener<string>; handle: FSWatcher | undefined }>();
  readonly #states = new Map<string, PathState>();
  readonly #statesByFoldedPath = new Map<string, PathState[]>();
  readonly #listings = new Map<string, string | undefined>();
  readonly #realPaths = new Map<string, string | undefined>();
  /** The paths and listings that were added for the option `files`. */
  readonly #ofFiles: { paths: Set<string>; listings: Set<string> };
  readonly #unwatchable = new Set<string>();
  readonly #poll: NodeJS.Timeout;
  #fallbackPoll: NodeJS.Timeout | undefined;
  #recheck: NodeJS.Timeout | undefined;
  #mayHaveStaleHandles = false;
  #isClosed = false;

  /** With `poll`, the system's events are not used. */
  constructor({ files, poll }: Settings, onChange: (changed: Changed) => void) {
    this.#onChange = onChange;
    this.#usesEvents = poll === undefined;
    this.#poll = setInterval(() => this.check(), poll ?? SAFETY_POLL_MS).unref();
    for (const path of files) this.#addWithAllBelow(path);
    this.#ofFiles = { paths: new Set(this.#states.keys()), listings: new Set(this.#listings.keys()) };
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
  sizes(): Map<string, number> {
    return new Map(
      [...this.#states.values()].flatMap(({ path, stats }) => (stats?.isFile() ? [[path, stats.size]] : [])),
    );
  }

  /** Reports now what has changed, without waiting for an event or a poll. */
  check(isWanted: (path: string) => boolean = () => true): void {
    const states = [...this.#states.values()].filter(({ path }) => isWanted(path) || isWanted(dirname(path)));
    for (const state of states) if (state.refreshWithContent()) this.#report(state);
    for (const [directory, before] of this.#listings) {
      const after = isWanted(directory) ? listNames(directory) : before;
      this.#listings.set(directory, after);
      if (after !== before) this.#onChange(this.#ofFiles.listings.has(directory) ? 'files' : 'listing');
    }
  }

  close(): void {
    this.#isClosed = true;
    for (const { handle } of this.#handles.values()) handle?.close();
    for (const timer of [this.#poll, this.#fallbackPoll]) clearInterval(timer);
    clearTimeout(this.#recheck);
    for (const map of [this.#handles, this.#states, this.#statesByFoldedPath, this.#listings]) map.clear();
  }

  #report({ path }: PathState): void {
    this.#onChange(this.#ofFiles.paths.has(path) ? 'files' : 'path');
  }

  #addWithAllBelow(path: string): void {
    this.add(join(path, sep));
    for (const child of attempt(() => readdirSync(path, { withFileTypes: true })) ?? []) {
      if (!child.isDirectory()) this.add(join(path, child.name));
      else if (!NEVER_ENTERED.has(child.name)) this.#addWithAllBelow(join(path, child.name));
    }
  }

  /** Watches the way to a path, and returns its real path if it exists. */
  #follow(path: string, symlinks: number): string | undefined {
    if (dirname(path) === path) return path;
    return remembered(this.#realPaths, path, () => {
      const directory = this.#follow(dirname(path), symlinks);
      return directory && this.#step(directory, basename(path), symlinks);
    });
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
    return remembered(this.#states, path, () => {
      const state = new PathState(path);
      remembered(this.#statesByFoldedPath, fold(path), (): PathState[] => []).push(state);
      return state;
    });
  }

  #watch(
    path: string,
    onEvent: WatchListener<string> = (kind, name) => this.#onDirectoryEvent(path, kind, name),
  ): void {
    if (this.#usesEvents) remembered(this.#handles, path, () => ({ onEvent, handle: this.#open(path, onEvent) }));
  }

  #open(path: string, onEvent: WatchListener<string>): FSWatcher | undefined {
    try {
      const handle = watch(path, { persistent: false }, onEvent);
      // Windows reports the removal of a watched directory as an error.
      handle.on('error', () => onEvent('rename', null));
      return handle;
    } catch (error) {
      // The parent of a path that has just gone reports that.
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT' && code !== 'ENOTDIR') this.#pollInstead(path);
      return undefined;
    }
  }

  #pollInstead(path: string): void {
    this.#unwatchable.add(path);
    this.#fallbackPoll ??= setInterval(() => this.check((one) => this.#unwatchable.has(one)), FALLBACK_POLL_MS).unref();
  }

  /** `name` is null where the system does not say what changed. */
  #onDirectoryEvent(directory: string, kind: string, name: string | null): void {
    if (name) this.#onEvent(kind, join(directory, name));
    else this.#mayHaveStaleHandles ||= kind === 'rename';
    if (!name || (kind === 'rename' && this.#listings.has(directory))) this.#checkSoon();
  }

  #onEvent(kind: string, path: string): void {
    for (const state of this.#statesByFoldedPath.get(fold(path)) ?? []) {
      const wasDirectory = state.stats?.isDirectory() === true;
      // A file that came and went may have been loaded in between.
      if (state.refresh() || (kind === 'rename' && !state.stats)) this.#report(state);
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
        // A handle stays with the directory that it was opened on, even after another has taken its name.
        for (const [path, entry] of this.#handles) {
          entry.handle?.close();
          entry.handle = this.#open(path, entry.onEvent);
        }
        this.#checkSoon();
      }
      this.check();
    }, RECHECK_MS).unref();
  }
}
