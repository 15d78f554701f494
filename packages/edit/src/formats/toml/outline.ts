// TOML spreads one table over headers, dotted keys and braces. The outline finds the parts by their full paths.
import { startsWith } from '@proloader/common/key-paths';
import type { AST } from 'toml-eslint-parser';
import { applySplices, type Splice } from '../../text/splice.ts';
import type { Entry, Node, Range } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import { nameOf, parseStatements } from './parser.ts';

/** A key with its value. `key` is the first of its dotted keys. */
export interface Pair extends Entry {
  keys: string[];
  keyRanges: Range[];
}

/** A header with the pairs below it. The first section of a file has no header. */
export interface Section extends Range {
  /** With the indexes of the `[[tables]]` that it is, or is in. */
  path: KeyPath;
  header?: Range;
  keyRanges: Range[];
  pairs: Pair[];
}

export interface Source {
  text: string;
  newline: string;
  sections: Section[];
}

/** A value that is written out: after an equals sign, or in an array. */
export interface Slot {
  path: KeyPath;
  /** How many keys of `path` are given by its section or its brackets. Dotted keys give the rest. */
  depth: number;
  entry: Entry;
  section: Section;
  /** The array or inline table that it stands in. */
  brackets?: Node;
}

/** One of the places that make up a value. */
export type Part = Slot | Section;

const rangeOf = ({ range: [start, end] }: AST.TOMLNode): Range => ({ start, end });

function readPair({ key, value, range: [start, end] }: AST.TOMLKeyValue): Pair {
  const [keys, keyRanges] = [key.keys.map(nameOf), key.keys.map(rangeOf)];
  return { start, end, key: keys[0], keyEnd: key.range[1], keys, keyRanges, value: readValue(value) };
}

const readItem = (item: AST.TOMLContentNode): Entry => ({
  start: item.range[0],
  end: item.range[1],
  value: readValue(item),
});

function readValue(value: AST.TOMLContentNode): Node {
  const [start, end] = value.range;
  if (value.type === 'TOMLInlineTable') return { kind: 'object', start, end, entries: value.body.map(readPair) };
  if (value.type === 'TOMLArray') return { kind: 'array', start, end, entries: value.elements.map(readItem) };
  return { kind: 'scalar', start, end, entries: [] };
}

export function outlined(text: string, newline: string): Source {
  const statements = parseStatements(text);
  const top = statements.filter((statement) => statement.type === 'TOMLKeyValue').map(readPair);
  const tables = statements.filter((statement) => statement.type === 'TOMLTable');
  const readTable = ({ kind, key, resolvedKey: path, body, range: [start] }: AST.TOMLTable): Section => {
    const header = { start, end: text.indexOf(']', key.range[1]) + (kind === 'array' ? 2 : 1) };
    const pairs = body.map(readPair);
    return { path, header, keyRanges: key.keys.map(rangeOf), pairs, start, end: (pairs.at(-1) ?? header).end };
  };
  const first = { path: [], keyRanges: [], pairs: top, start: 0, end: top.at(-1)?.end ?? 0 };
  return { text, newline, sections: [first, ...tables.map(readTable)] };
}

export const write = ({ text, newline }: Source, splices: Splice[]): string => applySplices(text, splices, newline);

/** The keys of a path that TOML writes, which are all but the indexes. */
export const namesOf = (path: KeyPath): string[] => path.filter((key) => typeof key === 'string');

/** The slots that make up the value at `path`: its own, or else those whose dotted keys go through it. */
export function slotsAt(sections: Section[], path: KeyPath): Slot[] {
  const slots: Slot[] = [];

  function search(section: Section, entries: Entry[], depth: number, brackets?: Node): void {
    const key = path[depth];
    const isArray = brackets?.kind === 'array';
    for (const entry of isArray ? entries.slice(Number(key), Number(key) + 1) : entries) {
      if (!isArray && entry.key !== key) continue;
      const own = [...path.slice(0, depth), ...(isArray ? [Number(key)] : (entry as Pair).keys)];
      if (startsWith(own, path)) slots.push({ path: own, depth, entry, section, brackets });
      else if (startsWith(path, own)) search(section, entry.value.entries, own.length, entry.value);
    }
  }

  for (const section of sections) {
    const depth = section.path.length;
    if (depth < path.length && startsWith(path, section.path)) search(section, section.pairs, depth);
  }
  return slots;
}

/** The pairs and the sections that make up the value at `path`, in their order, without the pairs inside those. */
export function partsAt(sections: Section[], path: KeyPath): Part[] {
  const parts = [...slotsAt(sections, path), ...sections.filter((section) => startsWith(section.path, path))];
  return parts.sort((left, right) => placeOf(left).start - placeOf(right).start);
}

export const placeOf = (part: Part | Range): Range => ('entry' in part ? part.entry : part);

export function findAt<Found extends Part>(parts: Found[], path: KeyPath): Found | undefined {
  return parts.find((part) => part.path.length === path.length && startsWith(part.path, path));
}
