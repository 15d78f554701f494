import type { Entry, Range } from '../../tree.ts';
import type { View } from '../../types.ts';
import { readingAt } from '../../values.ts';
import { parseYaml } from './parser.ts';
import { buildYamlTree, type YamlNode } from './tree.ts';

/** The mappings that the merge keys of one name, in the order in which they win. */
export function mergedInto(mapping: YamlNode): YamlNode[] {
  return mapping.entries.flatMap(({ key, value }) => {
    if (key !== undefined) return [];
    const merged = value.target ?? value;
    return merged.kind === 'array' ? merged.entries.map((item) => item.value.target ?? item.value) : [merged];
  });
}

/** Returns a function that finds an entry, also behind an alias or a merge key. */
export function createFinder(): (node: YamlNode, key: string | number) => Entry<YamlNode> | undefined {
  const indexes = new Map<YamlNode, { own: Map<string | undefined, Entry<YamlNode>>; merged: YamlNode[] }>();
  return (outer, key) => {
    const start = outer.target ?? outer;
    if (start.kind === 'array') return start.entries[key as number];
    const seen = new Set<YamlNode>();
    for (const waiting = [start]; waiting.length > 0; ) {
      const node = waiting.pop() as YamlNode;
      if (seen.has(node)) continue;
      seen.add(node);
      const index = indexes.get(node) ?? {
        own: new Map(node.entries.map((entry) => [entry.key, entry])),
        merged: mergedInto(node).reverse(),
      };
      indexes.set(node, index);
      if (index.own.has(String(key))) return index.own.get(String(key));
      waiting.push(...index.merged);
    }
    return undefined;
  };
}

export function viewYaml(text: string): View {
  const { value, events } = parseYaml(text);
  const root = events.length > 0 ? buildYamlTree(text, events) : undefined;
  const find = createFinder();
  const placeOf = ({ start, end, key, keyEnd, value: node }: Entry<YamlNode>): Range => {
    if (key !== undefined) return { start, end: keyEnd ?? end };
    return node.outerStart === node.end ? { start, end } : { start: node.outerStart, end };
  };
  return {
    start: root?.start ?? 0,
    read: (path) => readingAt(value, path),
    trail(path) {
      const trail: Range[] = [];
      let node = root;
      for (const key of path) {
        const entry = node && find(node, key);
        if (!entry?.value) break;
        trail.push(placeOf(entry));
        node = entry.value;
      }
      return trail;
    },
  };
}
