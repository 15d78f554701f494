interface EsbuildFailure {
  errors?: { text: string; location: { line: number; column: number; lineText: string } | null }[];
}

const FIX = 'have the tool use @proloader/plugin-typescript, which runs it.';
const NO_AWAIT = `tsm turns this file into CommonJS, which has no top-level await.\nRemove it, or ${FIX}`;

/** Gives an error of esbuild the message, place and code that core expects. */
export function describeFailure(error: unknown, filePath: string): unknown {
  const { text, location } = (error as EsbuildFailure).errors?.[0] ?? {};
  if (!text || !location) return error;
  // esbuild counts bytes.
  const column = Buffer.from(location.lineText).toString('utf8', 0, location.column).length + 1;
  const details = text.startsWith('Top-level await')
    ? { message: NO_AWAIT, code: 'ERR_PROLOAD_INVALID' }
    : { message: `${text}.\nCorrect the syntax. If it is only too new for tsm, ${FIX}`, code: 'ERR_PROLOAD_PARSE' };
  return Object.assign(error as Error, details, { filePath, line: location.line, column });
}
