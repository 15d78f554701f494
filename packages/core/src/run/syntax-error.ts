import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { ProloadError } from '../errors/error.ts';
import { adoptError, type Failure, hasProloadCode, parseError } from '../errors/parse-error.ts';
import { isFile } from '../files/disk.ts';
import { toPath } from '../support/paths.ts';

// How Node heads the stack of a compile error: the file and line, the source line, and a caret.
const HEADING = /^(.+):(\d+)\n.*\n(?:([ \t]*)\^*\n)?/;

export const MODULE_SYNTAX: RegExp =
  /^(Cannot use import statement|Cannot use 'import\.meta'|Unexpected token 'export')/;

/** Node keeps the heading of an ES module's error aside, and adds it when the error leaves a `vm` script. */
function stackWithHeading(error: Error): string {
  const { stack = '' } = error;
  if (HEADING.test(stack)) return stack;
  try {
    process.getBuiltinModule('node:vm').runInNewContext('throw error', { error });
  } catch {}
  const headed = error.stack ?? '';
  Reflect.set(error, 'stack', stack);
  return headed;
}

function compileFailureInNode(error: Error): Failure | undefined {
  // The stack of a compile error starts inside Node.
  const [topFrame = 'node:'] = /^ +at .*/m.exec(String(error.stack)) ?? [];
  if (error.name !== 'SyntaxError' || !topFrame.includes('node:')) return undefined;
  const [, location = '', line, indent] = HEADING.exec(stackWithHeading(error)) ?? [];
  const column = indent === undefined ? undefined : indent.length + 1;
  const wayOut = MODULE_SYNTAX.test(error.message)
    ? '.\nNode runs this file as CommonJS. Use module.exports, or rename it to .mjs.'
    : '';
  return { filePath: toPath(location), line: Number(line), column, reason: error.message + wayOut };
}

function compileFailureInBun(error: Error): Failure | undefined {
  const first = (error as AggregateError).errors?.[0] ?? error;
  if (first.name !== 'BuildMessage' || !first.position) return undefined;
  return {
    filePath: first.position.file,
    line: first.position.line,
    column: first.position.column,
    reason: first.message,
  };
}

function compileFailureInDeno({ message }: Error): Failure | undefined {
  const [, reason = '', url, line, column] = /^SyntaxError: (.*)[\s\S]* at (file:.*):(\d+):(\d+)$/.exec(message) ?? [];
  return url ? { filePath: toPath(url), line: Number(line), column: Number(column), reason } : undefined;
}

/** A parse error for code that does not compile. Any other error, a SyntaxError that code threw too, stays as it is. */
export function locateError(thrown: unknown, loadedFile: string): unknown {
  const textOf = (filePath: string): string | undefined =>
    isFile(filePath) ? readFileSync(filePath, 'utf8') : undefined;
  if (hasProloadCode(thrown)) {
    const { filePath = loadedFile, line } = thrown as ProloadError;
    return adoptError(thrown, filePath, line ? textOf(filePath) : undefined);
  }
  const error: Error = Object(thrown);
  const failure = compileFailureInBun(error) ?? compileFailureInDeno(error) ?? compileFailureInNode(error);
  const text = failure && isAbsolute(failure.filePath) ? textOf(failure.filePath) : undefined;
  return failure && text !== undefined ? parseError({ ...failure, text, cause: thrown }) : thrown;
}
