import type { Entry, Range } from '../../tree.ts';
import type { KeyPath, View } from '../../types.ts';
import { membersOf, readingAt, Tagged } from '../../values.ts';
import { createFinder } from './find.ts';
import { parseYaml } from './parser.ts';
import type { YamlNode } from './tree.ts';

export function viewYaml(text: string): View {
  const { value, buildTree, aliasLimit } = parseYaml(text);
  if (aliasLimit) throw aliasLimit;
  const root = buildTree();
  const find = createFinder();
  const placeOf = ({ start, end, key, keyEnd, value: node }: Entry<YamlNode>): Range => {
    if (key !== undefined) return { start, end: keyEnd ?? end };
    return node.outerStart === node.end ? { start, end } : { start: node.outerStart, end };
  };
  const follow = (path: KeyPath): Entry<YamlNode>[] => {
    const trail: Entry<YamlNode>[] = [];
    for (const key of path) {
      const entry = root && find(trail.at(-1)?.value ?? root, key);
      if (!entry?.value) break;
      trail.push(entry);
    }
    return trail;
  };
  return {
    start: root?.start ?? 0,
    trail: (path) => follow(path).map(placeOf),
    read(path) {
      const reading = readingAt(value, path);
      const node = follow(path).at(-1)?.value ?? root;
      return node && holdsTag(reading?.value) ? { code: text.slice(node.outerStart, node.end) } : reading;
    },
  };
}

/** Only the tool that a tag is meant for can tell its value. */
function holdsTag(value: unknown): boolean {
  const parts = new Set([value]);
  for (const part of parts) {
    if (part instanceof Tagged) return true;
    for (const [, member] of membersOf(part)) parts.add(member);
  }
  return false;
}
