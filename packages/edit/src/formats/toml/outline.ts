// TOML spreads one table over headers, dotted keys and braces. The outline lists the pieces by their full paths.
import type { AST } from 'toml-eslint-parser';
import type { Entry, Node, Range } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import { nameOf, parseStatements } from './parser.ts';

/** A header with the pairs below it. The first section of a file has no header. */
export interface Section extends Range {
  path: KeyPath;
  header?: Range;
  pairs: Entry[];
}

/** A value that is written out: after an equals sign, or in an array. */
export interface Slot {
  path: KeyPath;
  /** How many keys of `path` are given by its section or its brackets. Dotted keys give the rest. */
  depth: number;
  entry: Entry;
  /** The array or inline table that it stands in. */
  brackets?: Node;
}

export interface Outline {
  sections: [Section, ...Section[]];
  slots: Slot[];
}

const rangeOf = ({ range: [start, end] }: { range: [number, number] }): Range => ({ start, end });

export function outlineToml(text: string): Outline {
  const top: Section = { path: [], start: 0, end: 0, pairs: [] };
  const outline: Outline = { sections: [top], slots: [] };

  function readPair(pair: AST.TOMLKeyValue, base: KeyPath, brackets?: Node): Entry {
    const keys = pair.key.keys.map(nameOf);
    const path = [...base, ...keys];
    const entry = { ...rangeOf(pair), key: keys[0], keyEnd: pair.key.range[1], value: readValue(pair.value, path) };
    outline.slots.push({ path, depth: base.length, entry, brackets });
    return entry;
  }

  function readValue(value: AST.TOMLContentNode, path: KeyPath): Node {
    const node: Node = { kind: 'scalar', ...rangeOf(value), entries: [] };
    if (value.type === 'TOMLInlineTable') {
      node.kind = 'object';
      node.entries = value.body.map((pair) => readPair(pair, path, node));
    } else if (value.type === 'TOMLArray') {
      node.kind = 'array';
      node.entries = value.elements.map((item, index) => {
        const entry = { ...rangeOf(item), value: readValue(item, [...path, index]) };
        outline.slots.push({ path: [...path, index], depth: path.length, entry, brackets: node });
        return entry;
      });
    }
    return node;
  }

  for (const statement of parseStatements(text)) {
    if (statement.type === 'TOMLKeyValue') {
      top.pairs.push(readPair(statement, []));
      continue;
    }
    const path = statement.resolvedKey;
    const header = { start: statement.range[0], end: text.indexOf(']', statement.key.range[1]) + 1 };
    if (statement.kind === 'array') header.end++;
    const pairs = statement.body.map((pair) => readPair(pair, path));
    outline.sections.push({ path, header, pairs, start: header.start, end: pairs.at(-1)?.end ?? header.end });
  }
  top.end = top.pairs.at(-1)?.end ?? 0;
  return outline;
}
