// TOML spreads one table over headers, dotted keys and braces. The outline finds the parts by their full paths.

import { remembered } from '@proloader/common/calls';
import { idOf, startsWith } from '@proloader/common/key-paths';
import { type Entry, followWith, type Node, type Range } from '../../base/tree.ts';
import type { KeyPath, View } from '../../base/types.ts';
import { readingAt } from '../../base/values.ts';
import { type Grammar, scanValue, tokenEnd } from '../../brackets/scan.ts';
import { skipTrivia } from '../../text/comments.ts';
import { skipBlanks } from '../../text/lines.ts';
import { applySplices, type Splice } from '../../text/splice.ts';
import { quoteAt } from '../../text/style.ts';
import { readData } from '../read.ts';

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

export const parseValue = (text: string): unknown => readData(text, 'toml') ?? {};

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'/.source;
const LONG_STRING = /"""[^"\\]*(?:(?:\\.|"(?!""))[^"\\]*)*"{3,5}|'''.*?'{3,5}/.source;
/** A space may stand between a date and its time. */
const BARE_VALUE = /[^\s,\]}#]+(?: \d[^\s,\]}#]*)?/.source;
const KEY = new RegExp(`${STRING}|[\\w-]+`, 'sy');
const GRAMMAR: Grammar = { comment: '#', scalar: new RegExp(`${LONG_STRING}|${STRING}|${BARE_VALUE}`, 'sy'), scanPair };

function nameOf(key: string): string {
  if (key.includes('\\')) return Object.keys(parseValue(`${key}=0`) as object)[0] as string;
  return quoteAt(key, 0) ? key.slice(1, -1) : key;
}

/** Dotted keys. `next` is where the equals sign or the bracket after them stands. */
function scanKeys(text: string, from: number): Pick<Pair, 'keys' | 'keyRanges'> & { next: number } {
  const keyRanges: Range[] = [];
  let next = from - 1;
  do {
    const start = skipBlanks(text, next + 1);
    const end = tokenEnd(KEY, text, start);
    keyRanges.push({ start, end });
    next = skipBlanks(text, end);
  } while (text[next] === '.');
  return { keys: keyRanges.map(({ start, end }) => nameOf(text.slice(start, end))), keyRanges, next };
}

function scanPair(text: string, start: number): Pair {
  const { keys, keyRanges, next } = scanKeys(text, start);
  const value = scanValue(text, next + 1, GRAMMAR);
  return { start, end: value.end, key: keys[0], keyEnd: keyRanges.at(-1)?.end, keys, keyRanges, value };
}

export function outlined(text: string, newline: string): Source {
  /** For each array of tables, the index of its last item so far. */
  const lastItems = new Map<string, number>();

  function scanHeader(start: number): Section {
    const brackets = text[start + 1] === '[' ? 2 : 1;
    const { keys, keyRanges, next } = scanKeys(text, start + brackets);
    const path: (string | number)[] = [];
    for (const [depth, key] of keys.entries()) {
      path.push(key);
      const id = idOf(path);
      if (brackets === 2 && depth === keys.length - 1) lastItems.set(id, (lastItems.get(id) ?? -1) + 1);
      if (lastItems.has(id)) path.push(lastItems.get(id) as number);
    }
    const end = next + brackets;
    return { path, header: { start, end }, keyRanges, pairs: [], start, end };
  }

  let section: Section = { path: [], keyRanges: [], pairs: [], start: 0, end: 0 };
  const sections = [section];
  for (let offset = skipTrivia(text, text.search(/\S|$/), '#'); offset < text.length; ) {
    if (text[offset] === '[') {
      section = scanHeader(offset);
      sections.push(section);
    } else {
      const pair = scanPair(text, offset);
      section.pairs.push(pair);
      section.end = pair.end;
    }
    offset = skipTrivia(text, section.end, '#');
  }
  return { text, newline, sections };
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

/** By key: where it is first named, or where its own header is. */
type Places = Map<string, Range & { value: Places }>;

export function viewToml(text: string): View {
  const value = parseValue(text);
  const root: Places = new Map();

  function enter(outer: Places, keys: KeyPath, ranges: Range[], isHeader = false): Places {
    return keys.reduce((places, key, depth) => {
      const { start, end } = ranges[depth] as Range;
      const place = remembered(places, String(key), () => ({ start, end, value: new Map() }));
      if (isHeader && depth === keys.length - 1) Object.assign(place, { start, end });
      return place.value;
    }, outer);
  }

  function enterAll(outer: Places, entries: Entry[]): void {
    for (const [index, entry] of entries.entries()) {
      const { keys = [index], keyRanges = [entry] } = entry as Partial<Pair>;
      enterAll(enter(outer, keys, keyRanges), entry.value.entries);
    }
  }

  for (const { path, header, keyRanges, pairs } of outlined(text, '\n').sections) {
    const ranges = path.map((key) => (typeof key === 'string' ? keyRanges.shift() : header) as Range);
    enterAll(enter(root, path, ranges, true), pairs);
  }
  return {
    start: 0,
    read: (path) => readingAt(value, path),
    trail: (path) => followWith(root, path, (places, key) => places.get(String(key))),
  };
}
