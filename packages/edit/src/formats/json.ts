import { lazily } from '@proloader/common/calls';
import { STRING } from '@proloader/common/json-keys';
import { Refusal } from '../base/refusal.ts';
import { followPath, labelOf, type Node } from '../base/tree.ts';
import type { Document, OpenOptions, ReadOptions, Step, View } from '../base/types.ts';
import { readingAt } from '../base/values.ts';
import { type Grammar, scanValue, tokenEnd } from '../brackets/scan.ts';
import { skipTrivia } from '../text/comments.ts';
import { applySplices, insertAtEnd } from '../text/splice.ts';
import { quoteAt } from '../text/style.ts';
import { readData } from './read.ts';
import { applyToLiteral, piecesInLiteral } from './script/literal.ts';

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
  if (key.includes('\\')) return Object.keys(readData(`{${key}:0}`, 'json5') as object)[0] as string;
  return quoteAt(key, 0) ? key.slice(1, -1) : key;
}

function parseJson(text: string, { format, part }: ReadOptions): unknown {
  const value = readData(text, format, { part });
  return value === undefined ? {} : value;
}

export function openJson(text: string, options: OpenOptions): Document {
  const { format, newline } = options;
  const value = parseJson(text, options);
  if (value === null) throw new Refusal('it holds null, not an object', { advice: 'Replace it with {} by hand.' });
  const root = lazily(() => outline(text));
  const reopen = (next: string): Document => openJson(next, options);
  const apply = (step: Step): string =>
    isEmpty(text)
      ? reopen(applySplices(text, [insertAtEnd(text, '{}')], newline)).apply(step)
      : applyToLiteral({ text, format, root: root() }, step, newline, reopen);
  const piecesAt: Document['piecesAt'] = (path) => piecesInLiteral(text, root(), path);
  return { text, newline, value, commentMark: '/', apply, piecesAt, reopen };
}

export function viewJson(text: string, options: ReadOptions): View {
  const value = parseJson(text, options);
  const root = isEmpty(text) ? undefined : outline(text);
  return {
    start: root?.start ?? 0,
    trail: (path) => (root ? followPath(root, path).map(labelOf) : []),
    read: (path) => readingAt(value, path),
  };
}
