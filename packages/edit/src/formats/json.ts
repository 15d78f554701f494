import { lazily } from '@proloader/common/remembered';
import { endOfMatch } from '@proloader/common/scanning';
import { Refusal } from '../refusal.ts';
import { skipTrivia } from '../text/comments.ts';
import { quoteAt } from '../text/detect-style.ts';
import { applySplices, insertAtEnd, type Splice } from '../text/splice.ts';
import type { Entry, Node } from '../tree.ts';
import type { Document, OpenOptions, View } from '../types.ts';
import { readingAt } from '../values.ts';
import { readData } from './read.ts';
import { applyToLiteral, piecesInLiteral } from './script/apply.ts';
import { viewLiteral } from './script/view.ts';

type Dialect = 'JSON' | 'JSON5';

const isEmpty = (text: string): boolean => skipTrivia(text, 0, '/') === text.length;

const SCALAR = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"|'[^'\\]*(?:\\[\s\S][^'\\]*)*'|[^\s,:\]}/]+/y;

/** The ranges in a text that is known to be valid. A parser would take longer to load than this takes to run. */
function outline(text: string): Node {
  let offset = 0;
  const peek = (from: number): string => {
    offset = skipTrivia(text, from, '/');
    return text.charAt(offset);
  };

  function readValue(from: number): Node {
    const opener = peek(from);
    const start = offset;
    if (opener !== '{' && opener !== '[')
      return { kind: 'scalar', start, end: endOfMatch(SCALAR, text, start), entries: [] };
    const entries: Entry[] = [];
    for (let next = peek(start + 1); next !== '}' && next !== ']'; ) {
      const entry = opener === '{' ? readPair(offset) : readItem(offset);
      entries.push(entry);
      next = peek(entry.end);
      if (next === ',') next = peek(offset + 1);
    }
    return { kind: opener === '{' ? 'object' : 'array', start, end: offset + 1, entries };
  }

  function readItem(start: number): Entry {
    const value = readValue(start);
    return { start, end: value.end, value };
  }

  function readPair(start: number): Entry {
    const keyEnd = endOfMatch(SCALAR, text, start);
    const value = readValue(skipTrivia(text, keyEnd, '/') + 1);
    return { start, end: value.end, key: nameOf(text.slice(start, keyEnd)), keyEnd, value };
  }

  return { ...readValue(0), isRoot: true };
}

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
