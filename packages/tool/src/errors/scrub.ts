// Takes the secrets out of an error itself, because a tool may log it or leave it uncaught.
import { isContainer, type PlainObject } from '@proloader/common/values';
import type { ToolIssue } from '../types/errors.ts';
import type { ErrorContext } from './error-context.ts';

export function replaceMessage(error: Error, message: string): void {
  if (message === error.message) return;
  Reflect.set(
    error,
    'stack',
    error.stack?.replace(error.message, () => message),
  );
  Reflect.set(error, 'message', message);
}

function scrubIssue(issue: ToolIssue, { secrets }: ErrorContext): void {
  issue.message = secrets.scrub(issue.message, issue.path);
  for (const field of ['path', 'unknownKey', 'keyPath'] as const)
    if (issue[field]) issue[field] = secrets.maskPath(issue[field]);
  if (!isContainer(issue.cause) || !secrets.isShownBy(issue.cause)) return;
  // A validator's own issue can hold all of its input. Its plain fields, such as `code`, are kept.
  const fields = Object.entries(issue.cause).filter(([, field]) => !isContainer(field) && !secrets.isShownBy(field));
  issue.cause = Object.fromEntries(fields);
}

export function scrubError(error: PlainObject, issues: ToolIssue[], context: ErrorContext): void {
  for (const issue of issues) {
    const { message } = issue;
    scrubIssue(issue, context);
    if (error instanceof Error && message !== issue.message)
      replaceMessage(
        error,
        error.message.replaceAll(message, () => issue.message),
      );
  }
  const { filePath } = error;
  // A parser's error holds its file's text, in forms that no search finds.
  if (typeof filePath === 'string' && context.excerptsOf(filePath)?.isWhole !== true)
    Reflect.deleteProperty(error, 'cause');

  for (const key of new Set([...Object.getOwnPropertyNames(error), 'message', 'stack'])) {
    if (['filePath', 'line', 'column', 'code', 'name'].includes(key) || error[key] === issues) continue;
    const field = error[key];
    if (typeof field === 'string') Reflect.set(error, key, context.scrub(field));
    else if (context.secrets.isShownBy(field)) Reflect.deleteProperty(error, key);
  }
}
