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

const LINE_END = /\r\n?|\n/;

export function placeAt(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split(LINE_END);
  return { line: lines.length, column: (lines.at(-1) ?? '').length + 1 };
}

function formatPlace({ filePath, line, column }: Failure): string {
  return [filePath, line, line && column].filter(Boolean).join(':');
}

function withLikelyCause(failure: Failure): Failure {
  const { text = '', line = 0, column = 1, reason } = failure;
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
  const nearby = text.split(LINE_END, line)[line - 1]?.slice(Math.max(0, column - 2), column + 1) ?? '';
  let wayOut = 'Correct the syntax there.';
  if (/[“”„‘’]/.test(nearby)) wayOut = 'Replace the curly quotes with straight ones.';
  if (/[\u00a0\u200b\u202f\u3000]/.test(nearby))
    wayOut = 'Replace the non-breaking or invisible space with a plain one.';
  return { ...failure, reason: `${reason.replace(/\.$/, '')}.\n${wayOut}` };
}

/** A reason of two lines brings its own way out. */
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
