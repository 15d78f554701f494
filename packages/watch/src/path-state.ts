import { lstatSync, readdirSync, readFileSync, readlinkSync, realpathSync, type Stats } from 'node:fs';
import { basename, join } from 'node:path';
import { attempt } from '@proloader/common/calls';

/** Some file systems keep times in steps of 2 s, so a second save within one step shows only in the content. */
const TIME_STEP_MS = 2100;
const MAX_COMPARED_BYTES = 2 ** 20;

export const listNames = (directory: string): string | undefined => attempt(() => readdirSync(directory).join('/'));

/** Some versions of Node abort at an event in a directory that Windows watches by its short name, such as `RUNNER~1`. */
export function longNameOf(directory: string, name: string): string {
  if (process.platform !== 'win32' || !/~\d/.test(name)) return name;
  const path = join(directory, name);
  return attempt(() => (lstatSync(path).isSymbolicLink() ? name : basename(realpathSync.native(path)))) ?? name;
}

/** What was last seen at a path, which may be nothing. What cannot be read counts as absent, and the load says why. */
export class PathState {
  readonly path: string;
  stats: Stats | undefined;
  /** Where it points, if it is a symlink. */
  target: string | undefined;
  #stamp = '';
  #content: Buffer | undefined;
  #seenAt = 0;

  constructor(path: string) {
    this.path = path;
    this.refresh();
  }

  /** Checks again, without reading the file, and tells whether it has changed. */
  refresh(): boolean {
    this.stats = attempt(() => lstatSync(this.path, { throwIfNoEntry: false }));
    this.target = this.stats?.isSymbolicLink() ? attempt(() => readlinkSync(this.path)) : undefined;
    const stamp = this.#currentStamp();
    if (stamp === this.#stamp) return false;
    this.#stamp = stamp;
    this.#content = this.#read();
    this.#seenAt = performance.now();
    return true;
  }

  /** As `refresh`, and also compares the content for as long as the file's times could hide a change. */
  refreshWithContent(): boolean {
    if (this.refresh()) return true;
    const before = this.#content;
    if (!before) return false;
    const after = this.#read() ?? before;
    this.#content = performance.now() - this.#seenAt < TIME_STEP_MS ? after : undefined;
    return !after.equals(before);
  }

  #currentStamp(): string {
    if (!this.stats) return '';
    const { mode, uid, gid, ino, size, mtimeMs, ctimeMs } = this.stats;
    // A directory's times move with every file in it.
    return [mode, uid, gid, this.target, ...(this.stats.isFile() ? [ino, size, mtimeMs, ctimeMs] : [])].join();
  }

  #read(): Buffer | undefined {
    const isSmallFile = this.stats?.isFile() && this.stats.size <= MAX_COMPARED_BYTES;
    return isSmallFile ? attempt(() => readFileSync(this.path)) : undefined;
  }
}
