// The one place that decides what is hidden. Values pass `mask`, messages `scrub`, and the text of files `excerpts`.
import { extname } from 'node:path';
import { inspect, types } from 'node:util';
import { EXTENSIONS } from '@proloader/common/formats';
import { isContainer, isPlainObject } from '@proloader/common/values';
import { type KeyPath, nearestName } from '@proloader/core';
import { Excerpts, HIDDEN, hideSpans } from '../output/excerpt.ts';
import { settingAt } from '../places/setting.ts';
import type { Setup } from '../types/setup.ts';
import { DISTINCTIVE_LENGTH, findCopies, findParts } from './copies.ts';
import { plainName, SecretPattern } from './patterns.ts';
import { findGenerated, findMentions, findValues } from './spans.ts';

const CODE: readonly string[] = [...EXTENSIONS.javascript, ...EXTENSIONS.typescript];
const KEYS_AND_CALLS = /(?<![\w$.-])[\w$.-]+(?=\(|["']?:\s| = )|process\.env\W/g;
const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null, showHidden: true };

/** Hides the values at a tool's `secrets` patterns, and the copies of those that it has learned. */
export class Secrets {
  readonly #setup: Setup;
  readonly #patterns: SecretPattern[];
  readonly #names: Set<string>;
  readonly #values = new Set<string>();
  /** Text that may be a secret. Only messages are searched for it. */
  readonly #suspects = new Set<string>();

  constructor(setup: Setup) {
    this.#setup = setup;
    this.#patterns = setup.secrets.map((pattern) => new SecretPattern(pattern));
    this.#names = new Set(this.#patterns.flatMap(({ names }) => names));
  }

  /** True for a secret, and for all within one. */
  covers(path: KeyPath): boolean {
    const setting = settingAt(path, this.#setup);
    return this.#patterns.some((pattern) => pattern.covers(setting) || pattern.covers(path));
  }

  /** True also for what may hold a secret. */
  touches(path: KeyPath): boolean {
    const setting = settingAt(path, this.#setup);
    return this.#patterns.some((pattern) => pattern.touches(setting));
  }

  /** True for a key that has the name of a secret, or a misspelling of one. */
  resembles(key: string | number): boolean {
    return nearestName(plainName(key), this.#names) !== undefined;
  }

  /** Notes the secrets in `value`, which stands at `path`. */
  learn(value: unknown, path: KeyPath = [], ancestors: unknown[] = []): void {
    if (this.#patterns.length === 0 || ancestors.includes(value) || ArrayBuffer.isView(value)) return;
    if (isContainer(value) && !(value instanceof URL)) {
      for (const [key, item] of entriesOf(value)) {
        this.#add(this.#gluedSecret(key, path));
        this.learn(item, [...path, key], [...ancestors, value]);
      }
    } else if (value && typeof value !== 'boolean' && typeof value !== 'function') {
      this.#add(this.covers(path) ? String(value) : this.#gluedSecret(String(value), path));
    }
  }

  /** A copy of `value`, which stands at `path`, with its secrets hidden. */
  mask(value: unknown, path: KeyPath = [], copies: Map<unknown, unknown> = new Map()): unknown {
    if (this.#patterns.length === 0 || value === undefined) return value;
    if (this.covers(path)) return HIDDEN;
    if (typeof value === 'string') return hideSpans(value, findCopies(value, this.#distinctive()));
    if (!isContainer(value) || ArrayBuffer.isView(value)) return value;
    if (copies.has(value)) return copies.get(value);

    const copy = Array.isArray(value) ? [] : {};
    const withAncestors = new Map(copies).set(value, copy);
    for (const [key, item] of entriesOf(value)) {
      const masked = this.mask(item, [...path, key], withAncestors);
      Object.defineProperty(copy, this.#maskKey(key, path), { value: masked, enumerable: true, configurable: true });
    }
    if (Array.isArray(value) || isPlainObject(value) || inspect(copy, IN_FULL).includes(HIDDEN)) return copy;
    // An instance may show more than its entries.
    return findCopies(inspect(value, IN_FULL), this.#distinctive()).length > 0 ? HIDDEN : value;
  }

  /** A key can hold a secret too. */
  maskPath(path: KeyPath): (string | number)[] {
    return path.map((key, depth) => (typeof key === 'string' ? this.#maskKey(key, path.slice(0, depth)) : key));
  }

  /** A message without any part of a secret. `path` is the key that a validator's message is about. */
  scrub(message: string, path?: KeyPath): string {
    const isAboutSecret = path && this.touches(path);
    // A validator may quote a short value, or one that it has converted.
    const echo = /(?<= but received |\(was )(?:["'{[].*["'}\]]|-?\d[\d.e+]*)/s;
    const text = isAboutSecret ? message.replace(echo, HIDDEN) : message;
    const wholes = [...(isAboutSecret ? this.#values : this.#distinctive()), ...this.#suspects];
    return hideSpans(text, [...findCopies(text, wholes), ...findParts(text, wholes)]);
  }

  /** True where logging `value` could show a secret. */
  isShownBy(value: unknown): boolean {
    const text = inspect(value, IN_FULL);
    return this.scrub(text) !== text || findCopies(text, this.#values).length > 0;
  }

  /**
   * A file's text as it may be shown. Undefined where it may hold a secret and does not parse, because then
   * it is not certain which part that is. Later messages quote nothing that was hidden here.
   */
  excerpts(text: string, filePath: string, parses: () => boolean = () => true): Excerpts | undefined {
    if (this.#patterns.length === 0) return new Excerpts(text, []);
    const isAllSecret = this.#patterns.some(({ names }) => names.length === 0);
    const values = isAllSecret ? [{ start: 0, end: text.length }] : findValues(text, this.#names);
    const [generated, copies] = [findGenerated(text), findCopies(text, this.#distinctive())];
    const doubtful = [...values, ...generated, ...(isAllSecret ? [] : findMentions(text, this.#names))];
    const isBroken = doubtful.length + copies.length > 0 && !parses();
    // Code can pass a string to a secret in ways that no search follows.
    const hidden = isBroken ? doubtful : [...values, ...(CODE.includes(extname(filePath)) ? generated : [])];
    for (const { start, end } of hidden) this.#suspect(text.slice(start, end));
    return isBroken ? undefined : new Excerpts(text, [...hidden, ...copies]);
  }

  #suspect(hidden: string): void {
    const literals = hidden.replace(KEYS_AND_CALLS, ' ');
    // Of an unquoted `abc-def`, an error in code quotes the first name only.
    for (const word of [/[^\s"'`,;:={}[\]()]{4,}/g, /(?<![\w.-])\w{4,}/g].flatMap(
      (pattern) => literals.match(pattern) ?? [],
    )) {
      if (this.#names.has(plainName(word))) continue;
      // The text may name the variable that holds the secret.
      const variable = Object.hasOwn(process.env, word) ? process.env[word] : undefined;
      if ((variable ?? word).length >= 4) this.#suspects.add(variable ?? word);
    }
  }

  /** Without the space after its colon, YAML reads `token:abc` as one string or key. */
  #gluedSecret(text: string, path: KeyPath): string | undefined {
    const [, key, secret] = /^["']?([\w.-]+)["']?[\s:=;]+(\S.*)$/s.exec(text) ?? [];
    return key && !this.covers(path) && this.#names.has(plainName(key)) && this.covers([...path, key])
      ? secret
      : undefined;
  }

  #maskKey(key: string, parent: KeyPath): string {
    const secret = this.#gluedSecret(key, parent);
    return secret ? key.slice(0, -secret.length) + HIDDEN : key;
  }

  #add(secret: string | undefined): void {
    if (!secret) return;
    const spellings = [secret, JSON.stringify(secret).slice(1, -1), ...secret.split(/[\r\n]/)];
    for (const spelling of spellings) if (spelling.trim()) this.#values.add(spelling.trim());
  }

  #distinctive(): string[] {
    return [...this.#values].filter((value) => value.length >= DISTINCTIVE_LENGTH);
  }
}

function entriesOf(container: object): [string, unknown][] {
  if (types.isMap(container)) return Array.from(container, ([key, item]) => [String(key), item]);
  return Object.entries(types.isSet(container) ? [...container] : container);
}
