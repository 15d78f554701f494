import { ProloadError } from '../errors/error.ts';
import { isFile, realPathOf } from '../files/disk.ts';
import type { Warning } from '../types/warning.ts';
import { findNearMisses } from './near-miss.ts';
import { notFound } from './not-found.ts';
import type { Found, SearchSettings } from './types.ts';

function rivalsOf({ rivals }: Found): string[] {
  const filePaths: string[] = [];
  try {
    for (const filePath of rivals?.() ?? []) filePaths.push(filePath);
  } catch (error) {
    // A broken package.json that lost must not stop the load.
    if (!(error instanceof ProloadError)) throw error;
  }
  return filePaths;
}

/** Warns about what a search passed over, once for each file however often a loader asks. */
export class SearchWarnings {
  readonly #settings: SearchSettings;
  readonly #warn: (warning: Warning) => void;
  readonly #searched = new Set<string>();
  readonly #compared = new Set<string>();

  constructor(settings: SearchSettings, warn: (warning: Warning) => void) {
    this.#settings = settings;
    this.#warn = warn;
  }

  nothingFound(start: string, isOptional: boolean): void {
    const { filePath, namespace } = this.#settings;
    if (filePath === undefined) {
      for (const miss of findNearMisses(start, this.#settings, this.#searched)) {
        const message = `No ${namespace} config was found. ${miss.message}`;
        if (miss.isLikely) this.#warn({ code: 'NEAR_MISS', message, filePath: miss.filePath });
      }
    } else if (isOptional && !this.#searched.has(filePath) && !isFile(filePath)) {
      this.#warn({ code: 'MISSING_FILE', message: notFound(start, this.#settings).message, filePath });
      this.#searched.add(filePath);
    }
  }

  /** A file in `used`, which the winner extends or imports, has not lost. */
  shadowedBy(found: Found, used: Iterable<string> = []): void {
    if (this.#compared.has(found.filePath)) return;
    const known = new Set([realPathOf(found.filePath), ...used]);
    for (const filePath of rivalsOf(found)) {
      const realPath = realPathOf(filePath);
      if (known.has(realPath)) continue;
      known.add(realPath);
      const message = `The ${this.#settings.namespace} config in ${filePath} is not used, because ${found.filePath} comes first.\nMove its settings there and remove it, or name it in "extends".`;
      this.#warn({ code: 'SHADOWED', message, filePath });
    }
    this.#compared.add(found.filePath);
  }
}
