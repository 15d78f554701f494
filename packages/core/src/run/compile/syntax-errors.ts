// Reads the place of a syntax error from what each runtime throws.
import { isAbsolute } from 'node:path';
import { failure } from '@proloader/common/mistakes';
import { toPath } from '@proloader/common/paths';
import { positionAt } from '@proloader/common/positions';
import { isNode, runModuleSource, STACK_HEADING, stackWithHeading } from '../../base/node-internals.ts';
import type { Failure } from '../../read/mistakes.ts';
import { withoutHashbang } from './outline.ts';

const MODULE_SYNTAX = /^(Cannot use import statement|Cannot use 'import\.meta'|Unexpected token 'export')/;

function inNode(error: Error): Failure | undefined {
  // The stack of a compile error starts inside Node.
  const [topFrame = 'node:'] = /^ +at .*/m.exec(String(error.stack)) ?? [];
  if (error.name !== 'SyntaxError' || !topFrame.includes('node:')) return undefined;
  const [, location = '', line, indent] = STACK_HEADING.exec(stackWithHeading(error)) ?? [];
  const column = indent === undefined ? undefined : indent.length + 1;
  return { filePath: toPath(location), line: Number(line), column, reason: error.message };
}

function inBun(error: Error): Failure | undefined {
  const { name, position, message } = (error as AggregateError).errors?.[0] ?? error;
  if (name !== 'BuildMessage' || !position) return undefined;
  return { filePath: position.file, line: position.line, column: position.column, reason: message };
}

function inDeno({ message }: Error): Failure | undefined {
  const [, reason = '', url, line, column] = /^SyntaxError: (.*)[\s\S]* at (file:.*):(\d+):(\d+)$/m.exec(message) ?? [];
  return url ? { filePath: toPath(url), line: Number(line), column: Number(column), reason } : undefined;
}

function placeIn(error: Error): Failure | undefined {
  const found = inBun(error) ?? inDeno(error) ?? inNode(error);
  return found && isAbsolute(found.filePath) ? found : undefined;
}

/** Undefined for any other error, also for a SyntaxError that code threw. */
export function compileFailureOf(error: Error): Failure | undefined {
  const found = placeIn(error);
  if (!found || !MODULE_SYNTAX.test(found.reason)) return found;
  const fix = 'Node runs this file as CommonJS. Use module.exports, or rename it to .mjs.';
  return { ...found, reason: `${found.reason}.`, fix };
}

/** What Node's own parser of modules says. An import that cannot be linked keeps the code from running. */
function parseAsModule(code: string, filePath: string): Failure | undefined {
  try {
    if (isNode()) runModuleSource(`import 'node:none';\n${withoutHashbang(code)}`, filePath);
    return undefined;
  } catch (error) {
    const found = placeIn(error as Error);
    return found && { ...found, line: Number(found.line) - 1 };
  }
}

/** The error for an ES module that the lexer, or the compiler of its function, has refused with `cause`. */
export function syntaxErrorIn(code: string, filePath: string, cause: Error & { idx?: number }): Error {
  if ('filePath' in cause) return cause;
  const byLexer = cause.idx === undefined ? undefined : { ...positionAt(code, cause.idx), reason: 'Invalid syntax' };
  const { line, column, reason = cause.message } = parseAsModule(code, filePath) ?? byLexer ?? placeIn(cause) ?? {};
  return failure('PARSE', filePath, reason, { line, column });
}
