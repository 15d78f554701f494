import { startsWith } from '@proloader/common/key-paths';
import type { Range } from '../../base/tree.ts';
import type { KeyPath } from '../../base/types.ts';
import { removeEntry } from '../../brackets/entries.ts';
import { contentEnd, endsLine, lineAt, lineEnd, lineStart, nextLine, previousLineEnd } from '../../text/lines.ts';
import { removeLines, replace, type Splice } from '../../text/splice.ts';
import { hasBlankAbove, isBlank } from './insert.ts';
import { findAt, outlined, type Part, partsAt, placeOf, type Source, write } from './outline.ts';
import { learnTomlStyle, spellKeys } from './style.ts';

/** Removes whole lines. It starts at the last part, so that the offsets of the others stay right. */
export function withoutParts(source: Source, parts: (Part | Range)[]): string {
  return parts.reduceRight((text, part) => {
    const splice = 'pairs' in part ? removeParagraph(text, part, 'above') : removeLines(text, placeOf(part));
    return write({ ...source, text }, [splice]);
  }, source.text);
}

/** Removes all parts of the value at `path` but the first. */
function downToOnePart(source: Source, path: KeyPath): [Source, Part] {
  const [first, ...others] = partsAt(source.sections, path);
  const last = others.at(-1);
  if (!last) return [source, first as Part];
  const inBrackets = 'entry' in last && last.brackets && removeEntry(source.text, last.brackets, last.entry, '#');
  const text = inBrackets ? write(source, inBrackets) : withoutParts(source, others);
  return downToOnePart(outlined(text, source.newline), path);
}

/** Writes an empty table in the place of the only part that implied it. */
function asEmptyTable(source: Source, path: KeyPath, part: Part): Splice {
  const style = learnTomlStyle(source);
  if (!('entry' in part)) return replace(part, `[${spellKeys(path, style)}]`);
  return replace(part.entry, `${spellKeys(path.slice(part.depth), style)}${style.afterKey()}{}`);
}

/** Leaves a table that is not written in braces with no member. */
export function emptyTable(source: Source, path: KeyPath): string {
  const own = findAt(source.sections, path);
  if (!own) {
    const [rest, part] = downToOnePart(source, path);
    return write(rest, [asEmptyTable(rest, path, part)]);
  }
  const members = partsAt(source.sections, path).flatMap<Part | Range>((part) => (part === own ? own.pairs : part));
  return withoutParts(source, members);
}

export function removeFromToml(whole: Source, path: KeyPath): string {
  const [source, part] = downToOnePart(whole, path);
  return write(source, removeOnlyPart(source, path, part));
}

function removeOnlyPart(source: Source, path: KeyPath, part: Part): Splice[] {
  const { text, sections } = source;
  const parent = path.slice(0, -1);
  const [only, second] = parent.length > 0 ? partsAt(sections, parent) : [];
  // An emptied array of tables is put back by the caller, because it needs a pair in another place.
  const impliesParent = only && !second && placeOf(only) === placeOf(part) && typeof path.at(-1) === 'string';
  if (impliesParent) return [asEmptyTable(source, parent, part)];
  if (!('entry' in part)) return [removeParagraph(text, part, 'above')];

  const { entry, brackets, depth, section } = part;
  if (brackets) return removeEntry(text, brackets, entry, '#');
  if (section.pairs.length > 1) return [removeLines(text, entry)];
  if (!section.header) return [removeParagraph(text, entry, sections.length > 1 ? 'below' : 'neither')];
  // A header that follows its own tables was only there for this pair.
  const isImplied = sections.some((other) => other.start < section.start && startsWith(other.path, section.path));
  const isBare = endsLine(text, section.header.end) && text.slice(section.header.end, entry.start).trim() === '';
  const goesToo = isImplied && isBare && part.path.length === path.length && depth === parent.length;
  return [goesToo ? removeParagraph(text, section, 'above') : removeLines(text, entry)];
}

/** Removes the lines of a range, and the blank line that set them apart. */
function removeParagraph(text: string, { start, end }: Range, side: 'above' | 'below' | 'neither'): Splice {
  if (side === 'above' && hasBlankAbove(text, start))
    return removeLines(text, { start: previousLineEnd(text, start), end });
  const below = nextLine(text, end);
  const takesBelow =
    (side === 'below' || (side === 'above' && lineStart(text, start) === 0)) && below < contentEnd(text);
  return removeLines(text, { start, end: takesBelow && isBlank(lineAt(text, below)) ? below : lineEnd(text, end) });
}
