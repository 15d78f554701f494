import { removeEntry } from '../../brackets/remove.ts';
import { HASH_COMMENT } from '../../text/comments.ts';
import { endsLine } from '../../text/lines.ts';
import { removeLines, replace, type Splice } from '../../text/splice.ts';
import type { KeyPath } from '../../types.ts';
import { startsWith } from '../../values.ts';
import type { Section, Slot } from './outline.ts';
import { removeParagraph, type Source } from './sections.ts';
import { learnTomlStyle } from './style.ts';

/** The pairs and the sections that make up the value at `path`, without the pairs that are inside those. */
export function piecesOf({ slots, sections }: Source, path: KeyPath): (Slot | Section)[] {
  return [
    ...slots.filter((slot) => slot.depth < path.length && startsWith(slot.path, path)),
    ...sections.filter((section) => startsWith(section.path, path)),
  ];
}

/** Removes one piece of the value at `path`. A parent that only this piece implied is written out as empty. */
export function removePiece(source: Source, path: KeyPath, piece: Slot | Section): Splice[] {
  const { text, sections } = source;
  const parent = path.slice(0, -1);
  const siblings = piecesOf(source, parent);
  const isOnlyPiece = parent.length > 0 && siblings.length === 1 && siblings[0] === piece;
  const spell = (keys: KeyPath): string => {
    const { printKey } = learnTomlStyle(text, source);
    return keys.flatMap((key) => (typeof key === 'string' ? [printKey(key)] : [])).join('.');
  };

  if (!('entry' in piece)) {
    // An emptied list of tables is put back by the caller, because it needs a pair in another place.
    const keepsHeader = isOnlyPiece && typeof path.at(-1) === 'string';
    return [keepsHeader ? replace(piece, `[${spell(parent)}]`) : removeParagraph(text, piece, 'above')];
  }

  const { entry, brackets, depth } = piece;
  if (isOnlyPiece) return [replace(entry, `${spell(parent.slice(depth))}${learnTomlStyle(text, source).afterKey}{}`)];
  if (brackets) return removeEntry(text, brackets, entry, HASH_COMMENT);

  const section = sections.find(({ pairs }) => pairs.includes(entry)) as Section;
  if (section.pairs.length > 1) return [removeLines(text, entry)];
  if (!section.header) return [removeParagraph(text, entry, sections.length > 1 ? 'below' : 'neither')];
  // A header that follows its own tables was only there for this pair.
  const isImplied = sections.some((other) => other.start < section.start && startsWith(other.path, section.path));
  const isBare = endsLine(text, section.header.end) && text.slice(section.header.end, entry.start).trim() === '';
  const goesToo = isImplied && isBare && piece.path.length === path.length && depth === parent.length;
  return [goesToo ? removeParagraph(text, section, 'above') : removeLines(text, entry)];
}
