// Where a new import statement goes.

import type * as Babel from '@babel/types';
import { skipLineComments } from '../../../text/comments.ts';
import { commonest } from '../../../text/detect-style.ts';
import { endsLine, indentAt, lineStart } from '../../../text/lines.ts';
import { insertAt, insertBelow, type Splice } from '../../../text/splice.ts';
import { rangeOf, sourceOf } from '../ast.ts';
import type { Source } from '../config.ts';
import { requireIn, specifierOf } from './imported.ts';

/** Comments that are about the whole file, and may work only at its top. */
const FOR_THE_FILE =
  /^!|^\/\s*<reference|@(ts-check|ts-nocheck|license|preserve|file|fileoverview|format|jsx\w*|flow)\b|\b(eslint-(disable|env)|biome-ignore-all|deno-lint-ignore-file)(?![\w-])|^\s*(eslint|globals?) |copyright|SPDX/i;
const BLANK_LINE = /(\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;
/** Without a semicolon before it, such a line would continue the statement above. */
const CONTINUES = /^[([`+\-/<]/;

const NEEDS_ENDING = /^(Variable|ExportDefault|TSTypeAlias)Declaration$|^ExpressionStatement$|^TSExportAssignment$/;

/** An import is hoisted. A require must run before the config does, so only those that lead the file count. */
export function importsOf({ file, isCommonJs, root }: Source): Babel.Statement[] {
  const { body } = file.program;
  if (!isCommonJs) return body.filter(({ type }) => type === 'ImportDeclaration');
  const onlyLoads = (node: Babel.Statement): boolean =>
    node.type === 'VariableDeclaration' ? node.declarations.every(({ init }) => requireIn(init)) : !!specifierOf(node);
  const end = body.findIndex((node) => !onlyLoads(node) || rangeOf(node).end > root.start);
  return body.slice(0, end);
}

function hasSemicolons({ text, file: { program } }: Source, imports: Babel.Statement[]): boolean {
  const poll = (nodes: Babel.Node[]) => commonest(nodes.map((node) => /\S;$/.test(sourceOf(text, node).slice(-2))));
  const declaresFunction = (node: Babel.Statement): boolean =>
    node.type === 'ExportDefaultDeclaration' && node.declaration.type.endsWith('Declaration');
  const others = program.body.filter((node) => NEEDS_ENDING.test(node.type) && !declaresFunction(node));
  return poll(imports) ?? poll([...program.directives, ...others]) ?? true;
}

/** `statement` has no semicolon yet. */
export function placeStatement(source: Source, statement: string): Splice {
  const { text, file } = source;
  const { program, comments } = file;
  const imports = importsOf(source);
  const first = Math.max(0, program.body.indexOf(imports[0] as Babel.Statement));
  // An import that stands below other code is hoisted by Node, but not by every compiler.
  const last = imports.findLast((node, index) => node === program.body[first + index]);
  const next = program.body[last ? program.body.indexOf(last) + 1 : 0]?.start ?? text.length;
  const isGuarded = last !== undefined && text.charAt(rangeOf(last).end - 1) === ';';
  const needsSemicolon = !isGuarded && CONTINUES.test(text.charAt(next));
  const line = statement + (hasSemicolons(source, imports) || needsSemicolon ? ';' : '');

  const anchor = last ?? program.directives.at(-1);
  if (anchor) {
    const { start, end } = rangeOf(anchor);
    // In a file without semicolons, the one that guards the next line counts as the end of this statement.
    const ownEnd = start + text.slice(start, end).replace(/\s*[\r\n]\s*;$/, '').length;
    const afterComments = skipLineComments(text, ownEnd, '/');
    if (!endsLine(text, afterComments)) return insertAt(ownEnd, ` ${statement};`);
    return insertBelow(text, afterComments, (last ? '' : '\n') + indentAt(text, start) + line);
  }

  // The comments right above the first statement describe it, as `/** @type {Config} */` does.
  let start = next;
  for (const comment of (comments ?? []).filter(({ end = 0 }) => end <= next).reverse()) {
    if (FOR_THE_FILE.test(comment.value) || BLANK_LINE.test(text.slice(comment.end as number, start))) break;
    start = comment.start as number;
  }
  const before = text.slice(lineStart(text, start), start);
  return before.trim() === ''
    ? insertAt(lineStart(text, start), `${before}${line}\n\n`)
    : insertAt(start, `${statement}; `);
}
