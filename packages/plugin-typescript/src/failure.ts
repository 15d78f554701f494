export interface Place {
  line?: number | undefined;
  column?: number | undefined;
}

/** Core turns an error with one of its codes into a ProloadError that names the file and the place. */
export function failure(kind: 'PARSE' | 'ASYNC', filePath: string, message: string, place?: Place): Error {
  return Object.assign(new Error(message), { code: `ERR_PROLOAD_${kind}`, filePath }, place);
}

export function placeAfter(textBefore: string): Place {
  const lines = textBefore.split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1) ?? '').length + 1 };
}

/** Where a file names a module, unless the name is computed. */
export function placeOfSpecifier(text: string, specifier: string): Place | undefined {
  const offsets = ["'", '"', '`']
    .map((quote) => text.indexOf(quote + specifier + quote))
    .filter((offset) => offset >= 0);
  return offsets.length > 0 ? placeAfter(text.slice(0, Math.min(...offsets))) : undefined;
}
