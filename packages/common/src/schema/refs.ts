import { valueAt } from '../key-paths.ts';
import { isContainer } from '../values.ts';
import type { Node, Resolve } from './shape.ts';

const unescaped = (key: string): string =>
  key
    .replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
    .replaceAll('~1', '/')
    .replaceAll('~0', '~');

function findById(node: unknown, ref: string): unknown {
  if (!isContainer(node)) return undefined;
  if (node.$id === ref || `#${node.$anchor}` === ref) return node;
  return Object.values(node).reduce((found, child) => found ?? findById(child, ref), undefined);
}

/** What a `$ref` points at within `root`. Undefined for another document. */
export function targetOf(ref: string, root: Node): unknown {
  return /^#(\/|$)/.test(ref) ? valueAt(root, ref.split('/').slice(1).map(unescaped)) : findById(root, ref);
}

export function resolverIn(root: Node): Resolve {
  return (schema) => {
    const node = schema as Node;
    return node.$ref ? { ...node, allOf: [...(node.allOf ?? []), targetOf(node.$ref, root)] } : node;
  };
}

/** A copy of a JSON Schema whose references hold once it stands at `pointer` in another. */
export function movedTo(pointer: string, schema: Node): Node {
  const move = (key: string, value: unknown): unknown =>
    key === '$ref' && typeof value === 'string' ? value.replace(/^#/, pointer) : value;
  return JSON.parse(JSON.stringify(schema, move));
}
