import { formatPlace, offsetAt, positionAt } from '@proloader/common/positions';
import type { ParseFailure } from '../types/parse-host.ts';
import { fault, ProloadError } from './error.ts';

export interface Place {
  line?: number | undefined;
  column?: number | undefined;
}

export interface Failure extends Place {
  filePath: string;
  reason: string;
  /** What to do about it. Without one, it is guessed from the text. */
  fix?: string | undefined;
  /** The file's text, from which a likelier cause than the parser's can be told. */
  text?: string | undefined;
  cause?: unknown;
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
  const { filePath, line, column, cause } = failure;
  return fault('PARSE', `Cannot parse ${describe(failure)}`, { filePath, line, column, cause });
}

/** Plugins do not import core, so they mark their own errors with a code. */
export function hasProloadCode(error: unknown): boolean {
  return String((error as ProloadError | undefined)?.code).startsWith('ERR_PROLOAD_');
}

/** What a plugin threw. Without a `fix`, the lines after the first of its message stand for one. */
export function failureOf(error: unknown, filePath: string): Failure {
  const { message = String(error), fix, line, column }: Partial<ParseFailure> = Object(error);
  const failure = { filePath, line, column, cause: error };
  if (typeof fix === 'string') return { ...failure, reason: message, fix };
  const [reason = '', ...rest] = String(message).split('\n');
  return { ...failure, reason, fix: rest.length > 0 ? rest.join('\n') : undefined };
}

/** Turns what a plugin threw into a ProloadError: a parse error, unless it has another of our codes. */
export function adoptError(error: unknown, filePath: string, text?: string): ProloadError {
  if (error instanceof ProloadError) return error;
  const failure = failureOf(error, filePath);
  const { code }: Partial<ParseFailure> = Object(error);
  if (!hasProloadCode(error) || code === 'ERR_PROLOAD_PARSE') return parseError({ ...failure, text });
  const { line, column } = failure;
  return new ProloadError({ message: `Cannot load ${describe(failure)}`, code, filePath, line, column, cause: error });
}
