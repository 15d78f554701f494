import * as yaml from 'js-yaml';
import { indentClosingLines } from './closing-lines.ts';
import { explain } from './mistakes.ts';
import { read } from './read.ts';

const LIMITS: [RegExp, string][] = [
  [/maxDepth/, 'its data is nested over 100 deep.\nFlatten it.'],
  [/maxTotalMergeKeys/, 'its aliases add over 1,000,000 values.\nUse fewer merge keys.'],
];

/** Gives an error of js-yaml the message, place and code that core expects. */
function describe(error: unknown): unknown {
  if (!(error instanceof yaml.YAMLException)) return error;
  const { reason, mark } = error;
  const place = mark && { line: mark.line + 1, column: mark.column + 1 };
  const limit = LIMITS.find(([pattern]) => pattern.test(reason));
  if (limit) return Object.assign(error, place, { message: limit[1], code: 'ERR_PROLOAD_LIMIT' });
  return Object.assign(error, place, { message: reason }, mark && !reason.includes('\n') && explain(reason, mark));
}

/** Reads the text after all if only its closing brackets were at fault. Otherwise it throws the error, explained. */
export function recover(error: unknown, text: string, savesMemory: boolean): unknown {
  if ((error as yaml.YAMLException).reason !== 'deficient indentation') throw describe(error);
  try {
    return read(indentClosingLines(text), savesMemory);
  } catch (remaining) {
    throw describe(remaining);
  }
}
