import { skipBlanks } from './lines.ts';

export const SLASH_COMMENT: RegExp = /\/\/.*|\/\*[\s\S]*?\*\//y;
export const HASH_COMMENT: RegExp = /#[^\r\n]*/y;

function matchEnd(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The first offset from `offset` on that is neither white space nor in a comment. */
export function skipTrivia(text: string, offset: number, comment: RegExp): number {
  // YAML and TOML take other Unicode spaces for content.
  const space = comment === HASH_COMMENT ? /[ \t\r\n]+/y : /\s+/y;
  for (let end = offset; ; ) {
    const next = matchEnd(space, text, end) ?? matchEnd(comment, text, end);
    if (next === undefined) return end;
    end = next;
  }
}

/** The end of the comments that start on the line of `offset` and follow it directly, or else `offset`. */
export function skipLineComments(text: string, offset: number, comment: RegExp): number {
  for (let end = offset; ; ) {
    const next = matchEnd(comment, text, skipBlanks(text, end));
    if (next === undefined) return end;
    end = next;
  }
}
