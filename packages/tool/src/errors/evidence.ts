import { basename } from 'node:path';
import type { LoadOptions } from '@proloader/core';
import { Excerpts, type Span } from '../output/excerpt.ts';
import { Sources } from '../places/sources.ts';
import { Secrets } from '../secrets/secrets.ts';
import { DISTINCTIVE_LENGTH } from '../secrets/spans.ts';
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

  /** A message without the secrets that it may quote: the known ones, and those that its file seems to hold. */
  scrub(message: string, { filePath, line }: Place): string {
    if (!filePath) return this.secrets.scrub(message);
    const file = this.excerptsOf(filePath);
    const words = file ? hiddenWords(file, line) : [];
    return message
      .split(filePath)
      .map((part) => this.secrets.scrub(part, words))
      .join(filePath);
  }
}

/** The strings in all that a file hides, and each hidden word of one line, whose quotes may be the fault. */
function hiddenWords(file: Excerpts, line: number | undefined): string[] {
  const hiddenTexts = (within: Span): string[] =>
    file
      .hiddenIn(within)
      .map(({ start, end }) => file.text.slice(Math.max(start, within.start), Math.min(end, within.end)));
  const span = line ? file.lines[line - 1] : undefined;
  const strings = hiddenTexts({ start: 0, end: file.text.length })
    .flatMap((text) => [...text.matchAll(/(["'`])(.*?)\1/g)].map((match) => match[2] ?? ''))
    .filter((string) => string.length >= DISTINCTIVE_LENGTH);
  const words = (span ? hiddenTexts(span) : []).flatMap((text) =>
    [/[^\s"'`,;{}[\]()]{4,}/g, /[\w$]{4,}/g].flatMap((pattern) => text.match(pattern) ?? []),
  );
  return [...strings, ...words];
}

/** By error. It is kept apart, so that logging an error shows none of it. */
export const evidenceOf: WeakMap<object, Evidence> = new WeakMap();
