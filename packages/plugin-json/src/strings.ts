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
