// Says what is wrong with a file's text. It is a lazy file, which a well-formed config never loads.
import { readFileSync } from 'node:fs';
import { TextDecoder } from 'node:util';
import { findMisreading } from '@proloader/common/json';
import { formatPlace, offsetAt, positionAt } from '@proloader/common/positions';
import { fault, hasProloadCode, ProloadError } from '../base/errors.ts';
import type { FileText } from '../types/config.ts';
import type { ParseFailure } from '../types/plugin.ts';
import { explainJson, offsetOfMistake } from './json-mistakes.ts';

export interface Failure {
  filePath: string;
  line?: number | undefined;
  column?: number | undefined;
  reason: string;
  /** What to do about it. Without one, it is guessed from the text. */
  fix?: string | undefined;
  /** The file's text, from which a likelier cause than the parser's can be told. */
  text?: string | undefined;
}

function describe({ filePath, line, column, reason, fix }: Failure): string {
  return `${formatPlace(filePath, line, column)}: ${reason}${fix === undefined ? '' : `\n${fix}`}`;
}

const STRAY_CHARACTERS: [RegExp, string][] = [
  [/\uFEFF/, 'Remove the invisible byte-order mark, which joining two files can leave.'],
  [/[\u00a0\u2000-\u200b\u202f\u2060\u3000]/, 'Replace the non-breaking or invisible space with a plain one.'],
  [/[“”„‘’]/, 'Replace the curly quotes with straight ones.'],
];

function withLikelyCause(failure: Failure): Failure {
  const { text = '', line, column, reason } = failure;
  const marker = text.search(/^(<{7}|>{7})( |$)/m);
  if (marker >= 0) {
    const fix = 'Resolve the conflict, and remove the markers.';
    return { ...failure, ...positionAt(text, marker), reason: 'it holds a merge conflict marker.', fix };
  }
  if (/^\s*```/.test(text)) {
    const fix = 'Remove the lines of backticks.';
    return { ...failure, line: 1, column: 1, reason: 'it is wrapped in a Markdown code fence.', fix };
  }
  if (failure.fix !== undefined) return failure;
  const offset = offsetAt(text, line, column);
  const nearby = line ? text.slice(Math.max(0, offset - 1), offset + 2) : '';
  const fix = STRAY_CHARACTERS.find(([pattern]) => pattern.test(nearby))?.[1] ?? 'Correct the syntax there.';
  return { ...failure, reason: reason.replace(/\.?$/, '.'), fix };
}

export function parseError(given: Failure): ProloadError {
  const failure = withLikelyCause(given);
  const { filePath, line, column, reason } = failure;
  // The parser's own error holds the text of the file.
  const cause = new SyntaxError(reason);
  return fault('PARSE', `Cannot parse ${describe(failure)}`, { filePath, line, column, cause });
}

export function refuseMisreading(text: string, part: readonly string[], filePath: string): void {
  const misreading = findMisreading(text, part);
  if (!misreading) return;
  const [offset, [reason, fix]] = misreading;
  throw parseError({ filePath, ...positionAt(text, offset), reason, fix });
}

/** What a plugin threw. Without a `fix`, the lines after the first of its message stand for one. */
function failureOf(error: unknown, filePath: string): Failure {
  const { message = String(error), fix, line, column }: Partial<ParseFailure> = Object(error);
  const failure = { filePath, line, column };
  if (typeof fix === 'string') return { ...failure, reason: message, fix };
  const [reason = '', ...rest] = String(message).split('\n');
  return { ...failure, reason, fix: rest.length > 0 ? rest.join('\n') : undefined };
}

/** Turns what a plugin threw into a ProloadError: a parse error, unless it has another of our codes. */
export function adoptError(error: unknown, filePath: string, text?: string): ProloadError {
  if (error instanceof ProloadError) return error;
  const failure = failureOf(error, filePath);
  const { code, cause }: Partial<ParseFailure & Error> = Object(error);
  if (!hasProloadCode(error) || code === 'ERR_PROLOAD_PARSE') return parseError({ ...failure, text });
  const { line, column } = failure;
  return new ProloadError({ message: `Cannot load ${describe(failure)}`, code, filePath, line, column, cause });
}

export function pluginFailure(error: unknown, text: string, filePath: string, isJson: boolean): ProloadError {
  const failure = failureOf(error, filePath);
  const { line, column } = failure;
  const needsExplaining = isJson && failure.fix === undefined && !hasProloadCode(error);
  const mistake = needsExplaining && line && column && explainJson(text, offsetAt(text, line, column), false);
  if (!mistake) return adoptError(error, filePath, text);
  return parseError({ ...failure, reason: `invalid JSON: ${mistake[0]}`, fix: mistake[1], text });
}

export function strictJsonFailure(cause: Error, text: string, filePath: string): ProloadError {
  const offset = offsetOfMistake(text);
  const stated = cause.message.replace(/( in JSON)? at position[\s\S]*|, (\.\.\.)?"[\s\S]*/, '');
  if (offset === undefined) return parseError({ filePath, reason: stated, text });
  const [problem, fix] = explainJson(text, offset, true) ?? [];
  // These are the words that people search for.
  const lead = stated.startsWith('Unexpected token') ? 'Unexpected token in JSON' : 'invalid JSON';
  const reason = problem ? `${lead}: ${problem}` : stated;
  return parseError({ filePath, ...positionAt(text, offset), reason, fix, text });
}

export function encodingFailure(bytes: Uint8Array, encoding: FileText['encoding'], filePath: string): ProloadError {
  const text = new TextDecoder(encoding).decode(bytes);
  const [isBinary, fix] = [text.slice(0, 16).includes('\0'), 'Save it as UTF-8.'];
  const place = positionAt(text, isBinary ? 0 : text.indexOf('\uFFFD'));
  const invalid = encoding === 'utf-8' ? 'UTF-8, and may be in a legacy code page such as Windows-1252' : 'UTF-16';
  const reason = isBinary
    ? 'it is binary, UTF-32, or UTF-16 without a byte-order mark.'
    : `it is not valid ${invalid}.`;
  return parseError({ filePath, ...place, reason, fix });
}

export function refuseConflict(text: string, filePath: string): void {
  if (![/^<{7}( |$)/m, /^={7}$/m, /^>{7}( |$)/m].every((marker) => marker.test(text))) return;
  throw parseError({ filePath, text, reason: 'merge conflict' });
}

/** True where a broken file, in whatever encoding and quotes, has each key before a colon or a brace. */
export function mentionsKeys(filePath: string, keyPath: readonly string[]): boolean {
  const text = readFileSync(filePath, 'utf8').replaceAll('\0', '');
  const patternOf = (key: string): RegExp =>
    new RegExp(`(?<![\\w@/.:-])${key.replace(/\W/g, '\\$&')}[^\\w\\s,:./-]?\\s*[:{]`);
  return keyPath.every((key) => patternOf(key).test(text));
}
