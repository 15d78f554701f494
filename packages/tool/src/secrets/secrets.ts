import { type KeyPath, matchesKeyPattern, parseKeyPath } from '@proloader/core';
import { HIDDEN, type Span } from '../output/excerpt.ts';
import { isPlainObject, settingAt } from '../support/key-paths.ts';
import { DISTINCTIVE_LENGTH, findCopies, findSecretSpans } from './spans.ts';

/** The key under which a pattern's values are written. Undefined for a pattern such as `*`. */
const nameIn = (keys: KeyPath): string | undefined =>
  keys.findLast((key): key is string => typeof key === 'string' && !/^(\*|\d+)$/.test(key));

/** Hides the values at a tool's `secrets` patterns: in a config's value, in a message and in a file's text. */
export class Secrets {
  readonly #patterns: string[];
  readonly #parsed: KeyPath[];
  readonly #values = new Set<string>();

  /** `configs` are values whose secrets may turn up elsewhere. */
  constructor(patterns: readonly string[], configs: unknown[] = []) {
    this.#patterns = [...patterns];
    this.#parsed = patterns.map(parseKeyPath);
    for (const config of configs) this.learn(config);
  }

  /** True for a secret, and for all within one. */
  covers(path: KeyPath): boolean {
    const setting = settingAt(path);
    return this.#patterns.some((pattern, index) =>
      matchesKeyPattern(pattern, setting.slice(0, this.#parsed[index]?.length)),
    );
  }

  /** True also for what may hold a secret. */
  touches(path: KeyPath): boolean {
    const setting = settingAt(path);
    return this.#parsed.some((keys) => this.covers([...setting, ...keys.slice(setting.length)]));
  }

  /** Notes the secrets in `value`, which stands at `path`. */
  learn(value: unknown, path: KeyPath = [], ancestors: unknown[] = []): void {
    if (!this.touches(path) || ancestors.includes(value)) return;
    if (typeof value === 'object' && value !== null) {
      for (const [key, item] of Object.entries(value)) this.learn(item, [...path, key], [...ancestors, value]);
    } else if (['string', 'number', 'bigint'].includes(typeof value) && this.covers(path)) {
      const text = String(value);
      const spellings = [text, JSON.stringify(text).slice(1, -1), ...text.split(/[\r\n]/)];
      for (const spelling of spellings) if (spelling.trim()) this.#values.add(spelling.trim());
    }
  }

  /** A copy of `value`, which stands at `path`, with its secrets hidden. */
  mask(value: unknown, path: KeyPath = [], copies: Map<unknown, unknown> = new Map()): unknown {
    if (this.#patterns.length === 0 || value === undefined) return value;
    if (this.covers(path)) return HIDDEN;
    if (typeof value === 'string') return this.scrub(value);
    if (typeof value !== 'object' || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    const entries = Object.entries(value);
    const isData = Array.isArray(value) || isPlainObject(value);
    if (!isData && !entries.some(([key]) => this.touches([...path, key]))) return value;

    const copy = Array.isArray(value) ? [] : {};
    const withAncestors = new Map(copies).set(value, copy);
    for (const [key, item] of entries) {
      Object.defineProperty(copy, key, { value: this.mask(item, [...path, key], withAncestors), enumerable: true });
    }
    return copy;
  }

  /** Hides each copy of a secret that is too long to be there by chance, and of `words`. */
  scrub(text: string, words: Iterable<string> = []): string {
    const copies = findCopies(text, [...this.#distinctive(), ...words]);
    return copies.reduceRight((rest, { start, end }) => rest.slice(0, start) + HIDDEN + rest.slice(end), text);
  }

  /** A validator's message about `path`, without the value that it may quote. */
  scrubIssue(message: string, path: KeyPath): string {
    if (!this.touches(path)) return this.scrub(message);
    // A validator may quote a value after it has trimmed, converted or shortened it.
    const echo = /(?<= but received |\(was )(?:["'{[].*["'}\]]|-?\d[\d.e+]*)/s;
    return this.scrub(message.replace(echo, HIDDEN), this.#values);
  }

  /** Where a file's text may hold a secret. `moreNames` are keys to treat as secret too. */
  spansIn(text: string, moreNames: string[] = []): Span[] {
    const names = this.#parsed.map(nameIn);
    if (names.includes(undefined)) return [{ start: 0, end: text.length }];
    return findSecretSpans(text, [...(names as string[]), ...moreNames], this.#distinctive());
  }

  #distinctive(): string[] {
    return [...this.#values].filter((value) => value.length >= DISTINCTIVE_LENGTH);
  }
}

/** The secrets of a config that has loaded, with those that its layers overrode. */
export function secretsOf(
  patterns: readonly string[],
  config: { value: unknown; layers: { value: unknown }[] },
): Secrets {
  return new Secrets(patterns, [config.value, ...config.layers.map(({ value }) => value)]);
}
