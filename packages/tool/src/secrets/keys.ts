// Which keys are secrets, and which texts mention one.

import { startsWith } from '@proloader/common/key-paths';
import { underNewName } from '@proloader/common/renames';
import { anySpellingOf, hasSecretName, SECRET_NAMES } from '@proloader/common/secrets';
import { typoCount } from '@proloader/common/spelling';
import { type KeyPath, parseKeyPath } from '@proloader/core';
import { settingAt } from '../places/setting.ts';
import type { Setup } from '../types/setup.ts';

const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\p{N}+/gu;

const wordsOf = (text: string | number): string[] => (String(text).match(WORD) ?? []).map((word) => word.toLowerCase());

const lettersOf = (keys: KeyPath): string => keys.flatMap(wordsOf).join('');

/** Keys are matched as variables are: in one string, with a space between words and a newline after each key. */
const spell = (path: KeyPath): string => path.map((key) => `${wordsOf(key).join(' ') || '_'}\n`).join('');

function toMatcher(pattern: KeyPath): RegExp {
  const parts = pattern.flatMap((key) =>
    key === '*' ? '(?<![^ \\n])[^\\n]+(?![^ \\n])' : [...(lettersOf([key]) || '_')],
  );
  return new RegExp(`^${parts.join('[ \\n]?')}\\n`, 'u');
}

/** A file writes the last key of a pattern, or all of them as one. */
function namesOf(pattern: KeyPath): string[][] {
  const keys = pattern.filter((key) => !/^(\*|\d+)$/.test(String(key)));
  return [wordsOf(keys.at(-1) ?? ''), [lettersOf(keys)]];
}

function isTypoOf(word: string, name: string): boolean {
  const allowed = name.length < 8 ? 1 : 2;
  return Math.abs(word.length - name.length) <= allowed && typoCount(word, name) <= allowed;
}

export class SecretKeys {
  readonly #setup: Setup;
  readonly #patterns: [keys: KeyPath, matcher: RegExp][] = [];
  /** Each is a list of words. A pattern such as `*` gives an empty one, which every text mentions. */
  readonly #names: string[][];
  readonly #anyName: RegExp;

  constructor(setup: Setup) {
    this.#setup = setup;
    const add = (keys: KeyPath): unknown => this.#patterns.push([keys, toMatcher(keys)]);
    // A secret is one under its old name and under its new one.
    for (const keys of setup.secrets.map(parseKeyPath)) new Set([keys, underNewName(keys, setup.renamed)]).forEach(add);
    for (const { from, to } of setup.renamed)
      if (this.isSecret(from, '')) [from, underNewName(to, setup.renamed)].forEach(add);
    const named = this.#patterns.flatMap(([keys]) => namesOf(keys));
    this.#names = [...named, ...(setup.hidesByName ? SECRET_NAMES : [])];
    const spellings = this.#names.map(anySpellingOf).sort((first, second) => second.length - first.length);
    this.#anyName = new RegExp(spellings.filter(Boolean).join('|') || '(?!)', 'iu');
  }

  /** A key that the tool names hides all under it. Any other hides only a simple value, by the key's name. */
  isSecret(path: KeyPath, value: unknown): boolean {
    const goesByName =
      this.#setup.hidesByName && (/string|number|bigint/.test(typeof value) || ArrayBuffer.isView(value));
    return this.#aliasesOf(path).some((alias) => (goesByName && hasSecretName(alias)) || this.#matches(alias, false));
  }

  /** The same for two paths under which the same keys are secrets. */
  stateAt(path: KeyPath): string {
    if (this.isSecret(path, null)) return 'within a secret';
    const setting = settingAt(path, this.#setup);
    const isOnTheWay =
      this.#aliasesOf(setting).some((alias) => this.#matches(alias, true)) ||
      this.#setup.renamed.some(({ from }) => startsWith(from, setting));
    return JSON.stringify([isOnTheWay && setting, this.isSecret(path, ''), this.isSecret([...path, 'key'], '')]);
  }

  /** True for a text that has a secret's name in any spelling, old or mistyped. */
  isMentionedIn(text: string): boolean {
    const all = [...new Set(text.match(/[\p{L}\p{N}_-]+/gu))].flatMap(wordsOf);
    const [letters, words] = [all.join(''), new Set(all)];
    const pairs = all.map((word, index) => word + (all[index + 1] ?? ''));
    const phrases = [...new Set([...words, ...pairs])].filter((phrase) => !/\d/.test(phrase));
    return this.#names.some((name) => {
      const whole = name.join('');
      // A short name, such as "pin", lies inside too many other words.
      const isWritten = name.every((word) => words.has(word)) || (whole.length > 4 && letters.includes(whole));
      return isWritten || phrases.some((phrase) => isTypoOf(phrase, whole));
    });
  }

  /** What follows a secret's name in a key. */
  afterName(key: string): string {
    const match = this.#anyName.exec(key);
    return match ? key.slice(match.index + match[0].length) : '';
  }

  /** A `*` in the path stands for any key. */
  #matches(path: KeyPath, mayGoOn: boolean): boolean {
    return this.#patterns.some(([keys, matcher]) => {
      const filled = path.map((key, index) => (key === '*' ? (keys[index] ?? key) : key));
      return matcher.test(spell(mayGoOn ? [...filled, ...keys.slice(path.length)] : filled));
    });
  }

  /** The path, the setting that it stands for in a block, and that under its new name. */
  #aliasesOf(path: KeyPath): KeyPath[] {
    const setting = settingAt(path, this.#setup);
    const current = underNewName(setting, this.#setup.renamed);
    return current === path ? [path] : [path, setting, current];
  }
}

/**
 * What a walk has made of the objects so far. One that many paths lead to, as in a plugin's graph or a recursive
 * schema, is walked again only where other members of it are secrets.
 */
export class Visits<Result> {
  readonly #keys: SecretKeys;
  readonly #known = new Map<object, { path: KeyPath; state?: string; result: Result }[]>();

  constructor(keys: SecretKeys) {
    this.#keys = keys;
  }

  /** Returns the result of an earlier visit that serves, or else notes this one. */
  earlier(object: object, path: KeyPath, result: Result): Result | undefined {
    const visits = this.#known.get(object) ?? [];
    const state = visits.length > 0 ? this.#keys.stateAt(path) : undefined;
    for (const visit of visits) visit.state ??= this.#keys.stateAt(visit.path);
    const same = visits.find((visit) => visit.state === state);
    if (!same) this.#known.set(object, [...visits, { path, result }]);
    return same?.result;
  }
}
