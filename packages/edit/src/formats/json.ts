import { patchBrackets } from '../brackets/patch.ts';
import { Draft } from '../draft.ts';
import { brokenSyntax, Refusal } from '../refusal.ts';
import { SLASH_COMMENT, skipTrivia } from '../text/comments.ts';
import { offsetOf } from '../text/lines.ts';
import { insertAtEnd, type Splice } from '../text/splice.ts';
import type { Text } from '../text/text.ts';
import type { Document, OpenOptions, View } from '../types.ts';
import { readingAt } from '../values.ts';
import { applyToLiteral } from './script/apply.ts';
import { parseExpression } from './script/parse.ts';
import { buildTree, type ScriptNode } from './script/tree.ts';
import { viewLiteral } from './script/view.ts';

type Dialect = 'JSON' | 'JSON5';

const isEmpty = (text: Text): boolean => skipTrivia(text, 0, SLASH_COMMENT) === text.length;

/** JSON5 is a subset of JavaScript, whose parser therefore gives the ranges. */
const parseTree = (text: string, language: Dialect): ScriptNode => buildTree(text, parseExpression(text, language));

/** Both dialects are read alike, as the loader does. They differ in what may be written. */
export function openJson(text: string, language: Dialect, options: OpenOptions): Document {
  const value = parseJson(text, language);
  if (value === null) throw new Refusal('it holds null, not an object', { advice: 'Replace it with {} by hand.' });
  const parse = (source: string): ScriptNode => parseTree(source, language);
  const draft = new Draft(text, options.newline, parse);
  const write = (splices: Splice[]): void =>
    draft.change(splices, (root, next, change) => !!patchBrackets(root, next, change, { parse, assignment: ':' }));
  return {
    value,
    text: () => draft.text.toString(),
    reopen: () => openJson(draft.text.toString(), language, options),
    apply(step) {
      if (isEmpty(draft.text)) draft.change([insertAtEnd(draft.text, '{}')]);
      applyToLiteral(step, { language, write, read: () => ({ text: draft.text, root: draft.tree }) });
    },
  };
}

export function viewJson(text: string, language: Dialect): View {
  const value = parseJson(text, language);
  const read: View['read'] = (path) => readingAt(value, path);
  if (isEmpty(text)) return { start: 0, trail: () => [], read };
  return { ...viewLiteral(text, { root: parseTree(text, language), uses: [] }), read };
}

export function parseJson(text: string, language: Dialect): unknown {
  if (isEmpty(text)) return {};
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
