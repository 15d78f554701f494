// Matches keys as variables do: `db.password` is also `dbPassword` and `DB_PASSWORD`.
import { type KeyPath, parseKeyPath } from '@proloader/core';

const WORD_BREAK = /[\s._-]+|(?<=[\p{Ll}\d])(?=\p{Lu})/u;

// A path is matched as one string, with a space between words and a newline after each key.
const ANY_BREAK = '[ \\n]?';
const ANY_KEY = '(?<![^ \\n])[^\\n]+(?![^ \\n])';

const wordsOf = (key: string | number): string[] => String(key).split(WORD_BREAK).filter(Boolean);

/** A key without its case and its separators. */
export const plainName = (key: string | number): string => wordsOf(key).join('').toLowerCase();

export class SecretPattern {
  /** The plain names of the keys under which a file can write the secret. Empty for a pattern such as `*`. */
  readonly names: string[];
  readonly #keys: KeyPath;
  readonly #matcher: RegExp;

  constructor(pattern: string) {
    this.#keys = parseKeyPath(pattern);
    const letters = (key: string | number): string[] =>
      [...plainName(key)].map((letter) => `\\u{${letter.codePointAt(0)?.toString(16)}}`);
    const parts = this.#keys.flatMap((key) => (key === '*' ? ANY_KEY : letters(key)));
    this.#matcher = new RegExp(`^${parts.join(ANY_BREAK)}\\n`, 'iu');

    const words = this.#keys.filter((key) => !/^(\*|\d+)$/.test(String(key))).flatMap(wordsOf);
    this.names = words.map((_, start) => plainName(words.slice(start).join('')));
  }

  /** True also for a key on the way to the secret. */
  touches(path: KeyPath): boolean {
    return this.covers([...path, ...this.#keys.slice(path.length)]);
  }

  /** True for the secret, and for all within it. A `*` in the path stands for any key. */
  covers(path: KeyPath): boolean {
    const keys = path.map((key, index) => (key === '*' ? (this.#keys[index] ?? key) : key));
    return this.#matcher.test(keys.map((key) => `${wordsOf(key).join(' ') || '_'}\n`).join(''));
  }
}
