import { Refusal } from '../refusal.ts';
import { skipTrivia } from '../text/comments.ts';
import { lazily } from '../text/detect-style.ts';
import { applySplices, insertAtEnd, type Splice } from '../text/splice.ts';
import type { Document, OpenOptions, View } from '../types.ts';
import { readingAt } from '../values.ts';
import { readData } from './read.ts';
import { applyToLiteral, piecesInLiteral } from './script/apply.ts';
import { parseExpression } from './script/parse.ts';
import { buildTree, type ScriptNode } from './script/tree.ts';
import { viewLiteral } from './script/view.ts';

type Dialect = 'JSON' | 'JSON5';

const isEmpty = (text: string): boolean => skipTrivia(text, 0, '/') === text.length;

/** JSON5 is a subset of JavaScript, whose parser therefore gives the ranges. */
const parseTree = (text: string, language: Dialect): ScriptNode => buildTree(text, parseExpression(text, language));

function parseJson(text: string, language: Dialect, part: OpenOptions['part']): unknown {
  const value = readData(text, language, { part });
  return value === undefined ? {} : value;
}

export function openJson(text: string, language: Dialect, options: OpenOptions): Document {
  const { newline, part } = options;
  const value = parseJson(text, language, part);
  if (value === null) throw new Refusal('it holds null, not an object', { advice: 'Replace it with {} by hand.' });
  const root = lazily(() => parseTree(text, language));
  const reopen = (next: string): Document => openJson(next, language, options);
  const write = (splices: Splice[]): string => applySplices(text, splices, newline);
  return {
    text,
    newline,
    value,
    commentMark: '/',
    reopen,
    piecesAt: (path) => piecesInLiteral(text, root(), path),
    apply(step) {
      if (isEmpty(text)) return reopen(write([insertAtEnd(text, '{}')])).apply(step);
      return applyToLiteral(step, { text, root: root(), language, write, reopen });
    },
  };
}

export function viewJson(text: string, language: Dialect, part: OpenOptions['part']): View {
  const value = parseJson(text, language, part);
  const read: View['read'] = (path) => readingAt(value, path);
  if (isEmpty(text)) return { start: 0, trail: () => [], read };
  return { ...viewLiteral(text, parseTree(text, language)), read };
}
