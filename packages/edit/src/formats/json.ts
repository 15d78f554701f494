import { brokenSyntax, Refusal } from '../refusal.ts';
import { SLASH_COMMENT, skipTrivia } from '../text/comments.ts';
import { offsetOf } from '../text/lines.ts';
import { insertAtEnd, splice } from '../text/splice.ts';
import type { Document, View } from '../types.ts';
import { readingAt } from '../values.ts';
import { applyToLiteral } from './script/apply.ts';
import { parseExpression } from './script/parse.ts';
import { buildTree } from './script/tree.ts';
import { viewLiteral } from './script/view.ts';

/** Both dialects are read alike, as the loader does. They differ in what may be written. */
export function readJson(text: string, language: 'JSON' | 'JSON5'): Document {
  if (skipTrivia(text, 0, SLASH_COMMENT) === text.length) {
    return { value: {}, apply: (step) => readJson(splice(text, [insertAtEnd(text, '{}')]), language).apply(step) };
  }
  // JSON5 is a subset of JavaScript, whose parser therefore gives the ranges.
  const readTree = (source: string) => buildTree(source, parseExpression(source, language));
  const value = parseValue(text, language);
  if (value === null) throw new Refusal('it holds null, not an object', { advice: 'Replace it with {} by hand.' });
  return { value, apply: (step) => applyToLiteral(text, step, { language, root: readTree(text), readTree }) };
}

export function viewJson(text: string, language: 'JSON' | 'JSON5'): View {
  if (skipTrivia(text, 0, SLASH_COMMENT) === text.length)
    return { start: 0, trail: () => [], read: (path) => readingAt({}, path) };
  const value = parseValue(text, language);
  const root = buildTree(text, parseExpression(text, language));
  return { ...viewLiteral(text, { root, uses: [] }), read: (path) => readingAt(value, path) };
}

function parseValue(text: string, language: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseJson5(text, language);
  }
}

function parseJson5(text: string, language: string): unknown {
  const loaded = require('json5') as typeof import('json5') & { default?: typeof import('json5') };
  // Bundlers pick json5's ES module, which has only a default export.
  const json5 = loaded.default ?? loaded;
  try {
    return json5.parse(escapeSeparators(text));
  } catch (error) {
    const { message, lineNumber = 1, columnNumber = 1 } = error as Error & Record<string, number>;
    const problem = message.replace(/^JSON5: | at \d+:\d+$/g, '');
    throw brokenSyntax(language, problem, offsetOf(text, lineNumber, columnNumber), error);
  }
}

/** json5 prints a warning for each U+2028 or U+2029 that stands unescaped in a string. */
function escapeSeparators(text: string): string {
  if (!/[\u2028\u2029]/.test(text)) return text;
  const escapes: Record<string, string> = { '\u2028': '\\u2028', '\u2029': '\\u2029' };
  return text.replace(/\/\/.*|\/\*[\s\S]*?\*\/|(["'])(?:\\[\s\S]|(?!\1)[^\\])*\1/g, (token, quote) =>
    quote ? token.replace(/\\[\s\S]|[\u2028\u2029]/g, (match) => escapes[match] ?? match) : token,
  );
}
