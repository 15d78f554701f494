import { endOfMatch } from '@proloader/common/sticky';

const LINE_COMMENT = /.*/y;
const WORD = /[^\s"',:=;#[\]{}/]+|[\s\S]/y;

/** A string that is not closed ends with its line. */
function endOfString(text: string, start: number): number {
  for (let index = start + 1; index < text.length; index++) {
    const character = text[index];
    if (character === text[start]) return index + 1;
    if (character === '\n' || character === '\r') return index;
    if (character === '\\') index += text.startsWith('\r\n', index + 1) ? 2 : 1;
  }
  return text.length;
}

export const isComment = (text: string, start: number): boolean =>
  text[start] === '/' && (text[start + 1] === '/' || text[start + 1] === '*');

/** The end of the string, comment, word or single character at `start`, in JSON or JSON5 that need not be valid. */
export function endOfToken(text: string, start: number): number {
  const first = text[start] as string;
  if (first === '"' || first === "'") return endOfString(text, start);
  if (' \n,:[]{}'.includes(first)) return start + 1;
  if (!isComment(text, start)) return endOfMatch(WORD, text, start);
  if (text[start + 1] === '/') return endOfMatch(LINE_COMMENT, text, start);
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? text.length : close + 2;
}
