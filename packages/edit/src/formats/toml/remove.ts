import { startsWith } from '@proloader/common/key-paths';
import { removeEntry } from '../../brackets/remove.ts';
import { HASH_COMMENT } from '../../text/comments.ts';
import { endsLine } from '../../text/lines.ts';
import { removeLines, replace, type Splice } from '../../text/splice.ts';
import type { Range } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import { type Section, type Slot, slotsAt } from './outline.ts';
import { removeParagraph, type Source } from './sections.ts';
import { learnTomlStyle } from './style.ts';

/** The pairs and the sections that make up the value at `path`, without the pairs that are inside those. */
export function piecesOf({ sections }: Source, path: KeyPath): (Slot | Section)[] {
  return [...slotsAt(sections, path), ...sections.filter((section) => startsWith(section.path, path))];
}

const placeOf = (piece: Slot | Section): Range => ('entry' in piece ? piece.entry : piece);

/** Removes one piece of the value at `path`. A parent that only this piece implied is written out as empty. */
export function removePiece(source: Source, path: KeyPath, piece: Slot | Section): Splice[] {
  const { text, sections } = source;
  const parent = path.slice(0, -1);
  const [only, second] = parent.length > 0 ? piecesOf(source, parent) : [];
  const isOnlyPiece = !!only && !second && placeOf(only) === placeOf(piece);
  const spell = (keys: KeyPath): string => {
    const { printKey } = learnTomlStyle(source);
    return keys.flatMap((key) => (typeof key === 'string' ? [printKey(key)] : [])).join('.');
  };

  if (!('entry' in piece)) {
    // An emptied array of tables is put back by the caller, because it needs a pair in another place.
    const keepsHeader = isOnlyPiece && typeof path.at(-1) === 'string';
    return [keepsHeader ? replace(piece, `[${spell(parent)}]`) : removeParagraph(text, piece, 'above')];
  }

  const { entry, brackets, depth, section } = piece;
  if (isOnlyPiece) return [replace(entry, `${spell(parent.slice(depth))}${learnTomlStyle(source).afterKey()}{}`)];
  if (brackets) return removeEntry(text, brackets, entry, HASH_COMMENT);

  if (section.pairs.length > 1) return [removeLines(text, entry)];
  if (!section.header) return [removeParagraph(text, entry, sections.length > 1 ? 'below' : 'neither')];
  // A header that follows its own tables was only there for this pair.
  const isImplied = sections.some((other) => other.start < section.start && startsWith(other.path, section.path));
  const isBare = endsLine(text, section.header.end) && text.slice(section.header.end, entry.start).trim() === '';
  const goesToo = isImplied && isBare && piece.path.length === path.length && depth === parent.length;
  return [goesToo ? removeParagraph(text, section, 'above') : removeLines(text, entry)];
}
