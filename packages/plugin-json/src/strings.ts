// Comments are matched too, so that a quote inside one starts no string.
const STRING_OR_COMMENT =
  /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'|\/\/.*|\/\*[\s\S]*?\*\//g;

export function hasOnlyComments(text: string): boolean {
  return text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '').trim() === '';
}

/** json5 prints a warning for a line or paragraph separator in a string, unless it is escaped. */
export function escapeSeparators(text: string): string {
  if (!/[\u2028\u2029]/.test(text)) return text;
  const escaped = (found: string): string => (found.length > 1 ? found : `\\u${found.charCodeAt(0).toString(16)}`);
  return text.replace(STRING_OR_COMMENT, (token) =>
    token.startsWith('/') ? token : token.replace(/\\[\s\S]|[\u2028\u2029]/g, escaped),
  );
}

/** JSON5 drops a backslash that escapes nothing, which would spoil a Windows path or a pattern in silence. */
export function refuseStrayBackslash(text: string): void {
  if (!text.includes('\\')) return;
  for (const { 0: token, index: start } of text.matchAll(STRING_OR_COMMENT)) {
    const stray = token.startsWith('/')
      ? undefined
      : [...token.matchAll(/\\[\s\S]/g)].find(([pair]) => !/\\["'\\/bfnrtu\r\n]/.test(pair));
    if (!stray) continue;
    const lines = text.slice(0, start + stray.index).split('\n');
    const message = `JSON has no escape ${stray[0]}.\nWrite each backslash of this string twice.`;
    throw Object.assign(new SyntaxError(message), { line: lines.length, column: (lines.at(-1) ?? '').length + 1 });
  }
}
