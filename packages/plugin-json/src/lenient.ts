import type { ParseHost } from '@proloader/core';
import type JSON5 from 'json5';
import { withoutComments } from './comments.ts';
import { escapeSeparators, extraSizeInJson5, findStrayBackslash } from './strings.ts';

// An array of one item has room for 17.
const MOST_EXTRA_BYTES_PER_CHARACTER = 70;

function placeAt(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  for (let index = text.indexOf('\n'); index >= 0 && index < offset; index = text.indexOf('\n', index + 1)) line++;
  return { line, column: offset - text.lastIndexOf('\n', offset - 1) };
}

function lengthOfLine(text: string, line: number): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf('\n', start) + 1;
  return text.slice(start).search(/\r?\n|$/);
}

function parseJson5(text: string): unknown {
  // webpack and rollup take json5's ES module, which has only a default export.
  const library = require('json5') as typeof JSON5 & { default?: typeof JSON5 };
  try {
    return (library.default ?? library).parse(escapeSeparators(text));
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as SyntaxError & { lineNumber: number; columnNumber: number };
    // A line ending inside a string is reported at column 0 of the next line.
    const line = columnNumber === 0 ? lineNumber - 1 : lineNumber;
    const column = columnNumber || lengthOfLine(text, line) + 1;
    throw Object.assign(error as Error, { message: message.replace(/^JSON5: | at \d+:\d+$/g, ''), line, column });
  }
}

/** Reads what strict JSON refuses. json5 is much slower than `JSON.parse`, so it gets only what needs it. */
export function parseLenient(original: string, filePath: string, host: ParseHost | undefined): unknown {
  const plain = withoutComments(original);
  if (plain?.trim() === '') return undefined;
  try {
    if (plain !== undefined) return JSON.parse(plain);
  } catch {
    // It is JSON5, or json5 will say where it is wrong.
  }

  // json5 counts lines by LF alone.
  const text = original.replace(/\r(?!\n)/g, '\n');
  const stray = /\.json5$/i.test(filePath) ? -1 : findStrayBackslash(text);
  if (stray >= 0) {
    const message = `JSON has no escape ${text.slice(stray, stray + 2)}.\nWrite each backslash of this string twice.`;
    throw Object.assign(new SyntaxError(message), placeAt(text, stray));
  }
  host?.reserve?.(MOST_EXTRA_BYTES_PER_CHARACTER, () => extraSizeInJson5(text));
  return parseJson5(text);
}
