import { fieldsOf, type Mistake, NESTED_TOO_DEEP, TOO_MANY_ALIASES } from '@proloader/common/mistakes';
import { YAMLException } from 'js-yaml';
import { explain } from './mistakes.ts';

function exceededLimit(reason: string): Mistake | undefined {
  if (reason.includes('maxDepth')) return NESTED_TOO_DEEP;
  return reason.includes('maxTotalMergeKeys') ? TOO_MANY_ALIASES : undefined;
}

/** Gives an error of js-yaml the fields that core expects. */
export function explainFailure(error: unknown): unknown {
  if (!(error instanceof YAMLException)) return error;
  const { reason, mark } = error;
  const place = mark && { line: mark.line + 1, column: mark.column + 1 };
  const limit = exceededLimit(reason);
  if (limit) return Object.assign(error, place, fieldsOf(limit), { code: 'ERR_PROLOAD_LIMIT' });
  const { mistake, ...betterPlace } = (mark && explain(reason, mark)) ?? {};
  return Object.assign(error, { ...place, ...betterPlace, message: reason }, mistake && fieldsOf(mistake));
}
