// Finds the entry that a key names.
import { isPlainObject } from '@proloader/common/values';
import { quoteAt } from '../../text/detect-style.ts';
import type { Text } from '../../text/text.ts';
import type { Entry } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import { valueAt } from '../../values.ts';
import { readData } from '../read.ts';
import type { YamlNode } from './tree.ts';

/** The mappings that the merge keys of one name, in the order in which they win. */
export function mergedInto(mapping: YamlNode): YamlNode[] {
  return mapping.entries
    .filter(({ key }) => key === undefined)
    .flatMap(({ value }) => {
      const merged = value.target ?? value;
      return merged.kind === 'array' ? merged.entries.map((item) => item.value.target ?? item.value) : [merged];
    });
}

type Finder = (node: YamlNode, key: string | number) => Entry<YamlNode> | undefined;

/** Returns a function that finds an entry, also behind an alias or a merge key. */
export function createFinder(): Finder {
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

/** Other notations of a value. Digits and points alone are none, because `3.10` and `007` are versions and codes. */
const NOTATION = /^(?:0[xo][\da-f]+|[-+]?[\d.]+e[-+]?\d+|[-+]?\.inf|\.nan|~|null|true|false)$/i;
const NAME_OF_A_VALUE = /^(?:-?\d|(?:-?Infinity|NaN|null|true|false)$)/;

/** Lets a path name an unquoted key by its value, `16` for `0x10`, where no other key can be meant. */
export function respell(
  text: Text,
  root: YamlNode,
  data: unknown,
  path: KeyPath,
  find: Finder = createFinder(),
): KeyPath {
  if (!path.some((key) => NAME_OF_A_VALUE.test(String(key)))) return path;
  let node: YamlNode | undefined = root;
  let value = data;

  function nameFor(key: string | number): string | number {
    if (!isPlainObject(value) || !NAME_OF_A_VALUE.test(String(key)) || Object.hasOwn(value, key)) return key;
    const [only, second] = Object.keys(value).filter((name) => {
      const entry = NOTATION.test(name) && node && find(node, name);
      if (!entry || quoteAt(text, entry.start)) return false;
      return String(valueAt(readData(`- ${name}`, 'YAML'), [0])) === String(key);
    });
    return only !== undefined && second === undefined ? only : key;
  }

  return path.map((given) => {
    const key = nameFor(given);
    node = node && find(node, key)?.value;
    value = valueAt(value, [key]);
    return key;
  });
}
