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
    if (isOverflow) return new Refusal('it is nested too deep');
    throw error;
  }
}

export const CORRECT_BY_HAND = 'Correct the file by hand, then try again.';

export function cannotHold(language: string, what: string): Refusal {
  return new Refusal(`${language} cannot hold ${what}`, { advice: 'Give another value, or unset the key.' });
}

export const describePath = (path: KeyPath): string => (path.length > 0 ? formatKeyPath(path) : 'the config');

/** What an edit does, and how to ask for it by hand. Neither shows a value, which could be a secret. */
function describeEdit(edit: Edit): [action: string, order: string] {
  if (edit.op === 'import')
    return [`import ${JSON.stringify(edit.from)}`, `Add the import of ${JSON.stringify(edit.from)}`];
  if (edit.op === 'wrap') return [`wrap the config with ${edit.call}`, `Put ${edit.call}(…) around the config object`];
  const keys = edit.op === 'move' ? `${describePath(edit.from)} to ${describePath(edit.to)}` : describePath(edit.path);
  const verb = { set: 'Set', append: 'Add the item to', unset: 'Remove', move: 'Move' }[edit.op];
  return [`${edit.op === 'append' ? 'append to' : edit.op} ${keys}`, `${verb} ${keys}`];
}

interface Subject {
  filePath?: string;
  text?: string;
  edit?: Edit;
  action?: 'edit' | 'read' | 'create';
}

export function toEditError(refusal: Refusal, { filePath, text, edit, action: verb = 'edit' }: Subject): Error {
  const [action, order] = edit ? describeEdit(edit) : [verb, 'Make this change'];
  const { offset, where, advice = `${order} by hand${where ? `, ${where}` : ''}.`, cause } = refusal.details;
  const position = offset === undefined || text === undefined ? undefined : positionAt(text, offset);
  let place = filePath ?? 'the text';
  if (position) place += filePath ? `:${position.line}:${position.column}` : ` at ${position.line}:${position.column}`;
  const message = `Cannot ${action}${edit ? ' in' : ''} ${place}: ${refusal.message}.\n${advice}`;
  // A parser's own error may hold the text of the file.
  const systemError = Object(cause).syscall ? cause : undefined;
  return new ProloadError({ message, code: 'ERR_PROLOAD_EDIT', filePath, ...position, cause: systemError });
}

/** For a wrong call, as opposed to a file that resists. */
export function invalidCall(message: string): Error {
  return new ProloadError({ message, code: 'ERR_PROLOAD_INVALID' });
}
