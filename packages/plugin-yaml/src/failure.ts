import type { YAMLException } from 'js-yaml';

const LIMITS: [RegExp, string][] = [
  [/maxDepth/, 'its data is nested over 100 deep.\nFlatten it.'],
  [/maxTotalMergeKeys/, 'its aliases add over 1,000,000 values.\nUse fewer merge keys.'],
];

/** Gives an error of js-yaml the message, place and code that core expects. */
export function describeFailure(error: YAMLException, source: string): Error {
  const { reason, mark } = error;
  const place = mark && { line: mark.line + 1, column: mark.column + 1 };
  const limit = LIMITS.find(([pattern]) => pattern.test(reason));
  if (limit) return Object.assign(error, place, { message: limit[1], code: 'ERR_PROLOAD_LIMIT' });

  const hasTab = place && /^ *\t/.test(source.split(/\r\n?|\n/, place.line)[place.line - 1] ?? '');
  const message =
    hasTab && !reason.includes('\n') ? 'YAML cannot be indented with tabs.\nReplace the tab with spaces.' : reason;
  return Object.assign(error, place, { message });
}
