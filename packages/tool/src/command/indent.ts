import { readFileSync } from 'node:fs';
import { type ProloadError, readText } from '@proloader/core';
import detectIndent, { detectNewline } from '@proloader/detect-indent';
import { reportError } from '../errors/format.ts';
import { escapeInline, formatJson, printResult } from '../output/terminal.ts';
import type { Command, Flags } from './call.ts';

const LINE_ENDINGS: Record<string, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

function readAnyText(file: string): string {
  try {
    return readText(file).text;
  } catch (error) {
    // Whitespace is the same in every legacy code page.
    const text = (error as ProloadError).code === 'ERR_PROLOAD_PARSE' ? readFileSync(file, 'latin1') : undefined;
    if (text === undefined || text.includes('\0')) throw error;
    return text;
  }
}

async function run(files: string[], flags: Flags): Promise<number> {
  const results = [];
  for (const file of files) {
    try {
      const text = readAnyText(file);
      results.push({ file, ...detectIndent(text), newline: detectNewline(text) });
    } catch (error) {
      reportError(error);
    }
  }
  if (flags.json) printResult(formatJson(results));
  for (const { file, amount, type, newline } of flags.json ? [] : results) {
    const indentation = type ? `${amount} ${type}${amount === 1 ? '' : 's'}` : 'no indentation';
    printResult(`${escapeInline(file)}: ${indentation}, ${LINE_ENDINGS[newline ?? ''] ?? 'no line endings'}`);
  }
  return results.length === files.length ? 0 : 1;
}

export const indent: Command = {
  operands: ['<file>...'],
  flags: ['json'],
  summary: 'Show the indentation and line endings of files',
  run,
};
