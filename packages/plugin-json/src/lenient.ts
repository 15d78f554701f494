// Reads what strict JSON refuses. json5 is much slower than `JSON.parse`, so it gets only what needs it.
import { COMMENT } from '@proloader/common/json-keys';
import { refuseAt } from '@proloader/common/mistakes';
import { offsetAt, type Position, positionAt } from '@proloader/common/positions';
import type JSON5 from 'json5';

// A string or comment that is not closed is taken too, so that no text is searched twice.
const STRING = /"[^"\\\n]*(?:\\\r?[\s\S][^"\\\n]*)*"?|'[^'\\\n]*(?:\\\r?[\s\S][^'\\\n]*)*'?/.source;
const OPEN_COMMENT = /\/\*[\s\S]*/.source;
const TRAILING_COMMA = /,(?=\s*[\]}])(?<![[{]\s*,)/.source;

/** Puts a space for each match outside strings. What stays is taken in runs, which is faster than token by token. */
function blankOut(text: string, unwanted: string): string {
  const kept = `[^"'/,]+|${STRING}|(?!${unwanted})(?:,|${OPEN_COMMENT})`;
  return text.replace(new RegExp(`${unwanted}|((?:${kept}){1,1000})`, 'g'), '$1 ');
}

/** Comments are matched too, so that a quote inside one starts no string. */
const STRINGS = new RegExp(`${COMMENT}|${OPEN_COMMENT}|(${STRING})`, 'g');

/** JSON5 drops a backslash that escapes nothing, which would spoil a Windows path or a pattern in silence. */
function refuseStrayBackslash(text: string): void {
  for (const { 1: string = '', index: start } of text.matchAll(STRINGS)) {
    for (const { 0: written, index } of string.matchAll(/\\./gs)) {
      if (/["'/bfnrtu\r\n\\]$/.test(written)) continue;
      refuseAt(text, start + index, [`JSON has no escape ${written}.`, 'Write each backslash of this string twice.']);
    }
  }
}

/** json5 prints a warning for a line or paragraph separator in a string, unless it is escaped. */
function escapeSeparators(text: string): string {
  if (!/[\u2028\u2029]/.test(text)) return text;
  const escaped = (found: string): string => (found.length > 1 ? found : `\\u${found.charCodeAt(0).toString(16)}`);
  return text.replace(STRINGS, (found, string) => string?.replace(/\\.|[\u2028\u2029]/gs, escaped) ?? found);
}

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

export function parseLenient(original: string, filePath: string): unknown {
  // json5 counts lines by LF alone.
  const text = original.replace(/\r(?!\n)/g, '\n');
  const plain = blankOut(blankOut(text, COMMENT), TRAILING_COMMA);
  if (plain.trim() === '') return undefined;
  try {
    return JSON.parse(plain);
  } catch {
    // It is JSON5, or json5 will say where it is wrong.
  }
  if (text.includes('\\') && !/\.json5$/i.test(filePath)) refuseStrayBackslash(text);
  return parseJson5(text);
}
