/** Yields the range inside the quotes of each string. A pattern for whole strings would overflow on a big one. */
function* strings(text: string): Generator<[start: number, end: number]> {
  // Comments are matched too, so that a quote inside one starts no string.
  const opening = /["']|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    if (match[0].startsWith('/')) continue;
    let end = opening.lastIndex;
    for (; end < text.length && text[end] !== match[0] && text[end] !== '\n'; end++) {
      if (text[end] === '\\') end += text.startsWith('\r\n', end + 1) ? 2 : 1;
    }
    if (text[end] === match[0]) yield [opening.lastIndex, end];
    opening.lastIndex = end + 1;
  }
}

/** json5 prints a warning for a line or paragraph separator in a string, unless it is escaped. */
export function escapeSeparators(text: string): string {
  if (!/[\u2028\u2029]/.test(text)) return text;
  const escaped = (found: string): string => (found.length > 1 ? found : `\\u${found.charCodeAt(0).toString(16)}`);
  let [result, copied] = ['', 0];
  for (const [start, end] of strings(text)) {
    const content = text.slice(start, end);
    if (!/[\u2028\u2029]/.test(content)) continue;
    result += text.slice(copied, start) + content.replace(/\\[\s\S]|[\u2028\u2029]/g, escaped);
    copied = end;
  }
  return result + text.slice(copied);
}

/** JSON5 drops a backslash that escapes nothing, which would spoil a Windows path or a pattern in silence. */
export function findStrayBackslash(text: string): number {
  if (!text.includes('\\')) return -1;
  for (const [start, end] of strings(text)) {
    for (let index = start; index < end; index++) {
      if (text[index] === '\\' && !'"\'\\/bfnrtu\r\n'.includes(text.charAt(++index))) return index - 1;
    }
  }
  return -1;
}

/** The bytes that json5 takes beyond `JSON.parse`. It joins a string one character at a time, and V8 keeps each join. */
export function extraSizeInJson5(text: string): number {
  const [JOIN, SHORTEST_JOINED, SHORT_STRING, ARRAY_ROOM, OBJECT_ROOM, ITEM_ROOM] = [32, 13, 24, 128, 24, 12];
  const colon = /\s*:/y;
  let [size, longestKey, outside] = [0, 0, 0];
  const addPunctuation = (end: number): void => {
    for (; outside < end; outside++) {
      if (text[outside] === '[' && text[outside + 1] !== ']') size += ARRAY_ROOM;
      if (text[outside] === '{' && text[outside + 1] !== '}') size += OBJECT_ROOM;
      if (text[outside] === ',') size += ITEM_ROOM;
    }
  };
  for (const [start, end] of strings(text)) {
    addPunctuation(start);
    outside = end;
    const joins = Math.max(0, end - start - SHORTEST_JOINED + 1);
    colon.lastIndex = end + 1;
    // The joins of a key are dropped when it is stored.
    if (colon.test(text)) longestKey = Math.max(longestKey, joins);
    else size += joins * JOIN + (end - start > 1 ? SHORT_STRING : 0);
  }
  addPunctuation(text.length);
  return size + longestKey * JOIN;
}
