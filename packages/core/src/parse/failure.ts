// The errors of parsing. A load that succeeds never compiles this file.
import { fault, ProloadError } from '../errors/error.ts';
import { pluginFor } from '../errors/known-plugins.ts';
import { adoptError, hasProloadCode, offsetAt, parseError, placeAt } from '../errors/parse-error.ts';
import { explainJson } from './json-mistakes.ts';
import { failingOffset } from './json-offset.ts';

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
  const mistake = explainJson(text, offset, true);
  // These are the words that people search for.
  const lead = stated.startsWith('Unexpected token') ? 'Unexpected token in JSON' : 'invalid JSON';
  const reason = mistake ? `${lead}: ${mistake}` : stated;
  return parseError({ filePath, ...placeAt(text, offset), reason, text, cause });
}

export function pluginFailure(
  error: unknown,
  { text, filePath, isJson }: { text: string; filePath: string; isJson: boolean },
): ProloadError {
  const { line, column, message }: Partial<ProloadError> = Object(error);
  const lacksFix = !(error instanceof ProloadError) && !hasProloadCode(error) && !message?.includes('\n');
  const mistake = isJson && lacksFix && line && column && explainJson(text, offsetAt(text, { line, column }), false);
  return mistake
    ? parseError({ filePath, line, column, reason: `invalid JSON: ${mistake}`, text, cause: error })
    : adoptError(error, filePath, text);
}
