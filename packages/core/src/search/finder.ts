import { isFile, isFolder } from '../files/disk.ts';
import type { Request } from '../options/request.ts';
import { hasPackageKey, isManifest } from '../parse/package-key.ts';
import { ancestorsOf, parentOf } from '../support/paths.ts';
import { findGlobalConfig } from './global.ts';
import { matchFolder, observeFolder } from './match.ts';
import { walkUp } from './walk.ts';

export interface Found {
  filePath: string;
  /** The folder whose search gave the file. Undefined for a file that was named outright. */
  directory: string | undefined;
}

/** Finds configs for one request, and looks at each folder once. */
export class Finder {
  readonly #request: Request;
  readonly #nearest = new Map<string, Found | undefined>();
  #global: { filePath: string | undefined } | undefined;

  constructor(request: Request) {
    this.#request = request;
  }

  /** The file that `filePath` names, or else the nearest config at or above `start`. */
  project(start: string): Found | undefined {
    const { filePath } = this.#request;
    return filePath === undefined ? this.#search(start) : this.#named(filePath);
  }

  /** The next config up the tree. */
  above({ directory }: Found): Found | undefined {
    const parent = directory && directory !== this.#request.stopDir && parentOf(directory);
    return parent ? this.#search(parent) : undefined;
  }

  global(): string | undefined {
    if (this.#request.global) this.#global ??= { filePath: findGlobalConfig(this.#request) };
    return this.#global?.filePath;
  }

  /** Makes the next search from `start` look at the disk again. */
  forget(start: string): void {
    for (const directory of ancestorsOf(start)) this.#nearest.delete(directory);
    this.#global = undefined;
  }

  #named(filePath: string): Found | undefined {
    this.#request.observe?.(filePath);
    const exists = isFile(filePath) || isFolder(filePath);
    const holdsConfig = exists && (!isManifest(filePath) || hasPackageKey(filePath, this.#request));
    return holdsConfig ? { filePath, directory: undefined } : undefined;
  }

  #search(start: string): Found | undefined {
    if (this.#nearest.has(start)) return this.#nearest.get(start);
    const passed: string[] = [];
    let found: Found | undefined;
    walkUp(start, this.#request.stopDir, {
      enter: (directory) => {
        if (this.#nearest.has(directory)) {
          found = this.#nearest.get(directory);
          return false;
        }
        passed.push(directory);
        observeFolder(directory, this.#request);
        return true;
      },
      visit: (directory, names) => {
        const filePath = matchFolder(directory, names, this.#request);
        if (filePath) found = { filePath, directory };
        return !found;
      },
    });
    for (const directory of passed) this.#nearest.set(directory, found);
    return found;
  }
}
