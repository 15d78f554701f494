// How plugins, which do not import core, say what is wrong with a file.
import { MAX_DEPTH } from './limits.ts';
import { positionAt } from './positions.ts';

/** Two sentences. The first goes on from the file's name. */
export type Mistake = [problem: string, fix: string];

export const NESTED_TOO_DEEP: Mistake = [`its data is nested over ${MAX_DEPTH} deep.`, 'Flatten it.'];
export const TOO_MANY_ALIASES: Mistake = [
  'its aliases add over 1,000,000 values.',
  'Use fewer aliases and merge keys.',
];
export const INVALID_ESCAPE: Mistake = [
  'a backslash in double quotes starts an escape, and this one is not valid.',
  'Use single quotes, or write each backslash twice.',
];

/** The fields of core's `ParseFailure` that hold a mistake. */
export const fieldsOf = ([message, fix]: Mistake): { message: string; fix: string } => ({ message, fix });

/** Refuses a text that the parser itself would accept. */
export function refuseAt(text: string, offset: number, [message, fix]: Mistake, code?: string): never {
  throw Object.assign(new SyntaxError(message), positionAt(text, offset), { fix, code });
}

interface Details {
  line?: number | undefined;
  column?: number | undefined;
  /** What to do about it, as a sentence. */
  fix?: string | undefined;
  cause?: unknown;
}

/** An error in a file of code. Where no code catches it, core makes it a ProloadError that names the file and place. */
export function failure(
  kind: 'PARSE' | 'LIMIT' | 'INVALID',
  filePath: string,
  message: string,
  details?: Details,
): Error {
  // Code that catches a failed `import()` sees the class that Node would throw.
  const error = kind === 'PARSE' ? new SyntaxError(message) : new Error(message);
  // Bun gives each error the line and column at which it was made, so they are always set.
  return Object.assign(error, { code: `ERR_PROLOAD_${kind}`, filePath, line: undefined, column: undefined }, details);
}
