// Where a new import statement goes.

import type { Statement } from '@babel/types';
import { SLASH_COMMENT, skipLineComments } from '../../../text/comments.ts';
import { endsLine, indentAt, lineStart } from '../../../text/lines.ts';
import { insertAt, insertBelow, type Splice } from '../../../text/splice.ts';
import type { Text } from '../../../text/text.ts';
import { rangeOf } from '../ast.ts';
import type { ParsedHead } from './head.ts';

/** Comments that are about the whole file, and may work only at its top. */
const FOR_THE_FILE =
  /^!|^\/\s*<reference|@(ts-check|ts-nocheck|license|preserve|file|fileoverview|format|jsx\w*|flow)\b|\b(eslint-(disable|env)|biome-ignore-all|deno-lint-ignore-file)(?![\w-])|^\s*(eslint|globals?) |copyright|SPDX/i;
const BLANK_LINE = /(\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;
/** Without a semicolon before it, such a line would continue the statement above. */
const CONTINUES = /^[([`+\-/<]/;

/** `statement` has no semicolon yet. */
export function placeStatement(text: Text, head: ParsedHead, statement: string, hasSemicolons: boolean): Splice {
  const { program, comments } = head.file;
  const first = program.body.indexOf(head.imports[0] as Statement);
  // An import that stands below other code is hoisted by Node, but not by every compiler.
  const last = head.imports.findLast((node, index) => node === program.body[first + index]);
  const isGuarded = head.text.trimEnd().endsWith(';') && last !== undefined;
  const needsSemicolon = !isGuarded && CONTINUES.test(text.charAt(head.text.length));
  const line = statement + (hasSemicolons || needsSemicolon ? ';' : '');

  const anchor = last ?? program.directives.at(-1);
  if (anchor) {
    const { start, end } = rangeOf(anchor);
    // In a file without semicolons, the one that guards the next line counts as the end of this statement.
    const ownEnd = start + text.slice(start, end).replace(/\s*[\r\n]\s*;$/, '').length;
    const afterComments = skipLineComments(text, ownEnd, SLASH_COMMENT);
    if (!endsLine(text, afterComments)) return insertAt(ownEnd, ` ${statement};`);
    return insertBelow(text, afterComments, (last ? '' : '\n') + indentAt(text, start) + line);
  }

  // The comments right above the first statement describe it, as `/** @type {Config} */` does.
  let start = head.text.length;
  for (const comment of (comments ?? []).toReversed()) {
    if (FOR_THE_FILE.test(comment.value) || BLANK_LINE.test(text.slice(comment.end as number, start))) break;
    start = comment.start as number;
  }
  const before = text.slice(lineStart(text, start), start);
  return before.trim() === ''
    ? insertAt(lineStart(text, start), `${before}${line}\n\n`)
    : insertAt(start, `${statement}; `);
}
