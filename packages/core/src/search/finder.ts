import { join } from 'node:path';
import { isFile, isFolder } from '../files/disk.ts';
import { hasPackageKey, isManifest } from '../parse/package-key.ts';
import { ancestorsOf, parentOf } from '../support/paths.ts';
import { type Boundary, isLast } from './boundary.ts';
import { type Listing, type MatchSettings, matchDirectory, observeDirectory } from './match.ts';
import { walkUp } from './walk.ts';

export interface SearchSettings extends MatchSettings, Boundary {
  namespace: string;
  filePath: string | undefined;
  /** File names without an extension. */
  stems: readonly string[];
  /** With their dots, in the order of search. */
  extensions: readonly string[];
  global?: boolean | undefined;
}

export interface Found {
  filePath: string;
  /** The directory whose search gave the file. Absent for the user's config, and for a file that was named outright. */
  listing?: Listing;
  /** Lists every config of the same directory, this one too. */
  rivals?(): Iterable<string>;
}

/** Finds configs, and looks at each directory once. */
export class Finder {
  readonly #settings: SearchSettings;
  readonly #nearest = new Map<string, Found | undefined>();
  #global: { found: Found | undefined } | undefined;

  constructor(settings: SearchSettings) {
    this.#settings = settings;
  }

  /** The file that `filePath` names, or else the nearest config at or above `start`. */
  project(start: string): Found | undefined {
    const { filePath } = this.#settings;
    return filePath === undefined ? this.#search(start) : this.#named(filePath);
  }

  /** The next config up the tree. */
  above({ listing }: Found): Found | undefined {
    const parent = listing && !isLast(listing, this.#settings) && parentOf(listing.directory);
    return parent ? this.#search(parent) : undefined;
  }

  global(): Found | undefined {
    if (!this.#settings.global) return undefined;
    const { findGlobalConfig } = require('./global.ts') as typeof import('./global.ts');
    this.#global ??= { found: findGlobalConfig(this.#settings) };
    return this.#global.found;
  }

  /** Makes the next search from `start` look at the disk again. */
  forget(start: string): void {
    for (const directory of ancestorsOf(start)) this.#nearest.delete(directory);
    this.#global = undefined;
  }

  #named(filePath: string): Found | undefined {
    this.#settings.observe?.(filePath);
    const exists = isFile(filePath) || isFolder(filePath);
    const holdsConfig = exists && (!isManifest(filePath) || hasPackageKey(filePath, this.#settings));
    return holdsConfig ? { filePath } : undefined;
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
        const [filePath] = matchDirectory(listing, settings);
        if (filePath) found = { filePath, listing, rivals: () => matchDirectory(listing, settings) };
        return !found;
      },
    });
    for (const directory of passed) this.#nearest.set(directory, found);
    return found;
  }
}
