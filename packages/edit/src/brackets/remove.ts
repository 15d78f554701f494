import type { CommentMark } from '../text/comments.ts';
import { beginsLine, endsLine, isOneLine, skipBlanksBack } from '../text/lines.ts';
import { remove, removeLines, type Splice } from '../text/splice.ts';
import type { Entry, Node } from '../tree.ts';
import { commaAfter, endOfTrailer } from './piece.ts';

/** Removes an entry and one comma. A comment goes too only if it ends a line that the entry has to itself. */
export function removeEntry(text: string, node: Node, entry: Entry, comment: CommentMark): Splice[] {
  const splices = cut(text, node, entry, comment);
  if (node.entries.length > 1) return splices;
  const gaps = [{ end: node.start + 1 }, ...splices.toSorted((left, right) => left.start - right.start)];
  const kept = gaps.map(({ end }, index) =>
    text.slice(end, (gaps[index + 1] as Splice | undefined)?.start ?? node.end - 1),
  );
  return kept.join('').trim() === '' ? [remove(node.start + 1, node.end - 1)] : splices;
}

function cut(text: string, node: Node, entry: Entry, comment: CommentMark): Splice[] {
  const index = node.entries.indexOf(entry);
  const previous = node.entries[index - 1];
  const next = node.entries[index + 1];
  const commaBefore = previous && commaAfter(text, previous, comment);
  const ownComma = commaAfter(text, entry, comment);
  const isBlank = (start: number, end: number): boolean => text.slice(start, end).trim() === '';
  const removeComma = (offset: number | undefined): Splice[] =>
    offset === undefined ? [] : [remove(offset, offset + 1)];

  const end = endOfTrailer(text, entry, comment);
  const endsWithComma = ownComma !== undefined && ownComma < end;
  const followsComma = commaBefore !== undefined && isBlank(commaBefore + 1, entry.start);

  if (endsLine(text, end)) {
    if (beginsLine(text, entry.start)) {
      const lines = removeLines(text, { start: entry.start, end });
      return endsWithComma ? [lines] : [lines, ...removeComma(ownComma ?? commaBefore)];
    }
    if (followsComma && beginsLine(text, commaBefore) && !endsWithComma) {
      return [removeLines(text, { start: commaBefore, end })];
    }
  }

  const reachesNext = next && ownComma !== undefined && text.slice(entry.end, next.start).trim() === ',';
  if (reachesNext && (!previous || isOneLine(text, { start: entry.end, end: next.start }))) {
    return [remove(entry.start, next.start)];
  }
  if (followsComma && !beginsLine(text, commaBefore)) return [remove(skipBlanksBack(text, commaBefore), entry.end)];
  const start = beginsLine(text, entry.start) ? entry.start : skipBlanksBack(text, entry.start);
  return [remove(start, entry.end), ...removeComma(ownComma ?? commaBefore)];
}
