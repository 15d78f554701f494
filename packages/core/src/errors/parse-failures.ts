import { offsetAt, positionAt } from '@proloader/common/positions';
import { fault, type ProloadError } from './error.ts';
import { explainJson } from './json-mistakes.ts';
import { failingOffset } from './json-offset.ts';
import { pluginFor } from './known-plugins.ts';
import { adoptError, failureOf, hasProloadCode, parseError } from './parse-error.ts';

export function noPlugin(extension: string, filePath: string): ProloadError {
  const fix = `The tool must add ${pluginFor(extension) ?? 'a plugin'} to read it.`;
  const message = `Cannot load ${filePath}: no plugin reads ${extension.slice(1).toUpperCase()}.\n${fix}`;
  return fault('INVALID', message, { filePath });
}

export function refuseConflict(text: string, filePath: string): void {
  if (![/^<{7}( |$)/m, /^={7}$/m, /^>{7}( |$)/m].every((marker) => marker.test(text))) return;
  throw parseError({ filePath, text, reason: 'merge conflict' });
}

export function strictJsonFailure(cause: Error, text: string, filePath: string): ProloadError {
  const offset = failingOffset(text, cause);
  const stated = cause.message.replace(/( in JSON)? at position[\s\S]*|, (\.\.\.)?"[\s\S]*/, '');
  const [problem, fix] = explainJson(text, offset, true) ?? [];
  // These are the words that people search for.
  const lead = stated.startsWith('Unexpected token') ? 'Unexpected token in JSON' : 'invalid JSON';
  const reason = problem ? `${lead}: ${problem}` : stated;
  return parseError({ filePath, ...positionAt(text, offset), reason, fix, text, cause });
}

export function pluginFailure(
  error: unknown,
  { text, filePath, isJson }: { text: string; filePath: string; isJson: boolean },
): ProloadError {
  const failure = failureOf(error, filePath);
  const { line, column } = failure;
  const needsExplaining = isJson && failure.fix === undefined && !hasProloadCode(error);
  const mistake = needsExplaining && line && column && explainJson(text, offsetAt(text, line, column), false);
  if (!mistake) return adoptError(error, filePath, text);
  return parseError({ ...failure, reason: `invalid JSON: ${mistake[0]}`, fix: mistake[1], text });
}
