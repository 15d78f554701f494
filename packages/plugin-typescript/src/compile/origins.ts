export const UNKNOWN = -1;

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const COMMA = 44;
const SEMICOLON = 59;

/** Lines as JavaScript and source maps count them, which also end at U+2028 and U+2029. */
export function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (const ending = /\r\n?|[\n\u2028\u2029]/g; ending.test(text); ) starts.push(ending.lastIndex);
  return starts;
}

/** The offsets of each mapping, in the code and in the source. A decoded map would take 30 times the source's size. */
function readMappings(code: string, mappings: string, sourceLines: number[]): [Int32Array, Int32Array] {
  const digits = new Uint8Array(128);
  for (let digit = 0; digit < BASE64.length; digit++) digits[BASE64.charCodeAt(digit)] = digit;
  const lines = lineStartsOf(code);
  // Each takes four digits and a separator.
  const [offsets, origins] = [new Int32Array(mappings.length / 5 + 1), new Int32Array(mappings.length / 5 + 1)];
  // The generated column, the source's index, line and column, and a name. Each is stored as a difference.
  const fields = new Int32Array(5);
  let [count, line, field, value, shift] = [0, 0, 0, 0, 0];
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
      offsets[count] = (lines[line] as number) + (fields[0] as number);
      origins[count++] = (sourceLines[fields[2] as number] as number) + (fields[3] as number);
    }
    field = 0;
    if (char === SEMICOLON) {
      line++;
      fields[0] = 0;
    }
  }
  return [offsets.subarray(0, count), origins.subarray(0, count)];
}

/**
 * Keeps the longest run of origins that never goes back, and forgets the others.
 * A token that the compiler moved up would otherwise push all the code after it down.
 */
function forgetMoved(origins: Int32Array): void {
  // The last of the best run of each length, and the one before each.
  const lasts = new Int32Array(origins.length);
  const previous = new Int32Array(origins.length);
  let longest = 0;
  for (let index = 0; index < origins.length; index++) {
    const origin = origins[index] as number;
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

/** Returns a function that gives each token's offset in the source, or UNKNOWN. Ask it in the order of the code. */
export function originsOf(
  code: string,
  mappings: string,
  sourceLines: number[],
): (lastEnd: number, start: number) => number {
  const [offsets, origins] = readMappings(code, mappings, sourceLines);
  forgetMoved(origins);
  let next = 0;
  return (lastEnd, start) => {
    let origin = UNKNOWN;
    for (; next < offsets.length && (offsets[next] as number) <= start; next++) {
      const offset = offsets[next] as number;
      // A comment that oxc writes before a token, such as `@__PURE__`, takes its mapping.
      if (offset === start || (offset >= lastEnd && code.startsWith('/*', offset))) origin = origins[next] as number;
    }
    return origin;
  };
}
