import { lineAt, lineEnd, lineStart, previousLineEnd, skipBlanks } from './lines.ts';
import type { Text } from './text.ts';

/** What starts a comment. A format with slashes has block comments too. */
export type CommentMark = '/' | '#';

export const SLASH_COMMENT: CommentMark = '/';
export const HASH_COMMENT: CommentMark = '#';

function commentEnd(text: Text, offset: number, mark: CommentMark): number | undefined {
  if (text.charAt(offset) !== mark) return undefined;
  if (mark === HASH_COMMENT) return lineEnd(text, offset);
  const second = text.charAt(offset + 1);
  // JavaScript has two more line endings.
  if (second === '/') return offset + text.slice(offset, lineEnd(text, offset)).search(/[\u2028\u2029]|$/);
  if (second !== '*') return undefined;
  let slash = text.indexOf('/', offset + 3);
  while (slash !== -1 && text.charAt(slash - 1) !== '*') slash = text.indexOf('/', slash + 1);
  return slash === -1 ? undefined : slash + 1;
}

/** The first offset from `offset` on that is neither white space nor in a comment. */
export function skipTrivia(text: Text, offset: number, mark: CommentMark): number {
  for (let end = offset; ; ) {
    const character = text.charAt(end);
    // YAML and TOML take other Unicode spaces for content.
    const isSpace = character === ' ' || (mark === HASH_COMMENT ? /[\t\r\n]/ : /\s/).test(character);
    const next = isSpace ? end + 1 : commentEnd(text, end, mark);
    if (next === undefined) return end;
    end = next;
  }
}

/** The end of the comments that start on the line of `offset` and follow it directly, or else `offset`. */
export function skipLineComments(text: Text, offset: number, mark: CommentMark): number {
  for (let end = offset; ; ) {
    const next = commentEnd(text, skipBlanks(text, end), mark);
    if (next === undefined) return end;
    end = next;
  }
}

/** Not a shebang or the name of a schema, which are for the whole file. */
const ORDINARY_HASH_COMMENT = /^\s*#(?![:!]|\s*yaml-language-server:)/;

/** The start of the `#` lines right above the line of `offset`, which describe it. They start at or after `floor`. */
export function startOfHashComments(text: Text, offset: number, floor = 0): number {
  for (let start = lineStart(text, offset); ; ) {
    const above = lineStart(text, previousLineEnd(text, start));
    if (start === 0 || above < floor || !ORDINARY_HASH_COMMENT.test(lineAt(text, above))) return start;
    start = above;
  }
}
