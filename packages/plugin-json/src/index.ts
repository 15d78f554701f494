import type { Plugin } from '@proloader/core';
import type JSON5 from 'json5';

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'|\/\/.*|\/\*[\s\S]*?\*\//g;
const SEPARATOR = /\\[\s\S]|[\u2028\u2029]/g;

/** json5 prints a warning for a line or paragraph separator in a string, unless it is escaped. */
function escapeSeparators(text: string): string {
  if (!/[\u2028\u2029]/.test(text)) return text;
  const escaped = (found: string): string => (found.length > 1 ? found : `\\u${found.charCodeAt(0).toString(16)}`);
  return text.replace(STRING_OR_COMMENT, (token) =>
    token.startsWith('/') ? token : token.replace(SEPARATOR, escaped),
  );
}

function parseJson5(text: string): unknown {
  const { parse } = require('json5') as typeof JSON5;
  try {
    // json5 counts lines by LF alone.
    return parse(escapeSeparators(text.replace(/\r(?!\n)/g, '\n')));
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as SyntaxError & { lineNumber: number; columnNumber: number };
    const reason = message.replace(/^JSON5: | at \d+:\d+$/g, '');
    if (reason === 'invalid end of input' && text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '').trim() === '')
      return undefined;
    // A line end inside a string is reported at column 0 of the next line.
    const line = columnNumber === 0 ? lineNumber - 1 : lineNumber;
    const column = columnNumber || (text.split(/\r\n?|\n/, line)[line - 1] ?? '').length + 1;
    throw Object.assign(error as Error, { message: reason, line, column });
  }
}

const jsonPlugin: Plugin = {
  name: '@proloader/plugin-json',
  extensions: ['json', 'jsonc', 'json5'],
  parse(text) {
    try {
      return JSON.parse(text);
    } catch {
      return parseJson5(text);
    }
  },
};

export default jsonPlugin;
