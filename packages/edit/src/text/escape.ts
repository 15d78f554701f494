/** Control characters, line separators and the byte-order mark: unseen, and unsafe in some format. */
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/gu;

export function hasInvisible(value: string): boolean {
  return value.search(INVISIBLE) !== -1;
}

/** A double-quoted string, with only the escapes that JSON, JavaScript, YAML and TOML share. */
export function doubleQuoted(value: string): string {
  const toEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(INVISIBLE, toEscape);
}

/** Unlike `String`, it keeps the sign of zero. */
export function printNumber(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}
