import { type FSWatcher, lstatSync, readlinkSync, type Stats, watch } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';

const MAX_LINKS = 40;
// A folder that is gone or closed to us cannot be watched, and its parent reports when that changes.
const EXPECTED_FAILURES = new Set(['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM']);

interface Watched {
  handle: FSWatcher | undefined;
  names: Set<string>;
  /** `entries` adds the coming and going of any name, and `content` any event at all. */
  scope: 'names' | 'entries' | 'content';
}

function inspect(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * Watches paths that need not exist. Each step of a path is watched by name in the folder that holds it,
 * so that a rename, a new folder or a swapped link anywhere on the way is seen. Nothing is watched recursively.
 */
export class PathWatcher {
  readonly #onEvent: () => void;
  readonly #onError: (error: unknown) => void;
  readonly #watched = new Map<string, Watched>();
  readonly #realPaths = new Map<string, string | undefined>();
  #isClosed = false;

  constructor(onEvent: () => void, onError: (error: unknown) => void) {
    this.#onEvent = onEvent;
    this.#onError = onError;
  }

  /** A path that ends in a separator stands for every entry of that folder. */
  add(path: string): void {
    if (this.#isClosed) return;
    const realPath = this.#follow(resolve(path), 0);
    if (realPath && path.endsWith(sep) && inspect(realPath)?.isDirectory()) this.#watch(realPath).scope = 'entries';
  }

  close(): void {
    this.#isClosed = true;
    for (const { handle } of this.#watched.values()) handle?.close();
    this.#watched.clear();
  }

  /** Watches the way to a path, and returns its real path if it exists. */
  #follow(path: string, links: number): string | undefined {
    if (dirname(path) === path) return path;
    if (!this.#realPaths.has(path)) {
      const folder = this.#follow(dirname(path), links);
      this.#realPaths.set(path, folder && this.#step(folder, basename(path), links));
    }
    return this.#realPaths.get(path);
  }

  #step(folder: string, name: string, links: number): string | undefined {
    // Watching comes first, so that no change falls between the look and the watch.
    this.#watch(folder).names.add(name.toLowerCase());
    const path = join(folder, name);
    const stats = inspect(path);
    if (stats?.isSymbolicLink()) return links < MAX_LINKS ? this.#followLink(path, links + 1) : undefined;
    // A write through a hard link or a mount reaches the file, but not its folder.
    if (stats?.isFile()) this.#watch(path).scope = 'content';
    return stats && path;
  }

  #followLink(path: string, links: number): string | undefined {
    try {
      return this.#follow(resolve(dirname(path), readlinkSync(path)), links);
    } catch {
      // The link has just gone, and its folder reports that.
      return undefined;
    }
  }

  #watch(path: string): Watched {
    const known = this.#watched.get(path);
    if (known) return known;
    const watched: Watched = { handle: undefined, names: new Set(), scope: 'names' };
    this.#watched.set(path, watched);
    try {
      watched.handle = watch(path, (kind, name) => {
        const isInScope = watched.scope === 'content' || (watched.scope === 'entries' && kind === 'rename');
        if (isInScope || !name || watched.names.has(name.toLowerCase())) this.#onEvent();
      });
      // Windows reports a watched folder's removal as an error.
      watched.handle.on('error', this.#onEvent);
    } catch (error) {
      if (!EXPECTED_FAILURES.has((error as NodeJS.ErrnoException).code ?? '')) this.#onError(error);
    }
    return watched;
  }
}
