// The one place that decides what is hidden. Values pass `mask`, messages `clear`, and files `mayBeIn`.
import { types } from 'node:util';
import { attempt, remembered } from '@proloader/common/calls';
import { valueAt } from '@proloader/common/key-paths';
import { HIDDEN, URL_PASSWORD } from '@proloader/common/secrets';
import { defaultPrefix } from '@proloader/common/spelling';
import { isContainer, isPlainObject } from '@proloader/common/values';
import { type KeyPath, ProloadError, parseKeyPath } from '@proloader/core';
import { inspectInFull } from '../output/terminal.ts';
import type { Setup } from '../types/setup.ts';
import { SecretKeys, Visits } from './keys.ts';

/** So many characters of a secret are unlikely to stand anywhere by chance. */
const DISTINCTIVE = 6;
/** All of a reference but its fallback. The name of a variable is no secret. */
const REFERENCE = /\$\{\w+(?:\}|:?\?[^}]*\}|:?[-+](.*)\})/g;

const VARIABLE_NAME: RegExp = /^[A-Z]+(?:_[A-Z]+)+$/;

function entriesOf(container: object): [string | number, unknown][] {
  if (types.isMap(container)) return Array.from(container, ([key, item]) => [String(key), item]);
  if (types.isSet(container) || Array.isArray(container)) return [...[...container].entries()];
  // A config's getter or proxy may throw.
  return (attempt(() => Object.keys(container)) ?? []).map((key) => [key, attempt(() => Reflect.get(container, key))]);
}

const hasMembers = (value: unknown): value is object =>
  isContainer(value) && !ArrayBuffer.isView(value) && !(value instanceof URL);

/** Much faster than a search for `URL_PASSWORD`. */
const mayHavePassword = (text: string): boolean => /:\/\/|passw/i.test(text);

const withoutUrlPasswords = (text: string): string =>
  mayHavePassword(text) ? text.replace(URL_PASSWORD, HIDDEN) : text;

/** The secrets that a call has met. */
export class Secrets {
  readonly keys: SecretKeys;
  /** Each in the spellings that a message or a URL gives it. */
  readonly #values = new Set<string>();
  /** The distinctive ones, by their first characters. */
  readonly #byStart = new Map<string, string[]>();
  /** Unknown keys that go on after a secret's name, each with the start that may be shown. */
  readonly #cuts = new Map<string, string>();
  readonly #learnt: Visits<true>;
  /** What stands between a secret's name and its value, where a slip has made one string of them. */
  readonly #glue: RegExp;

  /** In a config that has failed, any mark or a space may stand for a colon. */
  constructor(setup: Setup, hasFailed = false) {
    this.keys = new SecretKeys(setup);
    this.#learnt = new Visits(this.keys);
    this.#glue = hasFailed
      ? /^-*["']?([\w.-]+)["']?(?:\s*[:=;]\s*|\W*\s(?=\S+$))(.+)/s
      : /^-*["']?([\w.-]+)["']?[:=](\S.*)/s;
  }

  add(secret: string): void {
    const literal = secret.replace(REFERENCE, '\n$1\n');
    const encoded = attempt(() => encodeURIComponent(literal)) ?? '';
    for (const spelling of [literal, JSON.stringify(literal).slice(1, -1), encoded, ...literal.split(/[\r\n]/)]) {
      const value = spelling.trim();
      if (!value || this.#values.has(value)) continue;
      this.#values.add(value);
      const start = value.slice(0, DISTINCTIVE);
      if (start.length === DISTINCTIVE) remembered(this.#byStart, start, (): string[] => []).push(value);
    }
  }

  /** Without the space after its colon, YAML reads `token:abc` as one key. A few more letters only make a word. */
  cutUnknown(key: string): void {
    const rest = this.keys.afterName(key);
    if (/^[a-z_-]{0,5}$/i.test(rest)) return;
    for (const spelling of [key, JSON.stringify(key).slice(1, -1)])
      this.#cuts.set(spelling, `${key.slice(0, -rest.length)}…`);
  }

  /** Notes the secrets in `value`, which stands at `path`. With `isSecret`, that is all of it. */
  learn(value: unknown, path: KeyPath = [], isSecret = false): void {
    const visits = isSecret ? new Visits<true>(this.keys) : this.#learnt;
    const visit = (item: unknown, keys: KeyPath): void => {
      if (/string|number|bigint/.test(typeof item) || item instanceof URL) {
        if (isSecret || this.keys.isSecret(keys, item)) this.add(String(item));
        this.#learnText(String(item), keys);
      }
      if (!hasMembers(item) || visits.earlier(item, keys, true)) return;
      for (const [key, member] of entriesOf(item)) {
        if (typeof key === 'string') this.#learnText(key, keys);
        visit(member, [...keys, key]);
      }
    };
    visit(value, path);
  }

  /** `value`, which stands at `path`, or a copy of it with its secrets hidden. */
  mask(value: unknown, path: KeyPath = []): unknown {
    const visits = new Visits<{ shown: unknown }>(this.keys);
    let hidesSome = false;
    const hide = (shown: string): string => {
      hidesSome = true;
      return shown;
    };
    const visit = (item: unknown, keys: KeyPath): unknown => {
      if (item !== undefined && this.keys.isSecret(keys, item)) return hide(HIDDEN);
      if (typeof item === 'string' || item instanceof URL) {
        const text = withoutUrlPasswords(String(item));
        return this.#allIn(text).length > 0 ? hide(HIDDEN) : text === String(item) ? item : hide(text);
      }
      if (!hasMembers(item)) return item;
      const copy = Array.isArray(item) ? [] : {};
      const result: { shown: unknown } = { shown: copy };
      const earlier = visits.earlier(item, keys, result);
      if (earlier) return earlier.shown;

      let isSame = true;
      for (const [key, member] of entriesOf(item)) {
        const [name, shown] = [typeof key === 'string' ? this.#maskKey(key) : key, visit(member, [...keys, key])];
        isSame &&= name === key && Object.is(shown, member);
        const descriptor = { value: shown, enumerable: true, configurable: true };
        Object.defineProperty(copy, name === key ? key : hide(String(name)), descriptor);
      }
      // An instance may show more than its entries.
      const text = !isSame || Array.isArray(item) || isPlainObject(item) ? '' : inspectInFull(item);
      if (isSame) result.shown = this.#withoutWholes(text) === text ? item : hide(HIDDEN);
      return result.shown;
    };
    const masked = visit(value, path);
    return hidesSome ? masked : value;
  }

  /** A key can hold a secret too. */
  maskPath(path: KeyPath): (string | number)[] {
    return path.map((key) => (typeof key === 'string' ? this.#maskKey(key) : key));
  }

  /** A message without any secret, or any long part of one. With `isAboutSecret`, short ones count too. */
  clear(message: string, isAboutSecret = false): string {
    let text = message;
    for (const [key, start] of this.#cuts) text = text.replaceAll(key, () => start);
    // Its author may have cut what it quotes.
    return this.#withoutWholes(text).replace(/\w[^\s"'`…]*/g, (run) => {
      const part = run.replace(/\W+$/, '');
      return (isAboutSecret && this.#values.has(part)) || this.#isPart(part) ? run.replace(part, HIDDEN) : run;
    });
  }

  /** True for the text of a file of which nothing may be shown. */
  mayBeIn(text: string): boolean {
    return this.#withoutWholes(text) !== text || this.keys.isMentionedIn(text);
  }

  /** A plain word stays, since hiding the key `postgres` would tell what the password is. */
  #maskKey(key: string): string {
    return this.#cuts.get(key) ?? (/^[a-z_-]*$/i.test(key) ? key : this.#withoutWholes(key));
  }

  #withoutWholes(text: string): string {
    const shown = withoutUrlPasswords(text);
    return this.#allIn(shown).reduce((rest, value) => rest.replaceAll(value, HIDDEN), shown);
  }

  #learnText(text: string, path: KeyPath): void {
    for (const password of mayHavePassword(text) ? (text.match(URL_PASSWORD) ?? []) : []) {
      for (const spelling of [password, attempt(() => decodeURIComponent(password)) ?? '']) this.add(spelling);
    }
    const [, key, rest = ''] = this.#glue.exec(text) ?? [];
    if (key && this.keys.isSecret([...path, key], rest)) this.add(rest);
  }

  /** The longest first, since one may hold another. */
  #allIn(text: string): string[] {
    const found: string[] = [];
    for (let index = 0; this.#byStart.size > 0 && index + DISTINCTIVE <= text.length; index++) {
      const candidates = this.#byStart.get(text.slice(index, index + DISTINCTIVE));
      if (candidates) found.push(...candidates.filter((value) => text.startsWith(value, index)));
    }
    return found.sort((first, second) => second.length - first.length);
  }

  /** "password" in a message says nothing of "dev-password-7", but hiding it would. Nor is a variable's name a secret. */
  #isPart(part: string): boolean {
    if (part.length < DISTINCTIVE || /^[A-Z]?[a-z]+$/.test(part) || VARIABLE_NAME.test(part)) return false;
    for (const value of this.#values) if (value.includes(part)) return true;
    return false;
  }
}

/** A load can fail before the variables have become layers, and a config can read those of other programs. */
function learnVariables(secrets: Secrets, { name, variables }: Setup): void {
  const { prefix = defaultPrefix(name), names = {}, processEnv = {} } = variables || {};
  for (const [variable, text = ''] of [process.env, processEnv].flatMap((some) => Object.entries(some))) {
    const key = Object.hasOwn(names, variable) && names[variable];
    const isOurs = variable.toUpperCase().startsWith(prefix.toUpperCase());
    const path = key ? parseKeyPath(key) : [variable.slice(isOurs ? prefix.length : 0)];
    const json = /^\s*[[{"]/.test(text) ? attempt(() => JSON.parse(text)) : undefined;
    // Another program's password may be a word such as "postgres", which this config has for other reasons.
    if (key || isOurs || !/^[a-z]*$|:[a-z]+@/.test(text)) secrets.learn(json ?? text, path);
  }
}

/**
 * The secrets that a call has met, or that a config's code could have read. `seen` are the values that a load has met,
 * and `error` is what it threw.
 */
export function knownSecrets(setup: Setup, seen: unknown[], error?: unknown): Secrets {
  const secrets = new Secrets(setup, error !== undefined);
  const values = new Set([setup.options.defaults, setup.options.overrides, ...seen]);
  for (const value of values) secrets.learn(value);
  // What a config throws may carry its settings.
  if (!(error instanceof ProloadError)) secrets.learn(error);
  learnVariables(secrets, setup);
  // A key that the schema does not know may be a secret that is misspelt, or written at the wrong depth.
  for (const { unknownKey: path } of error instanceof ProloadError ? (error.issues ?? []) : []) {
    if (!path || !secrets.keys.isMentionedIn(String(path.at(-1)))) continue;
    for (const value of values) secrets.learn(valueAt(value, path), path, true);
    secrets.cutUnknown(String(path.at(-1)));
  }
  return secrets;
}

type Loaded = { value: unknown; layers: { value: unknown }[] };

/** The value of a config that has loaded, and what its layers overrode. */
export const valuesIn = ({ value, layers }: Loaded): unknown[] => [value, ...layers.map((layer) => layer.value)];

export const secretsOf = (setup: Setup, config: Loaded): Secrets => knownSecrets(setup, valuesIn(config));

/** Code that throws gives no value, but its text may still say what it assigns to a secret. */
export function learnAssignments(secrets: Secrets, code: string): void {
  for (const [, name = '', value = ''] of code.matchAll(/([\w$]+)["']?\s*[:=](?=([^,;}\n]*))/g)) {
    if (secrets.keys.afterName(`${name}=`) !== '=') continue;
    for (const [, variable, literal = ''] of value.matchAll(/\benv\W+(\w+)|["'`]([^\s"'`]+)["'`]/g)) {
      const isVariable = variable !== undefined || VARIABLE_NAME.test(literal);
      secrets.add(isVariable ? (process.env[variable ?? literal] ?? '') : literal);
    }
  }
}
