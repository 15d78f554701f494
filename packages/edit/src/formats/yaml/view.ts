import type { Entry, Range } from '../../tree.ts';
import type { KeyPath, View } from '../../types.ts';
import { membersOf, readingAt, Tagged } from '../../values.ts';
import { parseYaml } from './parser.ts';
import { buildYamlTree, type YamlNode } from './tree.ts';

/** The mappings that the merge keys of one name, in the order in which they win. */
export function mergedInto(mapping: YamlNode): YamlNode[] {
  return mapping.entries
    .filter(({ key }) => key === undefined)
    .flatMap(({ value }) => {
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
