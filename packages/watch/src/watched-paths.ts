import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { attempt } from '@proloader/common/attempt';
import type { Settings } from './options.ts';
import { type PathListeners, PathWatcher } from './path-watcher.ts';

const NEVER_ENTERED = new Set(['node_modules', '.git']);

/** Everything on disk that one load depends on: the paths that it reports, and those of the `files` option. */
export class WatchedPaths {
  readonly #reported: PathWatcher;
  readonly #extra: PathWatcher;

  constructor({ files, poll }: Settings, listeners: PathListeners, onExtraChange: () => void) {
    this.#reported = new PathWatcher(listeners, poll);
    this.#extra = new PathWatcher({ onChange: onExtraChange, onListingChange: onExtraChange }, poll);
    for (const path of files) this.#addExtra(path);
  }

  add(path: string): void {
    this.#reported.add(path);
  }

  sizes(): Map<string, number> {
    return new Map([...this.#reported.sizes(), ...this.#extra.sizes()]);
  }

  check(): void {
    for (const watcher of [this.#reported, this.#extra]) watcher.check();
  }

  close(): void {
    for (const watcher of [this.#reported, this.#extra]) watcher.close();
  }

  /** A directory stands for everything below it. */
  #addExtra(path: string): void {
    this.#extra.add(join(path, sep));
    for (const child of attempt(() => readdirSync(path, { withFileTypes: true })) ?? []) {
      if (!child.isDirectory()) this.#extra.add(join(path, child.name));
      else if (!NEVER_ENTERED.has(child.name)) this.#addExtra(join(path, child.name));
    }
  }
}
