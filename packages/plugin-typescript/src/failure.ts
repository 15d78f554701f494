import { positionAt } from '@proloader/common/positions';

export interface Place {
  line?: number | undefined;
  column?: number | undefined;
}

interface Details extends Place {
  /** What to do about it, as a sentence. */
  fix?: string;
  cause?: unknown;
}

type Kind = 'PARSE' | 'ASYNC' | 'LIMIT' | 'INVALID';

/** Core turns an error with one of its codes into a ProloadError that names the file and the place. */
export function failure(kind: Kind, filePath: string, message: string, details?: Details): Error {
  // Code that catches a failed `import()` sees the class that Node would throw.
  const error = kind === 'PARSE' ? new SyntaxError(message) : new Error(message);
  // Bun gives each error the line and column at which it was made, so they are always set.
  return Object.assign(error, { code: `ERR_PROLOAD_${kind}`, filePath, line: undefined, column: undefined }, details);
}

export function needsAsync(filePath: string, reason: string): Error {
  const fix = 'Remove the await, or load it with load or import instead of loadSync or require.';
  return failure('ASYNC', filePath, `${reason}.`, { fix });
}

/** Where a file names a module, unless the name is computed. */
export function placeOfSpecifier(text: string, specifier: string): Place | undefined {
  const offsets = ["'", '"', '`']
    .map((quote) => text.indexOf(quote + specifier + quote))
    .filter((offset) => offset >= 0);
  return offsets.length > 0 ? positionAt(text, Math.min(...offsets)) : undefined;
}
