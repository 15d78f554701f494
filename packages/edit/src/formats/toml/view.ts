import type { AST } from 'toml-eslint-parser';
import type { Range } from '../../tree.ts';
import type { View } from '../../types.ts';
import { readingAt } from '../../values.ts';
import { nameOf, parseStatements, parseValue } from './parser.ts';

/** Where a key is first named, or where its own header is. */
interface Place extends Range {
  members?: Map<string, Place>;
}

export function viewToml(text: string): View {
  const value = parseValue(text);
  const root: Place = { start: 0, end: 0 };

  function enter(parent: Place, key: string | number, [start, end]: [number, number]): Place {
    parent.members ??= new Map();
    const place = parent.members.get(String(key)) ?? { start, end };
    parent.members.set(String(key), place);
    return place;
  }

  function readPair(table: Place, pair: AST.TOMLKeyValue): void {
    readContent(
      pair.key.keys.reduce((parent, key) => enter(parent, nameOf(key), key.range), table),
      pair.value,
    );
  }

  function readContent(place: Place, node: AST.TOMLContentNode): void {
    if (node.type === 'TOMLInlineTable') for (const pair of node.body) readPair(place, pair);
    if (node.type !== 'TOMLArray') return;
    for (const [index, item] of node.elements.entries()) readContent(enter(place, index, item.range), item);
  }

  function readTable({ key, resolvedKey, range, kind, body }: AST.TOMLTable): void {
    const names = key.keys.map((name) => name.range);
    const header: [number, number] = [range[0], text.indexOf(']', key.range[1]) + 2];
    const table = resolvedKey.reduce(
      (parent: Place, part) => enter(parent, part, (typeof part === 'string' && names.shift()) || header),
      root,
    );
    if (kind === 'standard') [table.start, table.end] = key.keys.at(-1)?.range ?? range;
    for (const pair of body) readPair(table, pair);
  }

  for (const statement of parseStatements(text)) {
    if (statement.type === 'TOMLTable') readTable(statement);
    else readPair(root, statement);
  }

  return {
    start: 0,
    read: (path) => readingAt(value, path),
    trail(path) {
      const trail: Place[] = [];
      for (const key of path) {
        const place = (trail.at(-1) ?? root).members?.get(String(key));
        if (!place) break;
        trail.push(place);
      }
      return trail;
    },
  };
}
