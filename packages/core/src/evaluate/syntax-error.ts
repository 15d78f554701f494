import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { ProloadError } from '../error.ts';
import { adoptError, hasProloadCode, parseError } from '../read/parse-error.ts';
import { isFile } from '../support/disk.ts';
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
    runInNewContext('throw error', { error });
  } catch {}
  const headed = error.stack ?? '';
  Reflect.set(error, 'stack', stack);
  return headed;
}

/** A parse error for code that does not compile. Any other error, a SyntaxError that code threw too, stays as it is. */
export function locateError(error: unknown, loadedFile: string): unknown {
  if (hasProloadCode(error)) {
    const { filePath = loadedFile, line } = error as ProloadError;
    return adoptError(error, filePath, line ? readFileSync(filePath, 'utf8') : undefined);
  }
  if ((error as Error | undefined)?.name !== 'SyntaxError') return error;
  // The stack of a compile error starts inside Node.
  const [topFrame = 'node:'] = /^ +at .*/m.exec(String((error as Error).stack)) ?? [];
  if (!topFrame.includes('node:')) return error;

  const [, location = '', line, indent] = HEADING.exec(stackWithHeading(error as Error)) ?? [];
  const filePath = toPath(location);
  if (!isAbsolute(filePath) || !isFile(filePath)) return error;

  let reason = (error as Error).message;
  if (MODULE_SYNTAX.test(reason))
    reason += '.\nNode runs this file as CommonJS. Use module.exports, or rename it to .mjs.';
  const column = indent === undefined ? undefined : indent.length + 1;
  return parseError({
    filePath,
    line: Number(line),
    column,
    reason,
    text: readFileSync(filePath, 'utf8'),
    cause: error,
  });
}
