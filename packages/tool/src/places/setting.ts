// Which setting a path in a file stands for, and what the schema knows about it.

import { isIndex } from '@proloader/common/key-paths';
import { underNewName } from '@proloader/common/renames';
import { shapeOf } from '@proloader/common/schema/read';
import type { SchemaShape } from '@proloader/common/schema/shape';
import type { KeyPath } from '@proloader/core';
import type { Setup } from '../types/setup.ts';

const afterIndex = (path: KeyPath): KeyPath => path.slice(isIndex(path[1] ?? '') ? 2 : 1);

/** The setting that a path in a file stands for: `$env.ci.port`, `extends[0].port` and a block's `port` all set `port`. */
export function settingAt(path: KeyPath, setup: Pick<Setup, 'blocks' | 'options'>): KeyPath {
  const { blocks, options } = setup;
  if (path[0] === '$env') return settingAt(path.slice(2), setup);
  if (path[0] === 'extends' && options.extends !== false) return settingAt(afterIndex(path), setup);
  if (!blocks || path[0] !== blocks.key) return path;
  const inBlock = afterIndex(path);
  if (inBlock[0] === blocks.files || inBlock[0] === blocks.exclude) return [];
  return settingAt(inBlock[0] === blocks.settings ? inBlock.slice(1) : inBlock, setup);
}

/** The keys of a path before those of its setting, such as `$env.ci`. */
export const blockOf = (path: KeyPath, setup: Setup): KeyPath =>
  path.slice(0, path.length - settingAt(path, setup).length);

/** A path in a file, with its setting under the new name. It is the same array where that has no other name. */
export function withNewName(path: KeyPath, setup: Setup): KeyPath {
  const setting = settingAt(path, setup);
  const current = underNewName(setting, setup.renamed);
  return current === setting ? path : [...blockOf(path, setup), ...current];
}

/** What the tool's schema knows about a key. Undefined where there is none, or its validator does not tell. */
export function shapeAt({ options: { schema } }: Pick<Setup, 'options'>, path: KeyPath): SchemaShape | undefined {
  return path.reduce((outer, key) => outer?.at(key), schema && shapeOf(schema));
}
