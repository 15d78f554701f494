import { isAbsolute } from 'node:path';
import { toPath } from '@proloader/common/paths';
import type { ProloadError } from '../../errors/error.ts';
import type { Failure } from '../../errors/parse-error.ts';
import { fileErrors } from '../../files/on-demand.ts';
import { STACK_HEADING, stackWithHeading } from '../../support/node-internals.ts';
import { readSource } from '../modules/local-module.ts';
import { MODULE_SYNTAX } from '../modules/module-kind.ts';

function compileFailureInNode(error: Error): Failure | undefined {
  // The stack of a compile error starts inside Node.
  const [topFrame = 'node:'] = /^ +at .*/m.exec(String(error.stack)) ?? [];
  if (error.name !== 'SyntaxError' || !topFrame.includes('node:')) return undefined;
  const [, location = '', line, indent] = STACK_HEADING.exec(stackWithHeading(error)) ?? [];
  const column = indent === undefined ? undefined : indent.length + 1;
  const failure = { filePath: toPath(location), line: Number(line), column, reason: error.message };
  if (!MODULE_SYNTAX.test(error.message)) return failure;
  const fix = 'Node runs this file as CommonJS. Use module.exports, or rename it to .mjs.';
  return { ...failure, reason: `${error.message}.`, fix };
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
  const [, reason = '', url, line, column] = /^SyntaxError: (.*)[\s\S]* at (file:.*):(\d+):(\d+)$/m.exec(message) ?? [];
  return url ? { filePath: toPath(url), line: Number(line), column: Number(column), reason } : undefined;
}

/**
 * A parse error for code that does not compile. Any other error, a SyntaxError that code threw too, stays the same
 * object, and gains the config's path if it has none.
 */
export function locateError(thrown: unknown, { filePath, realPath }: { filePath: string; realPath: string }): unknown {
  const { adoptError, hasProloadCode, parseError } = fileErrors();
  if (hasProloadCode(thrown)) {
    const { filePath: culprit = realPath, line } = thrown as ProloadError;
    return adoptError(thrown, culprit, line ? readSource(culprit) : undefined);
  }
  const error: Error & { filePath?: unknown } = Object(thrown);
  const failure = compileFailureInBun(error) ?? compileFailureInDeno(error) ?? compileFailureInNode(error);
  const text = failure && isAbsolute(failure.filePath) ? readSource(failure.filePath) : undefined;
  if (failure && text !== undefined) return parseError({ ...failure, text, cause: thrown });
  if (error.filePath === undefined) Reflect.set(error, 'filePath', filePath);
  return thrown;
}
