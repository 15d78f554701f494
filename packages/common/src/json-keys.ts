export const STRING: string = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"|'[^'\\]*(?:\\[\s\S][^'\\]*)*'/.source;
export const COMMENT: string = /\/\/.*|\/\*[\s\S]*?\*\//.source;

/** False where a valid text writes no more keys than its data has. It is much faster than `findMisreading`. */
export function mayRepeatKey(text: string, keyCount: number): boolean {
  let colons = 0;
  for (let index = text.indexOf(':'); index >= 0; index = text.indexOf(':', index + 1)) colons++;
  if (colons === keyCount) return false;
  const upToColon = new RegExp(`(?:[^"'/:]+|${STRING}|${COMMENT})*:?`, 'y');
  let parts = 0;
  for (let end = 0; upToColon.test(text) && upToColon.lastIndex > end; end = upToColon.lastIndex) parts++;
  return parts - 1 !== keyCount;
}
