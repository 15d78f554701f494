import { patchBrackets } from '../brackets/patch.ts';
import { Draft } from '../draft.ts';
import { Refusal } from '../refusal.ts';
import { SLASH_COMMENT, skipTrivia } from '../text/comments.ts';
import { insertAtEnd, type Splice } from '../text/splice.ts';
import type { Text } from '../text/text.ts';
import type { Document, OpenOptions, View } from '../types.ts';
import { readingAt } from '../values.ts';
import { readData } from './read.ts';
import { applyToLiteral } from './script/apply.ts';
import { parseExpression } from './script/parse.ts';
import { buildTree, type ScriptNode } from './script/tree.ts';
import { viewLiteral } from './script/view-literal.ts';

type Dialect = 'JSON' | 'JSON5';

const isEmpty = (text: Text): boolean => skipTrivia(text, 0, SLASH_COMMENT) === text.length;

/** JSON5 is a subset of JavaScript, whose parser therefore gives the ranges. */
const parseTree = (text: string, language: Dialect): ScriptNode => buildTree(text, parseExpression(text, language));

function parseJson(text: string, language: Dialect, part: OpenOptions['part']): unknown {
  const value = readData(text, language, { part });
  return value === undefined ? {} : value;
}

export function openJson(text: string, language: Dialect, options: OpenOptions): Document {
  const value = parseJson(text, language, options.part);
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

export function viewJson(text: string, language: Dialect, part: OpenOptions['part']): View {
  const value = parseJson(text, language, part);
  const read: View['read'] = (path) => readingAt(value, path);
  if (isEmpty(text)) return { start: 0, trail: () => [], read };
  return { ...viewLiteral(text, { root: parseTree(text, language) }), read };
}
