import { valueAt } from '@proloader/common/key-paths';
import { isSamePath } from '@proloader/common/project';
import { isContainer } from '@proloader/common/values';
import { type KeyPath, type Origin, trace } from '@proloader/core';
import { Sources } from '../../places/sources.ts';
import type { Setup } from '../../types/setup.ts';
import type { Inspection } from '../inspect.ts';
import { nameOf, toSetter } from '../layer-name.ts';
import type { EditedFile } from './preview.ts';

/** True for the edited file itself, or for its block `env`, as opposed to its other blocks and its inline presets. */
export const isEdited = (origin: Origin | undefined, { filePath }: EditedFile, env?: string): boolean =>
  origin !== undefined &&
  (origin.kind === 'file' || origin.kind === 'global') &&
  origin.filePath !== undefined &&
  isSamePath(origin.filePath, filePath) &&
  origin.env === env &&
  !origin.block;

/** The layers that set a key, or the value that replaces its parent. Lowest first. */
export function originsOf({ merged }: Inspection, path: KeyPath): Origin[] {
  if (!merged) return [];
  const end = path.findIndex((_, length) => !isContainer(valueAt(merged.value, path.slice(0, length))));
  return trace(merged, end < 0 ? path : path.slice(0, end));
}

/** With its line. No layer means that the schema gave the value. */
export const describeOrigin = (origin: Origin | undefined, setup: Setup): string =>
  origin ? nameOf(toSetter(origin, new Sources(setup))) : "the schema's default";
