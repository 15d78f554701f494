import type { Entry, Range } from '../../tree.ts';
import { followWith, labelOf } from '../../tree.ts';
import type { KeyPath, View } from '../../types.ts';
import { holds, readingAt, Tagged } from '../../values.ts';
import { findMerged } from './find.ts';
import { parseYaml } from './parser.ts';
import type { YamlNode } from './tree.ts';

export function viewYaml(text: string): View {
  const { value, buildTree, aliasLimit } = parseYaml(text);
  if (aliasLimit) throw aliasLimit;
  const root = buildTree();
  const follow = (path: KeyPath): Entry<YamlNode>[] => (root ? followWith(root, path, findMerged) : []);
  /** An item is shown without its dash, unless that is all of it. */
  const placeOf = (entry: Entry<YamlNode>): Range =>
    entry.key === undefined && entry.value.outerStart < entry.end
      ? { start: entry.value.outerStart, end: entry.end }
      : labelOf(entry);
  return {
    start: root?.start ?? 0,
    trail: (path) => follow(path).map(placeOf),
    read(path) {
      const reading = readingAt(value, path);
      const node = follow(path).at(-1)?.value ?? root;
      // Only the tool that a tag is meant for can tell its value.
      return node && holds(reading?.value, Tagged) ? { code: text.slice(node.outerStart, node.end) } : reading;
    },
  };
}
