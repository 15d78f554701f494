import type { Plugin } from '@proloader/core';
import type JSON5 from 'json5';
import { escapeSeparators, hasOnlyComments, refuseStrayBackslash } from './strings.ts';

function parseJson5(text: string): unknown {
  const { parse } = require('json5') as typeof JSON5;
  try {
    // json5 counts lines by LF alone.
    return parse(escapeSeparators(text.replace(/\r(?!\n)/g, '\n')));
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as SyntaxError & { lineNumber: number; columnNumber: number };
    const reason = message.replace(/^JSON5: | at \d+:\d+$/g, '');
    if (reason === 'invalid end of input' && hasOnlyComments(text)) return undefined;
    // A line end inside a string is reported at column 0 of the next line.
    const line = columnNumber === 0 ? lineNumber - 1 : lineNumber;
    const column = columnNumber || (text.split(/\r\n?|\n/, line)[line - 1] ?? '').length + 1;
    throw Object.assign(error as Error, { message: reason, line, column });
  }
}

const jsonPlugin: Plugin = {
  name: '@proloader/plugin-json',
  extensions: ['json', 'jsonc', 'json5'],
  parse(text, filePath) {
    try {
      return JSON.parse(text);
    } catch {
      if (!/\.json5$/i.test(filePath)) refuseStrayBackslash(text);
      return parseJson5(text);
    }
  },
};

export default jsonPlugin;
