import { basename } from 'node:path';
import type { LoadOptions } from '@proloader/core';
import { Excerpts } from '../output/excerpt.ts';
import { Sources } from '../places/sources.ts';
import { Secrets } from '../secrets/secrets.ts';
import type { Setup } from '../types/setup.ts';
import type { Place } from './place.ts';

/** What is known about an error, beside what it carries itself. */
export class Evidence {
  readonly sources: Sources;
  readonly secrets: Secrets;
  readonly options: LoadOptions<unknown>;
  /** Keys that look like misspelt secrets. */
  readonly suspects: string[] = [];
  readonly #variableFiles: readonly string[];
  readonly #excerpts = new Map<string, Excerpts>();

  /** `seen` are the values that the load had met. */
  constructor(setup?: Setup, seen: unknown[] = []) {
    this.options = setup?.options ?? {};
    this.#variableFiles = setup?.variableFiles ?? [];
    this.sources = new Sources(setup?.name);
    this.secrets = new Secrets(setup?.secrets ?? [], [this.options.defaults, this.options.overrides, ...seen]);
  }

  /** Undefined for a .env file, whose lines also hold the secrets of other programs. */
  excerptsOf(filePath: string): Excerpts | undefined {
    const isVariables = [...this.#variableFiles, '.env'].some((file) => basename(file) === basename(filePath));
    const text = isVariables ? undefined : this.sources.textOf(filePath);
    if (text !== undefined && !this.#excerpts.has(filePath)) {
      this.#excerpts.set(filePath, new Excerpts(text, this.secrets.spansIn(text, this.suspects)));
    }
    return this.#excerpts.get(filePath);
  }

  /** A message without the secrets that it may quote: the known ones, and the hidden words of its own line. */
  scrub(message: string, { filePath, line }: Place): string {
    const file = filePath && line ? this.excerptsOf(filePath) : undefined;
    const span = file?.lines[(line as number) - 1];
    const hidden = file && span ? file.hiddenIn(span) : [];
    const words = hidden
      .map(({ start, end }) => file?.text.slice(Math.max(start, span?.start ?? 0), Math.min(end, span?.end ?? 0)) ?? '')
      .flatMap((part) => [...(part.match(/[^\s"'`,;{}[\]()]{4,}/g) ?? []), ...(part.match(/[\w$]{4,}/g) ?? [])]);
    const parts = filePath ? message.split(filePath) : [message];
    return parts.map((part) => this.secrets.scrub(part, words)).join(filePath);
  }
}

/** By error. It is kept apart, so that logging an error shows none of it. */
export const evidenceOf: WeakMap<object, Evidence> = new WeakMap();
