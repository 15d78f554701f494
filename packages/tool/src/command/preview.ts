// Loads a config as it would be after an edit, without writing anything.

import { existsSync } from 'node:fs';
import { isIndex, valueAt } from '@proloader/common/key-paths';
import { isSamePath } from '@proloader/common/project';
import { isContainer, isPlainObject, ownValue } from '@proloader/common/values';
import { type KeyPath, type LoadOptions, type Origin, trace } from '@proloader/core';
import { blockOf } from '../places/setting.ts';
import { Sources } from '../places/sources.ts';
import type { Setup } from '../types/setup.ts';
import { NO_PROJECT } from '../update/update.ts';
import { type BlockLoads, type Inspection, inspectConfig, loadWithBlocks, toInspection } from './inspect.ts';
import { nameOf, toSetter } from './names.ts';

export type Change =
  { op: 'set' | 'append'; path: KeyPath; value: unknown } | { op: 'unset'; path: KeyPath; value?: undefined };

/** The file that a command edits. */
interface EditedFile {
  filePath: string;
  /** Where the config starts in it. */
  start: KeyPath;
  isGlobal: boolean;
}

/** One load, in which the blocks around the edit apply. */
export interface Preview extends Inspection, Omit<BlockLoads, 'report'> {}

/** The config that a command is about to edit. */
export interface Subject {
  setup: Setup;
  file: EditedFile;
  before: Preview;
  /** What the file writes out at a key of the config: data, or the source of code. */
  read(path: KeyPath): unknown;
}

/** A copy of `root` with the change made. */
export function withChange(root: unknown, change: Change): unknown {
  const [key, ...path] = change.path;
  if (key === undefined)
    return change.op === 'append' ? [...(Array.isArray(root) ? root : []), change.value] : change.value;
  if (change.op === 'unset' && !(isContainer(root) && Object.hasOwn(root, key))) return root;
  if (change.op === 'unset' && path.length === 0) {
    if (Array.isArray(root)) return root.toSpliced(Number(key), 1);
    const { [key]: _, ...others } = root as Record<string, unknown>;
    return others;
  }
  const item = withChange(ownValue(root, key), { ...change, path });
  const isArray = Array.isArray(root) || (root === undefined && typeof key === 'number');
  return isArray ? Object.assign([], root, { [key]: item }) : { ...(isPlainObject(root) && root), [key]: item };
}

/** Adds options. A preview is silent, and a file that is yet to be written is no error in it. */
export function vary(setup: Setup, more: LoadOptions<unknown>): Setup {
  return { ...setup, options: { ...setup.options, mustExist: false, onWarning: undefined, ...more } };
}

export function withEditedFile(setup: Setup, { filePath, start, isGlobal }: EditedFile, edits: Change[]): Setup {
  // A string in package.json names a preset.
  const change = (value: unknown): unknown =>
    edits.reduce(withChange, typeof value === 'string' ? { extends: value } : value);
  const as = existsSync(filePath) ? undefined : isGlobal ? 'global' : 'file';
  const last = edits.at(-1);
  const writes = last?.op === 'set' ? [...start, ...last.path] : undefined;
  return vary(setup, { previewEdit: { filePath, change, writes, as } });
}

/** An edit in a block bears on that block alone, and any other edit on all. */
export async function preview(setup: Setup, { filePath, start }: EditedFile, change?: Change): Promise<Preview> {
  const { op, path = [] } = change ?? {};
  // Removing a block renumbers those after it.
  const keys = op === 'unset' && isIndex(path.at(-1) ?? '') ? path.slice(0, -1) : path;
  const place = blockOf(path, setup).length > 0 ? { filePath, keyPath: [...start, ...keys] } : undefined;
  const { report, ...others } = await loadWithBlocks(setup, place);
  return { ...toInspection(report), ...others };
}

/** Reads no file, and makes the changes in the defaults. */
export function inspectAlone(setup: Setup, changes: Change[]): Promise<Inspection> {
  const defaults = changes.reduce<unknown>(withChange, setup.options.defaults) as object;
  return inspectConfig(vary(setup, { ...NO_PROJECT, global: false, extraFiles: undefined, defaults: defaults ?? {} }));
}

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
