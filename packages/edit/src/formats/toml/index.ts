import { lazily } from '@proloader/common/calls';
import { startsWith } from '@proloader/common/key-paths';
import { firstIndex } from '@proloader/common/scanning';
import { isPlainObject } from '@proloader/common/values';
import { cannotHold } from '../../base/refusal.ts';
import type { Entry, Piece, Range } from '../../base/tree.ts';
import type { Document, KeyPath, OpenOptions, Step } from '../../base/types.ts';
import { valueAt } from '../../base/values.ts';
import { replaceValue } from '../../brackets/entries.ts';
import { pieceInBrackets, skipLineComments, startOfHashComments } from '../../text/comments.ts';
import { skipBlanks } from '../../text/lines.ts';
import { replace } from '../../text/splice.ts';
import { fillSection, fitsHeaders, insertInToml, insertSections, notATable, targetOf } from './insert.ts';
import { findAt, namesOf, outlined, type Pair, parseValue, partsAt, type Source, slotsAt, write } from './outline.ts';
import { emptyTable, removeFromToml, withoutParts } from './remove.ts';
import { learnTomlStyle, spellKeys } from './style.ts';

export function openToml(text: string, options: OpenOptions): Document {
  const { newline } = options;
  const value = parseValue(text);
  const source = lazily(() => outlined(text, newline));
  return {
    text,
    newline,
    value,
    commentMark: '#',
    apply: (step) => apply(source(), step, value),
    piecesAt: (path) => piecesInToml(source(), path),
    respell: (from, to) => respellKey(source(), from, to),
    reopen: (next) => openToml(next, options),
  };
}

function apply(source: Source, step: Step, data: unknown): string {
  if (step.op === 'insert') return write(source, insertInToml(source, step.path, step.value));
  if (step.op === 'replace') return replaceInToml(source, step.path, valueAt(data, step.path), step.value);
  const parent = step.path.slice(0, -1);
  const siblings = valueAt(data, parent);
  // Headers cannot express an empty array.
  const isLastTable = Array.isArray(siblings) && siblings.length === 1 && slotsAt(source.sections, parent).length === 0;
  return isLastTable ? replaceInToml(source, parent, siblings, []) : removeFromToml(source, step.path);
}

function replaceInToml(source: Source, path: KeyPath, old: unknown, value: unknown): string {
  const { sections, newline } = source;
  const slot = findAt(slotsAt(sections, path), path);
  if (slot) return write(source, [replaceValue(targetOf(source, slot), value)]);

  if (isPlainObject(old) && isPlainObject(value)) {
    // The table keeps its header and its place.
    const emptied = outlined(emptyTable(source, path), newline);
    const section = findAt(emptied.sections, path);
    if (!section) return replaceInToml(emptied, path, {}, value);
    return write(emptied, fillSection(source, learnTomlStyle(source), emptied.text, section, value));
  }
  if (Array.isArray(old) && Array.isArray(value) && fitsHeaders(value)) {
    // The new tables go below the old ones first, to hold the array's place.
    const text = write(source, [insertSections(source, learnTomlStyle(source), path, value, path)]);
    return withoutParts({ ...source, text }, partsAt(sections, path));
  }
  if (path.length === 0) throw cannotHold('TOML', 'an array as the whole config');
  if (typeof path.at(-1) === 'number') throw notATable(source, path.slice(0, -1), value);
  const rest = outlined(removeFromToml(source, path), newline);
  return write(rest, insertInToml(rest, path, value));
}

/** A section counts as an entry, with its header for the key. */
function piecesInToml({ text, sections }: Source, path: KeyPath): Piece[] {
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
function respellKey(source: Source, from: KeyPath, to: KeyPath): string | undefined {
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
