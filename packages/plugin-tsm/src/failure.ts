import { readFileSync } from 'node:fs';

interface EsbuildFailure {
  errors?: { text: string; location: { line: number; column: number; lineText: string } | null }[];
}

const WAY_OUT = 'have the tool use @proloader/plugin-typescript, which runs it.';

function unsupported(feature: string): { message: string; code: string } {
  const message = `tsm turns this file into CommonJS, which has no ${feature}.\nRemove it, or ${WAY_OUT}`;
  return { message, code: 'ERR_PROLOAD_INVALID' };
}

/** esbuild compiles `import.meta` to an empty object, which would give wrong values in silence. */
export function refuseImportMeta(compiled: string, filePath: string): void {
  if (!/^(const|var) import_meta\d* = \{\};$/m.test(compiled)) return;
  const lines = readFileSync(filePath, 'utf8').split('\n');
  const index = lines.findIndex((line) => line.includes('import.meta') && !/^\s*(\/[/*]|\*)/.test(line));
  const place = index >= 0 && { line: index + 1, column: (lines[index] ?? '').indexOf('import.meta') + 1 };
  throw Object.assign(new Error(), unsupported('import.meta'), { filePath }, place);
}

/** Gives an error of esbuild the message, place and code that core expects. */
export function describeFailure(error: unknown, filePath: string): unknown {
  const { text, location } = (error as EsbuildFailure).errors?.[0] ?? {};
  if (!text || !location) return error;
  // esbuild counts bytes.
  const column = Buffer.from(location.lineText).toString('utf8', 0, location.column).length + 1;
  const details = text.startsWith('Top-level await')
    ? unsupported('top-level await')
    : { message: `${text}.\nCorrect the syntax. If it is only too new for tsm, ${WAY_OUT}`, code: 'ERR_PROLOAD_PARSE' };
  return Object.assign(error as Error, details, { filePath, line: location.line, column });
}
