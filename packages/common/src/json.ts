// What a JSON parser reads without a word, and not as it is written.
import { COMMENT, STRING } from './json-keys.ts';
import { startsWith } from './key-paths.ts';
import type { Mistake } from './mistakes.ts';

export const LONG_INTEGER: Mistake = [
  'this integer is too large for a JavaScript number, which would change its digits.',
  'Put it in quotes.',
];
const REPEATED_KEY: Mistake = ['this object has this key already, and only one could count.', 'Join the two.'];

/** True for the spelling of an integer beyond 2⁵³. */
export const isLongInteger = (text: string): boolean =>
  text.length > 15 && /^[-+]?(?:\d+|0x[\da-f]+|0o[0-7]+)$/i.test(text) && BigInt(text.replace(/^[-+]/, '')) > 2n ** 53n;

function nameOf(key: string): string {
  const name = /^["']/.test(key) ? key.slice(1, -1) : key;
  const decode = (found: string): string =>
    /^\\(u....|[bfnrt])$/.test(found) ? JSON.parse(`"${found}"`) : found.slice(1);
  return name.includes('\\') ? name.replace(/\\(?:u[\da-f]{4}|.)/gi, decode) : name;
}

/** The first repeated key or long integer in valid JSON or JSON5. Only those at or around the key `part` count. */
export function findMisreading(text: string, part: readonly string[] = []): [offset: number, Mistake] | undefined {
  // For each open object its keys so far, and for an array nothing.
  const open: (Set<string> | undefined)[] = [];
  const keyPath: string[] = [];
  let [previous, offset] = ['', 0];
  for (const { 0: token, index } of text.matchAll(new RegExp(`${STRING}|${COMMENT}|[^\\s"'/,:[\\]{}]+|\\S`, 'g'))) {
    if (token[0] === '/') continue;
    if (token === ':') {
      const [key, keys] = [nameOf(previous), open.at(-1)];
      keyPath[open.length - 1] = key;
      const counts = startsWith(keyPath, part) || startsWith(part, keyPath);
      // People write "//" for comments.
      if (keys?.has(key) && key !== '//' && counts) return [offset, REPEATED_KEY];
      keys?.add(key);
    } else if (token === '{' || token === '[') {
      keyPath[open.push(token === '{' ? new Set() : undefined) - 1] = '';
    } else if (token === '}' || token === ']') {
      open.pop();
      keyPath.length = open.length;
    } else if (isLongInteger(token) && startsWith(keyPath, part)) return [index, LONG_INTEGER];
    previous = token;
    offset = index;
  }
  return undefined;
}
