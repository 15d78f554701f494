import { doubled, type Tokens } from '../syntax/tokens.ts';

export const UNKNOWN = -1;

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const COMMA = 44;
const SEMICOLON = 59;

/** Lines as JavaScript and source maps count them, which also end at U+2028 and U+2029. The array is off the heap. */
export function lineStartsOf(text: string): Int32Array {
  let starts: Int32Array = new Int32Array(64);
  let count = 1;
  for (const ending = /\r\n?|[\n\u2028\u2029]/g; ending.test(text); ) {
    if (count === starts.length) starts = doubled(starts);
    starts[count++] = ending.lastIndex;
  }
  return starts.subarray(0, count);
}

/**
 * For each token, its offset in the source, or UNKNOWN.
 * It reads the source map's mappings as it goes, because a decoded map takes about 30 times the size of the source.
 */
export function originsOf(tokens: Tokens, mappings: string, sourceLines: Int32Array): Int32Array {
  const digits = new Uint8Array(128);
  for (let digit = 0; digit < BASE64.length; digit++) digits[BASE64.charCodeAt(digit)] = digit;
  const { starts, ends, count } = tokens;
  const lines = lineStartsOf(tokens.code);
  const origins = new Int32Array(count).fill(UNKNOWN);
  // The generated column, the source's index, line and column, and a name. Each is stored as a difference.
  const fields = new Int32Array(5);
  let line = 0;
  let token = 0;
  let field = 0;
  let value = 0;
  let shift = 0;
  for (let at = 0; at <= mappings.length; at++) {
    const char = at < mappings.length ? mappings.charCodeAt(at) : SEMICOLON;
    if (char !== COMMA && char !== SEMICOLON) {
      const digit = digits[char] as number;
      value |= (digit & 31) << shift;
      shift += 5;
      if (digit & 32) continue;
      (fields[field++] as number) += value & 1 ? -(value >>> 1) : value >>> 1;
      value = 0;
      shift = 0;
      continue;
    }
    if (field > 1) {
      const offset = (lines[line] as number) + (fields[0] as number);
      while (token < count && (starts[token] as number) < offset) token++;
      // A comment that oxc writes before a token, such as `@__PURE__`, takes its mapping.
      const isAtToken =
        starts[token] === offset || (offset >= (ends[token - 1] ?? 0) && tokens.code.startsWith('/*', offset));
      if (isAtToken) origins[token] = (sourceLines[fields[2] as number] as number) + (fields[3] as number);
    }
    field = 0;
    if (char === SEMICOLON) {
      line++;
      fields[0] = 0;
    }
  }
  return origins;
}

/**
 * Keeps the longest run of origins that never goes back, and forgets the others.
 * A token that the compiler moved up would otherwise push all the code after it down.
 */
export function forgetMoved(origins: Int32Array): void {
  // The last token of the best run of each length, and the token before each.
  const lasts = new Int32Array(origins.length);
  const previous = new Int32Array(origins.length);
  let longest = 0;
  for (let index = 0; index < origins.length; index++) {
    const origin = origins[index] as number;
    if (origin === UNKNOWN) continue;
    let low = 0;
    let high = longest;
    for (let probe = high - 1; low < high; probe = (low + high) >> 1) {
      if ((origins[lasts[probe] as number] as number) <= origin) low = probe + 1;
      else high = probe;
    }
    previous[index] = low > 0 ? (lasts[low - 1] as number) : UNKNOWN;
    lasts[low] = index;
    if (low === longest) longest++;
  }
  let kept = longest > 0 ? lasts[longest - 1] : UNKNOWN;
  for (let index = origins.length - 1; index >= 0; index--) {
    if (index === kept) kept = previous[index];
    else origins[index] = UNKNOWN;
  }
}
