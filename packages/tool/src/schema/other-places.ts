import { remembered } from '@proloader/common/remembered';
import type { SchemaShape } from '@proloader/common/schema/shape';
import type { KeyPath } from '@proloader/core';

/** These stand for any item of an array, and for any key of a record. */
const [ANY_ITEM, ANY_KEY] = [0, 'NAME'];
// A schema can hold itself.
const MAX_PATHS = 2000;

const pathsOfShapes = new WeakMap<SchemaShape, Map<unknown, KeyPath[]>>();

/** The paths that a schema declares, by their last keys. */
function pathsIn(root: SchemaShape): Map<unknown, KeyPath[]> {
  const places = [{ path: [] as KeyPath, shape: root }];
  for (const { path, shape } of places) {
    if (places.length > MAX_PATHS) break;
    for (const key of [...shape.keys, ...(shape.types.includes('array') ? [ANY_ITEM] : []), ANY_KEY]) {
      const inner = shape.at(key);
      if (inner.nodes.length > 0) places.push({ path: [...path, key], shape: inner });
    }
  }
  const paths = new Map<unknown, KeyPath[]>();
  for (const { path } of places) remembered(paths, path.at(-1), (): KeyPath[] => []).push(path);
  return paths;
}

/** How many keys at the start of a declared path lead the way that `parent` does. */
function sharedLength(path: KeyPath, parent: KeyPath): number {
  const leads = (key: string | number, given: string | number | undefined): boolean =>
    given !== undefined && (key === given || key === (typeof given === 'number' ? ANY_ITEM : ANY_KEY));
  return path.findIndex((key, index) => index === path.length - 1 || !leads(key, parent[index]));
}

/** Where the schema has a key of the unknown key's name. Of several places, those nearest to it. */
export function otherPlacesOf(unknownKey: KeyPath, root: SchemaShape): KeyPath[] {
  const paths = remembered(pathsOfShapes, root, () => pathsIn(root));
  const parent = unknownKey.slice(0, -1);
  // Users write "server.port" as one key.
  const ending = String(unknownKey.at(-1)).split('.');
  const places = (paths.get(ending.at(-1)) ?? [])
    .filter((path) => ending.every((key, index) => key === path.at(index - ending.length)))
    .map((path) => {
      const shared = sharedLength(path, parent);
      const steps = parent.length + path.length - 2 * shared;
      return { path: [...parent.slice(0, shared), ...path.slice(shared)], steps };
    });
  const fewest = Math.min(...places.map(({ steps }) => steps));
  return places.filter(({ steps }) => steps === fewest).map(({ path }) => path);
}
