// What `move` needs to know of TOML, where one key can be written in many places.
import { startsWith } from '@proloader/common/key-paths';
import { firstIndex } from '@proloader/common/scanning';
import { pieceInBrackets } from '../../brackets/piece.ts';
import { skipLineComments, startOfHashComments } from '../../text/comments.ts';
import { skipBlanks } from '../../text/lines.ts';
import { replace } from '../../text/splice.ts';
import type { Entry, Piece, Range } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import { insertInToml } from './insert.ts';
import { findAt, namesOf, outlined, type Pair, partsAt, type Source, slotsAt, write } from './outline.ts';
import { learnTomlStyle, spellKeys } from './style.ts';

/** A section counts as an entry, with its header for the key. */
export function piecesInToml({ text, sections }: Source, path: KeyPath): Piece[] {
  const statements = sections.flatMap(({ header, pairs }): Range[] => (header ? [header, ...pairs] : pairs));
  return partsAt(sections, path).map((part) => {
    if ('entry' in part && part.brackets) return pieceInBrackets(text, part.brackets, part.entry, '#');
    const entry: Entry =
      'entry' in part
        ? part.entry
        : { ...part, keyEnd: part.header?.end, value: { ...part, kind: 'object', entries: part.pairs } };
    const previous = statements[firstIndex(statements, ({ start }) => start >= entry.start) - 1];
    const start = skipBlanks(text, startOfHashComments(text, entry.start, previous?.end));
    return { entry, start, end: skipLineComments(text, entry.end, '#') };
  });
}

/** Rewrites the key in each header and pair where it stands. A single pair that changes its table is pasted instead. */
export function respellKey(source: Source, from: KeyPath, to: KeyPath): string | undefined {
  const { sections, newline } = source;
  const parent = from.slice(0, -1);
  const isRename = from.length === to.length && startsWith(to, parent);
  const shared = from.findIndex((key, depth) => key !== to[depth] || depth === Math.min(parent.length, to.length - 1));
  const parts = partsAt(sections, from);
  const hasIndex = [from, to].some((path) => path.slice(shared).some((key) => typeof key === 'number'));
  const leavesTable = parts.some((part) => 'entry' in part && part.depth > shared);
  if (hasIndex || leavesTable || (!isRename && findAt(slotsAt(sections, from), from))) return undefined;

  const spelling = spellKeys(to.slice(shared), learnTomlStyle(source));
  const splices = parts.map((part) => {
    const [{ keyRanges }, depth] = 'entry' in part ? [part.entry as Pair, part.depth] : [part, 0];
    const keyAt = (index: number): Range => keyRanges[namesOf(from.slice(depth, index)).length] as Range;
    return replace({ start: keyAt(shared).start, end: keyAt(parent.length).end }, spelling);
  });
  const text = write(source, splices);
  if (startsWith(to, parent)) return text;
  // The old parents may have been there only through these keys.
  const moved = outlined(text, newline);
  const depth = parent.findIndex((_, index) => partsAt(moved.sections, parent.slice(0, index + 1)).length === 0);
  if (depth < 0) return text;
  const empty = parent.slice(depth + 1).reduceRight((inner, key) => ({ [key]: inner }), {});
  return write(moved, insertInToml(moved, parent.slice(0, depth + 1), empty));
}
