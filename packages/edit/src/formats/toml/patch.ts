// Brings the outline up to date after a change, by parsing only the statements that it touched.

import { firstIndex } from '@proloader/common/scanning';
import { patchBrackets } from '../../brackets/patch.ts';
import type { Change } from '../../draft.ts';
import { moveEntries, moveNode } from '../../graft.ts';
import type { Text } from '../../text/text.ts';
import type { Node } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import { fitToPairs, type Outline, outlineToml, type Pair, type Section } from './outline.ts';

function parseInline(source: string): Node {
  const { value } = outlineToml(`_=${source}`)[0].pairs[0] as Pair;
  moveNode(value, -'_='.length);
  return value;
}

export function patchToml(sections: Outline, text: Text, change: Change): boolean {
  // The change starts in or after `first`, below its header, and ends before the header that follows `last`.
  const firstAt = firstIndex(sections, ({ header }) => !!header && header.end > change.start) - 1;
  const lastAt = firstIndex(sections, ({ header }) => !!header && header.start >= change.end) - 1;
  const [first, last] = [sections[firstAt], sections[lastAt]] as [Section, Section];
  const from = firstIndex(first.pairs, ({ end }) => end > change.start);
  const to = firstIndex(last.pairs, ({ start }) => start >= change.end);
  const start = first.pairs[from - 1]?.end ?? first.header?.end ?? 0;
  const next = last.pairs[to] ?? sections[lastAt + 1];
  const end = next ? next.start + change.shift : text.length;

  moveEntries(last.pairs, to, change.shift);
  moveSections(sections, lastAt + 1, change.shift);
  const pair = first.pairs[from];
  if (
    pair &&
    first === last &&
    to === from + 1 &&
    patchBrackets(pair.value, text, change, { parse: parseInline, assignment: '=' })
  ) {
    pair.end += change.shift;
    fitToPairs(first);
    return true;
  }

  const fresh = outlineToml(text.slice(start, end));
  moveSections(fresh, 0, start);
  const rest = last.pairs.slice(to);
  const [top, ...added] = fresh;
  first.pairs = first.pairs.slice(0, from).concat(top.pairs);
  const heir = added.at(-1) ?? first;
  heir.pairs = heir.pairs.concat(rest);
  fitToPairs(first);
  fitToPairs(heir);
  const removed = sections.splice(firstAt + 1, lastAt - firstAt, ...added);
  if (added.length + removed.length > 0) renumber(sections, [...added, ...removed]);
  return true;
}

function moveSections(sections: Section[], first: number, shift: number): void {
  for (const section of shift === 0 ? [] : sections.slice(first)) {
    if (section.header) {
      section.header.start += shift;
      section.header.end += shift;
    }
    moveEntries(section.pairs, 0, shift);
    section.start += shift;
    section.end += shift;
  }
}

interface Table {
  /** For an array of tables: the index of its latest item, which is the one that `members` belongs to. */
  index?: number;
  members?: Map<string, Table>;
}

/** Works out the indexes in the paths again, for the top-level keys whose headers changed. */
function renumber(sections: Section[], changed: Section[]): void {
  const affected = new Set<unknown>(changed.map(({ path }) => path[0]));
  const root: Table = {};
  for (const section of sections) {
    if (affected.has(section.path[0])) section.path = resolve(root, section.path);
  }
}

function resolve(root: Table, old: KeyPath): KeyPath {
  const isItem = typeof old.at(-1) === 'number';
  const path: (string | number)[] = [];
  let table = root;
  for (const [depth, name] of old.entries()) {
    if (typeof name === 'number') continue;
    table.members ??= new Map();
    const member = table.members.get(name) ?? {};
    table.members.set(name, member);
    if (isItem && depth === old.length - 2) [member.index, member.members] = [(member.index ?? -1) + 1, undefined];
    path.push(name);
    if (member.index !== undefined) path.push(member.index);
    table = member;
  }
  return path;
}
