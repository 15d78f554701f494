import { join } from 'node:path';
import { ancestorsOf, parentOf } from '@proloader/common/paths';
import { isDirectory, isFile } from '../files/disk.ts';
import { isLast } from './boundary.ts';
import { findGlobalConfig } from './global.ts';
import { holdsConfig, matchDirectory, observeDirectory } from './match.ts';
import type { Found, SearchSettings } from './types.ts';
import { walkUp } from './walk.ts';

/** Finds configs, and looks at each directory once. */
export class Finder {
  readonly #settings: SearchSettings;
  readonly #nearest = new Map<string, Found | undefined>();
  readonly #directories = new Set<string>();
  #global: { found: Found | undefined } | undefined;

  constructor(settings: SearchSettings) {
    this.#settings = settings;
  }

  /** The file that `filePath` names, or else the nearest config at or above `start`. */
  project(start: string): Found | undefined {
    const { filePath, previewEdit } = this.#settings;
    if (previewEdit?.as === 'file') return { filePath: previewEdit.filePath };
    return filePath === undefined ? this.#search(start) : this.#named(filePath);
  }

  /** The next config up the tree. */
  above({ listing }: Found): Found | undefined {
    const parent = listing && !isLast(listing, this.#settings) && parentOf(listing.directory);
    return parent ? this.#search(parent) : undefined;
  }

  global(): Found | undefined {
    const { global, previewEdit } = this.#settings;
    if (previewEdit?.as === 'global') return { filePath: previewEdit.filePath };
    if (!global) return undefined;
    this.#global ??= { found: findGlobalConfig(this.#settings) };
    return this.#global.found;
  }

  /** The user's config can stand in for one that a search missed, but not for a file that was named. */
  globalAlone(): Found | undefined {
    return this.#settings.filePath === undefined ? this.global() : undefined;
  }

  /** For a path that `project` was asked about. A search has looked at it already. */
  isDirectory(start: string): boolean {
    return this.#nearest.has(start) ? this.#directories.has(start) : isDirectory(start);
  }

  /** Makes the next search from `start` look at the disk again. */
  forget(start: string): void {
    for (const directory of ancestorsOf(start)) this.#nearest.delete(directory);
    this.#global = undefined;
  }

  #named(filePath: string): Found | undefined {
    this.#settings.observe?.(filePath);
    const exists = isFile(filePath) || isDirectory(filePath);
    return exists && holdsConfig(filePath, this.#settings) ? { filePath } : undefined;
  }

  #search(start: string): Found | undefined {
    if (this.#nearest.has(start)) return this.#nearest.get(start);
    const settings = this.#settings;
    const passed: string[] = [];
    let found: Found | undefined;
    walkUp(start, settings, {
      enter: (directory) => {
        if (this.#nearest.has(directory)) {
          found = this.#nearest.get(directory);
          return false;
        }
        passed.push(directory);
        observeDirectory(directory, settings);
        for (const name of settings.stopAt ?? []) settings.observe?.(join(directory, name));
        return true;
      },
      visit: (listing) => {
        this.#directories.add(listing.directory);
        const [filePath] = matchDirectory(listing, settings);
        if (filePath) found = { filePath, listing, rivals: () => matchDirectory(listing, settings) };
        return !found;
      },
    });
    for (const directory of passed) this.#nearest.set(directory, found);
    return found;
  }
}
