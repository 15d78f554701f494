import { fault, ProloadError } from './error.ts';

export interface Place {
  line?: number | undefined;
  column?: number | undefined;
}

export interface Failure extends Place {
  filePath: string;
  reason: string;
  /** The file's text, from which a likelier cause than the parser's can be told. */
  text?: string | undefined;
  cause?: unknown;
}

const endsLine = (text: string, index: number): boolean =>
  text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n');

// These two count, because an array of a big file's lines may not fit in the heap.
export function placeAt(text: string, offset: number): { line: number; column: number } {
  let [line, lineStart] = [1, 0];
  for (let index = 0; index < offset; index++) if (endsLine(text, index)) [line, lineStart] = [line + 1, index + 1];
  return { line, column: offset - lineStart + 1 };
}

export function offsetAt(text: string, { line = 1, column = 1 }: Place): number {
  let lineStart = 0;
  for (let passed = 1; passed < line && lineStart < text.length; lineStart++) if (endsLine(text, lineStart)) passed++;
  return lineStart + column - 1;
}

function formatPlace({ filePath, line, column }: Failure): string {
  return [filePath, line, line && column].filter(Boolean).join(':');
}

const STRAY_CHARACTERS: [RegExp, string][] = [
  [/\uFEFF/, 'Remove the invisible byte-order mark, which joining two files can leave.'],
  [/[\u00a0\u2000-\u200b\u202f\u2060\u3000]/, 'Replace the non-breaking or invisible space with a plain one.'],
  [/[“”„‘’]/, 'Replace the curly quotes with straight ones.'],
];

function withLikelyCause(failure: Failure): Failure {
  const { text = '', line, reason } = failure;
  const marker = text.search(/^(<{7}|>{7})( |$)/m);
  if (marker >= 0) {
    const conflict = 'it holds a merge conflict marker.\nResolve the conflict, and remove the markers.';
    return { ...failure, ...placeAt(text, marker), reason: conflict };
  }
  if (/^\s*```/.test(text))
    return {
      ...failure,
      line: 1,
      column: 1,
      reason: 'it is wrapped in a Markdown code fence.\nRemove the lines of backticks.',
    };
  if (reason.includes('\n')) return failure;
  const offset = offsetAt(text, failure);
  const nearby = line ? text.slice(Math.max(0, offset - 1), offset + 2) : '';
  const fix = STRAY_CHARACTERS.find(([pattern]) => pattern.test(nearby))?.[1] ?? 'Correct the syntax there.';
  return { ...failure, reason: `${reason.replace(/\.$/, '')}.\n${fix}` };
}

/** A reason of two lines says itself how to fix it. */
export function parseError(given: Failure): ProloadError {
  const failure = withLikelyCause(given);
  const { filePath, line, column, cause } = failure;
  return fault('PARSE', `Cannot parse ${formatPlace(failure)}: ${failure.reason}`, { filePath, line, column, cause });
}

/** Plugins do not import core, so they mark their own errors with a code. */
export function hasProloadCode(error: unknown): boolean {
  return String((error as ProloadError | undefined)?.code).startsWith('ERR_PROLOAD_');
}

/** Turns what a plugin threw into a ProloadError: a parse error, unless it has another of our codes. */
export function adoptError(error: unknown, filePath: string, text?: string): ProloadError {
  if (error instanceof ProloadError) return error;
  const thrown: Partial<ProloadError> = Object(error);
  const place = { filePath, line: thrown.line, column: thrown.column };
  const failure = { ...place, reason: thrown.message ?? String(error), cause: error };
  if (!hasProloadCode(error) || thrown.code === 'ERR_PROLOAD_PARSE') return parseError({ ...failure, text });
  const message = `Cannot load ${formatPlace(failure)}: ${failure.reason}`;
  return new ProloadError({ ...place, message, code: thrown.code, cause: error });
}
