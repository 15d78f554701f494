import { refuseAt } from '@proloader/common/mistakes';
import { offsetAt, type Position, positionAt } from '@proloader/common/positions';
import type JSON5 from 'json5';
import { withoutComments } from './comments.ts';
import { escapeSeparators, findStrayBackslash } from './strings.ts';

/** json5 reports a line ending inside a string at column 0 of the next line. */
function placeOf(text: string, line: number, column: number): Position {
  if (column > 0) return { line, column };
  const lineFeed = offsetAt(text, line) - 1;
  return positionAt(text, text[lineFeed - 1] === '\r' ? lineFeed - 1 : lineFeed);
}

function parseJson5(text: string): unknown {
  // webpack and rollup take json5's ES module, which has only a default export.
  const library = require('json5') as typeof JSON5 & { default?: typeof JSON5 };
  try {
    return (library.default ?? library).parse(escapeSeparators(text));
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as SyntaxError & { lineNumber: number; columnNumber: number };
    throw Object.assign(error as Error, placeOf(text, lineNumber, columnNumber), {
      message: message.replace(/^JSON5: | at \d+:\d+$/g, ''),
    });
  }
}

/** Reads what strict JSON refuses. json5 is much slower than `JSON.parse`, so it gets only what needs it. */
export function parseLenient(original: string, filePath: string): unknown {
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
    const problem = `JSON has no escape ${text.slice(stray, stray + 2)}.`;
    refuseAt(text, stray, [problem, 'Write each backslash of this string twice.']);
  }
  return parseJson5(text);
}
