// Finds the ranges in JSON or TOML that the loader has accepted. A second parser would be slower to load and to run.

import { endOfMatch } from '@proloader/common/scanning';
import { Refusal } from '../base/refusal.ts';
import type { CommentMark, Entry, Node } from '../base/tree.ts';
import { skipTrivia } from '../text/comments.ts';

export interface Grammar {
  comment: CommentMark;
  /** A sticky pattern for any value without brackets. */
  scalar: RegExp;
  scanPair(text: string, start: number): Entry;
}

/** The refusal keeps a scan from going round in circles, should the loader come to accept more than it knows. */
export function tokenEnd(pattern: RegExp, text: string, offset: number): number {
  const end = endOfMatch(pattern, text, offset);
  if (end <= offset) throw new Refusal('the editor does not know this syntax', { offset });
  return end;
}

/** The first value from `from` on. */
export function scanValue(text: string, from: number, grammar: Grammar): Node {
  const { comment, scalar, scanPair } = grammar;
  const start = skipTrivia(text, from, comment);
  const kind = text[start] === '{' ? 'object' : text[start] === '[' ? 'array' : 'scalar';
  const entries: Entry[] = [];
  if (kind === 'scalar') return { kind, start, end: tokenEnd(scalar, text, start), entries };
  let offset = skipTrivia(text, start + 1, comment);
  while (text[offset] !== '}' && text[offset] !== ']') {
    const entry = kind === 'object' ? scanPair(text, offset) : asItem(scanValue(text, offset, grammar));
    entries.push(entry);
    offset = skipTrivia(text, entry.end, comment);
    if (text[offset] === ',') offset = skipTrivia(text, offset + 1, comment);
  }
  return { kind, start, end: offset + 1, entries };
}

const asItem = (value: Node): Entry => ({ start: value.start, end: value.end, value });
