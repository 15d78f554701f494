// How the formats' plugins, which do not import core, say what is wrong with a text.
import { MAX_DEPTH } from './limits.ts';
import { positionAt } from './positions.ts';

/** Two sentences. The first goes on from the file's name. */
export type Mistake = [problem: string, fix: string];

export const NESTED_TOO_DEEP: Mistake = [`its data is nested over ${MAX_DEPTH} deep.`, 'Flatten it.'];

/** The fields of core's `ParseFailure` that hold a mistake. */
export const fieldsOf = ([message, fix]: Mistake): { message: string; fix: string } => ({ message, fix });

/** Refuses a text that the parser itself would accept. */
export function refuseAt(text: string, offset: number, [message, fix]: Mistake, code?: string): never {
  throw Object.assign(new SyntaxError(message), positionAt(text, offset), { fix, code });
}
