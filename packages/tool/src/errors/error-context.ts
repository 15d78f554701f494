import { basename } from 'node:path';
import { isInProject } from '@proloader/common/project';
import { isContainer } from '@proloader/common/values';
import type { Excerpts } from '../output/excerpt.ts';
import { directoryOf } from '../places/directory.ts';
import { Sources } from '../places/sources.ts';
import { knownSecrets } from '../secrets/known.ts';
import type { Secrets } from '../secrets/secrets.ts';
import type { Setup } from '../types/setup.ts';
import { issuesIn } from './issues.ts';
import { placeOf } from './place.ts';

/** For an error that no tool threw. */
const NO_TOOL: Setup = { name: '', options: {}, secrets: [], variables: false, renamed: [] };

/** What is known about an error, beside what it carries itself. */
export class ErrorContext {
  readonly setup: Setup;
  readonly sources: Sources;
  readonly secrets: Secrets;
  readonly #excerpts = new Map<string, Excerpts | undefined>();

  /** `seen` are the values that the load had met. */
  constructor(error: unknown, setup: Setup = NO_TOOL, seen: unknown[] = []) {
    this.setup = setup;
    this.sources = new Sources(setup);
    this.secrets = knownSecrets(setup, seen, error);
    if (setup.secrets.length === 0) return;
    // A message can quote these files, so their secrets must be known before it is scrubbed.
    for (const { filePath, variable } of [Object(error), placeOf(error), ...issuesIn(error)]) {
      if (typeof filePath === 'string' && !variable) this.excerptsOf(filePath);
    }
  }

  /** True for a file that an untrusted config may have named in order to see it quoted. */
  isOffLimits(filePath: string): boolean {
    const { options } = this.setup;
    return Boolean(options.dataOnly) && !isInProject(filePath, directoryOf(options));
  }

  /** Undefined for a file whose text is not to be shown. A .env file also holds the secrets of other programs. */
  excerptsOf(filePath: string): Excerpts | undefined {
    if (this.#excerpts.has(filePath)) return this.#excerpts.get(filePath);
    const { files = [] } = this.setup.variables || {};
    const holdsVariables = [...files, '.env'].some((file) => basename(file) === basename(filePath));
    const text = holdsVariables || this.isOffLimits(filePath) ? undefined : this.sources.textOf(filePath);
    const parses = (): boolean => {
      const reading = this.sources.read(filePath, []);
      return reading?.code !== undefined || isContainer(reading?.value);
    };
    this.#excerpts.set(filePath, text === undefined ? undefined : this.secrets.excerpts(text, filePath, parses));
    return this.#excerpts.get(filePath);
  }

  /** A message without the secrets that it may quote. The paths of the error's files stay whole. */
  scrub(message: string, paths: string[] = [...this.#excerpts.keys()]): string {
    const [path, ...others] = paths;
    if (path === undefined) return this.secrets.scrub(message);
    return message
      .split(path)
      .map((part) => this.scrub(part, others))
      .join(path);
  }
}

/** By error. It is kept apart, so that logging an error shows none of it. */
export const contextOf: WeakMap<object, ErrorContext> = new WeakMap();
