import { shapeOf } from '@proloader/common/schema/read';
import type { SchemaShape } from '@proloader/common/schema/shape';
import type { KeyPath } from '@proloader/core';
import type { Setup } from '../types/setup.ts';

/** What the tool's schema knows about a key. Undefined where there is none, or its validator does not tell. */
export function shapeAt({ options: { schema } }: Pick<Setup, 'options'>, path: KeyPath): SchemaShape | undefined {
  return path.reduce((outer, key) => outer?.at(key), schema && shapeOf(schema));
}
