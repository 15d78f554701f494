import { positionAt } from '@proloader/common/positions';
import { formatKeyPath, ProloadError } from '@proloader/core';
import type { Edit, KeyPath } from './types.ts';

interface Details {
  /** Where in the text the cause is. */
  offset?: number;
  /** What the user can do, as a sentence. The default is to make the edit by hand. */
  advice?: string;
  /** Where to make the edit by hand, such as "below that spread". */
  where?: string;
  cause?: unknown;
}

/** Thrown by code that knows why an edit is unsafe, but not which file or edit it is working on. */
export class Refusal extends Error {
  readonly details: Details;

  constructor(reason: string, details: Details = {}) {
    super(reason);
    this.details = details;
  }
}

/** Gives a refusal as a result. */
export function orRefusal<Result>(action: () => Result): Result | Refusal {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) return error;
    const isOverflow = error instanceof RangeError && error.message.includes('call stack');
    if (isOverflow) return new Refusal('it is nested too deep', { cause: error });
    throw error;
  }
}

export const CORRECT_BY_HAND = 'Correct the file by hand, then try again.';

export function cannotHold(language: string, what: string): Refusal {
  return new Refusal(`${language} cannot hold ${what}`, { advice: 'Give another value, or unset the key.' });
}

export const describePath = (path: KeyPath): string => (path.length > 0 ? formatKeyPath(path) : 'the config');

function describeEdit(edit: Edit): string {
  if (edit.op === 'import') return `import ${JSON.stringify(edit.from)}`;
  if (edit.op === 'wrap') return `wrap the config with ${edit.call}`;
  if (edit.op === 'move') return `move ${describePath(edit.from)} to ${describePath(edit.to)}`;
  return `${edit.op === 'append' ? 'append to' : edit.op} ${describePath(edit.path)}`;
}

/** It shows no value, which could be a secret. */
function byHand(edit: Edit | undefined): string {
  if (!edit) return 'Make this change';
  if (edit.op === 'import') return `Add the import of ${JSON.stringify(edit.from)}`;
  if (edit.op === 'wrap') return `Put ${edit.call}(…) around the config object`;
  if (edit.op === 'move') return `Move ${describePath(edit.from)} to ${describePath(edit.to)}`;
  return `${{ set: 'Set', append: 'Add the item to', unset: 'Remove' }[edit.op]} ${describePath(edit.path)}`;
}

interface Subject {
  filePath?: string;
  text?: string;
  edit?: Edit;
  action?: 'edit' | 'read' | 'create';
}

export function toEditError(refusal: Refusal, { filePath, text, edit, action: verb = 'edit' }: Subject): Error {
  const { offset, where, advice = `${byHand(edit)} by hand${where ? `, ${where}` : ''}.`, cause } = refusal.details;
  const position = offset === undefined || text === undefined ? undefined : positionAt(text, offset);
  let place = filePath ?? 'the text';
  if (position) place += filePath ? `:${position.line}:${position.column}` : ` at ${position.line}:${position.column}`;
  const action = edit ? `${describeEdit(edit)} in` : verb;
  const message = `Cannot ${action} ${place}: ${refusal.message}.\n${advice}`;
  // A parser's own error may hold the text of the file.
  const systemError = Object(cause).syscall ? cause : undefined;
  return new ProloadError({ message, code: 'ERR_PROLOAD_EDIT', filePath, ...position, cause: systemError });
}

/** For a wrong call, as opposed to a file that resists. */
export function invalidCall(message: string): Error {
  return new ProloadError({ message, code: 'ERR_PROLOAD_INVALID' });
}
