import { basename } from 'node:path';
import { splitLines } from '@proloader/common/positions';
import { remembered } from '@proloader/common/remembered';
import { Sources } from '../places/sources.ts';
import { knownSecrets } from '../secrets/known.ts';
import type { Secrets } from '../secrets/secrets.ts';
import type { Setup } from '../types/setup.ts';

/** For an error that no tool threw. */
const NO_TOOL: Setup = { name: '', options: {}, secrets: [], hidesByName: true, variables: false, renamed: [] };

/** What is known about an error, beside what it carries itself. */
export class ErrorContext {
  readonly setup: Setup;
  readonly sources: Sources;
  readonly secrets: Secrets;
  readonly #lines = new Map<string, string[] | undefined>();

  /** `seen` are the values that the load had met. */
  constructor(error: unknown, setup: Setup = NO_TOOL, seen: unknown[] = []) {
    this.setup = setup;
    this.sources = new Sources(setup);
    this.secrets = knownSecrets(setup, seen, error);
  }

  /** Undefined for a file that may hold a secret. A `.env` file holds those of other programs too. */
  linesOf(filePath: string): string[] | undefined {
    return remembered(this.#lines, filePath, () => {
      const [{ files = [] }, name] = [this.setup.variables || {}, basename(filePath)];
      if (/\.env(\.|$)/.test(name) || files.some((file) => basename(file) === name)) return undefined;
      const text = this.sources.textOf(filePath) ?? '';
      return this.secrets.mayBeIn(text) ? undefined : splitLines(text);
    });
  }
}

/** By error. It is kept apart, so that logging an error shows none of it. */
export const contextOf: WeakMap<object, ErrorContext> = new WeakMap();
