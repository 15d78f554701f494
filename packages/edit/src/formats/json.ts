import { STRING } from '@proloader/common/json-keys';
import { lazily } from '@proloader/common/remembered';
import { type Grammar, scanValue, tokenEnd } from '../brackets/scan.ts';
import { Refusal } from '../refusal.ts';
import { skipTrivia } from '../text/comments.ts';
import { quoteAt } from '../text/detect-style.ts';
import { applySplices, insertAtEnd, type Splice } from '../text/splice.ts';
import type { Node } from '../tree.ts';
import type { Document, OpenOptions, View } from '../types.ts';
import { readingAt } from '../values.ts';
import { readData } from './read.ts';
import { applyToLiteral, piecesInLiteral } from './script/apply.ts';
import { viewLiteral } from './script/view.ts';

type Dialect = 'JSON' | 'JSON5';

const isEmpty = (text: string): boolean => skipTrivia(text, 0, '/') === text.length;

const GRAMMAR: Grammar = {
  comment: '/',
  scalar: new RegExp(`${STRING}|[^\\s,:\\]}/]+`, 'y'),
  scanPair(text, start) {
    const keyEnd = tokenEnd(GRAMMAR.scalar, text, start);
    const value = scanValue(text, skipTrivia(text, keyEnd, '/') + 1, GRAMMAR);
    return { start, end: value.end, key: nameOf(text.slice(start, keyEnd)), keyEnd, value };
  },
};

const outline = (text: string): Node => ({ ...scanValue(text, 0, GRAMMAR), isRoot: true });

function nameOf(key: string): string {
  if (key.includes('\\')) return Object.keys(readData(`{${key}:0}`, 'JSON5') as object)[0] as string;
  return quoteAt(key, 0) ? key.slice(1, -1) : key;
}

function parseJson(text: string, language: Dialect, part: OpenOptions['part']): unknown {
  const value = readData(text, language, { part });
  return value === undefined ? {} : value;
}

export function openJson(text: string, language: Dialect, options: OpenOptions): Document {
  const { newline, part } = options;
  const value = parseJson(text, language, part);
  if (value === null) throw new Refusal('it holds null, not an object', { advice: 'Replace it with {} by hand.' });
  const root = lazily(() => outline(text));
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
  return { ...viewLiteral(text, outline(text)), read };
}
