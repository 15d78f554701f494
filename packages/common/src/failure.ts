interface Details {
  line?: number | undefined;
  column?: number | undefined;
  /** What to do about it, as a sentence. */
  fix?: string | undefined;
  cause?: unknown;
}

/** An error in a file of code. Where no code catches it, core makes it a ProloadError that names the file and place. */
export function failure(
  kind: 'PARSE' | 'LIMIT' | 'INVALID',
  filePath: string,
  message: string,
  details?: Details,
): Error {
  // Code that catches a failed `import()` sees the class that Node would throw.
  const error = kind === 'PARSE' ? new SyntaxError(message) : new Error(message);
  // Bun gives each error the line and column at which it was made, so they are always set.
  return Object.assign(error, { code: `ERR_PROLOAD_${kind}`, filePath, line: undefined, column: undefined }, details);
}
