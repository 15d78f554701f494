import { remembered } from '@proloader/common/remembered';
import { type Entry, followWith, type Range } from '../../tree.ts';
import type { KeyPath, View } from '../../types.ts';
import { readingAt } from '../../values.ts';
import { outlined, type Pair, parseValue } from './outline.ts';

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
