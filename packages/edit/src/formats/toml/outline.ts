// TOML spreads one table over headers, dotted keys and braces. The outline finds the pieces by their full paths.
import { startsWith } from '@proloader/common/key-paths';
import type { AST } from 'toml-eslint-parser';
import type { Entry, Node, Range } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import { nameOf, parseStatements } from './parser.ts';

/** A key with its value. `key` is the first of its dotted keys. */
export interface Pair extends Entry {
  keys: string[];
}

/** A header with the pairs below it. The first section of a file has no header. */
export interface Section extends Range {
  /** With the indexes of the `[[tables]]` that it is, or is in. */
  path: KeyPath;
  header?: Range;
  pairs: Pair[];
}

export type Outline = [Section, ...Section[]];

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

function readPair({ key, value, range: [start, end] }: AST.TOMLKeyValue): Pair {
  const keys = key.keys.map(nameOf);
  return { start, end, key: keys[0], keyEnd: key.range[1], keys, value: readValue(value) };
}

function readItem(item: AST.TOMLContentNode): Pair {
  return {
    start: item.range[0],
    end: item.range[1],
    key: undefined,
    keyEnd: undefined,
    keys: [],
    value: readValue(item),
  };
}

function readValue(value: AST.TOMLContentNode): Node {
  const [start, end] = value.range;
  if (value.type === 'TOMLInlineTable') return { kind: 'object', start, end, entries: value.body.map(readPair) };
  if (value.type === 'TOMLArray') return { kind: 'array', start, end, entries: value.elements.map(readItem) };
  return { kind: 'scalar', start, end, entries: [] };
}

export function outlineToml(text: string): Outline {
  const top: Section = { path: [], header: undefined, pairs: [], start: 0, end: 0 };
  const sections: Outline = [top];
  for (const statement of parseStatements(text)) {
    if (statement.type === 'TOMLKeyValue') {
      top.pairs.push(readPair(statement));
      continue;
    }
    const header = { start: statement.range[0], end: text.indexOf(']', statement.key.range[1]) + 1 };
    if (statement.kind === 'array') header.end++;
    sections.push({ path: statement.resolvedKey, header, pairs: statement.body.map(readPair), start: 0, end: 0 });
  }
  sections.forEach(fitToPairs);
  return sections;
}

export function fitToPairs(section: Section): void {
  section.start = section.header?.start ?? 0;
  section.end = section.pairs.at(-1)?.end ?? section.header?.end ?? 0;
}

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

export function findAt<Piece extends { path: KeyPath }>(pieces: Piece[], path: KeyPath): Piece | undefined {
  return pieces.find((piece) => piece.path.length === path.length && startsWith(piece.path, path));
}
