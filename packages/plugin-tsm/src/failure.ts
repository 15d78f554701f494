interface EsbuildFailure {
  errors?: { text: string; location: { line: number; column: number; lineText: string } | null }[];
}

const ALTERNATIVE = 'have the tool use @proloader/plugin-typescript, which runs it.';

function explain(text: string, restOfLine: string): { code: string; message: string; fix: string } {
  if (text.startsWith('Top-level await')) {
    const message = 'tsm turns this file into CommonJS, which has no top-level await.';
    return { code: 'ERR_PROLOAD_INVALID', message, fix: `Remove it, or ${ALTERNATIVE}` };
  }
  const code = 'ERR_PROLOAD_PARSE';
  if (/^with\s*\{/.test(restOfLine)) {
    const fix = `Remove "with { … }", which JSON does not need here, or ${ALTERNATIVE}`;
    return { code, message: 'the esbuild of tsm does not know import attributes.', fix };
  }
  return { code, message: `${text}.`, fix: `Correct the syntax. If it is only too new for tsm, ${ALTERNATIVE}` };
}

/** Gives an error of esbuild the message, place and code that core expects. */
export function describeFailure(error: unknown, filePath: string): unknown {
  const { text, location } = (error as EsbuildFailure).errors?.[0] ?? {};
  if (!text || !location) return error;
  const { line, lineText } = location;
  // esbuild counts bytes.
  const { length } = Buffer.from(lineText).toString('utf8', 0, location.column);
  return Object.assign(error as Error, explain(text, lineText.slice(length)), { filePath, line, column: length + 1 });
}
