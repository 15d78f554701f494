// Loads a config as it would be after an edit, without writing anything.

import { existsSync } from 'node:fs';
import { isIndex, valueAt } from '@proloader/common/key-paths';
import { isSamePath } from '@proloader/common/project';
import { isContainer, isPlainObject, ownValue } from '@proloader/common/values';
import { type KeyPath, type LoadOptions, type LoadReport, type Origin, trace } from '@proloader/core';
import { issuesIn } from '../errors/annotate.ts';
import { blockOf } from '../places/setting.ts';
import { Sources, startIn } from '../places/sources.ts';
import { loadReport } from '../setup/calls.ts';
import type { Setup } from '../types/setup.ts';
import type { ToolIssue } from '../types/tool.ts';
import { type Destination, NO_PROJECT, updateConfig } from '../update/update.ts';
import { type Flags, UsageError } from './call.ts';
import { type BlockLoads, loadWithBlocks } from './every-block.ts';

export type Change =
  { op: 'set' | 'append'; path: KeyPath; value: unknown } | { op: 'unset'; path: KeyPath; value?: undefined };

/** The file that a command edits. */
export interface EditedFile {
  setup: Setup;
  filePath: string;
  /** Where the config starts in it. */
  start: KeyPath;
  isGlobal: boolean;
  /** What it writes out at a key of the config: data, or the source of code. */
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

export function destinationOf({ global, config, create }: Flags): Destination {
  if (global && config) throw new UsageError('The flags --global and --config each name a file to edit. Give one.');
  return { global, create: create === '' ? (config ?? true) : create };
}

/** Throws where there is no such file, or the editor cannot follow it. */
export async function openEditedFile(setup: Setup, destination: Destination): Promise<EditedFile> {
  const { filePath } = await updateConfig(setup, [], { ...destination, dryRun: true });
  const start = startIn(filePath, setup);
  const sources = new Sources(setup);
  function read(path: KeyPath): unknown {
    const reading = sources.read(filePath, [...start, ...path]);
    return reading?.code ?? reading?.value;
  }
  return { setup, filePath, start, isGlobal: Boolean(destination.global), read };
}

/** The option under which a load sees the file with these edits. */
export function withEdits({ filePath, start, isGlobal }: EditedFile, edits: Change[]): LoadOptions<unknown> {
  // A string in package.json names a preset.
  const change = (value: unknown): unknown =>
    edits.reduce(withChange, typeof value === 'string' ? { extends: value } : value);
  const as = existsSync(filePath) ? undefined : isGlobal ? 'global' : 'file';
  const last = edits.at(-1);
  const writes = last?.op === 'set' ? [...start, ...last.path] : undefined;
  return { previewEdit: { filePath, change, writes, as } };
}

/** A change in a block bears on that block alone, which then applies. Any other change bears on all. */
export function preview(file: EditedFile, change?: Change, more: LoadOptions<unknown> = {}): Promise<BlockLoads> {
  const { setup, filePath, start } = file;
  const { op, path = [] } = change ?? {};
  // Removing a block renumbers those after it.
  const keys = op === 'unset' && isIndex(path.at(-1) ?? '') ? path.slice(0, -1) : path;
  const place = blockOf(path, setup).length > 0 ? { filePath, keyPath: [...start, ...keys] } : undefined;
  return loadWithBlocks(vary(setup, more), place);
}

/** The schema's issues where no file is read, and the changes are made in the defaults. */
export async function issuesAlone(setup: Setup, changes: Change[]): Promise<ToolIssue[]> {
  const defaults = changes.reduce<unknown>(withChange, setup.options.defaults) ?? {};
  const alone = vary(setup, { ...NO_PROJECT, global: false, extraFiles: undefined, defaults });
  return issuesIn((await loadReport(alone)).error);
}

/** True for the edited file itself, or for its block `env`, as opposed to its other blocks and its inline presets. */
export const isEdited = (origin: Origin, { filePath }: EditedFile, env?: string): boolean =>
  (origin.kind === 'file' || origin.kind === 'global') &&
  origin.filePath !== undefined &&
  isSamePath(origin.filePath, filePath) &&
  origin.env === env &&
  !origin.block;

/** The layers that set a key, lowest first. None where the load has failed before the merge. */
export const traceIn = ({ merged, layers }: LoadReport, path: KeyPath): Origin[] =>
  merged ? trace({ value: merged, layers }, path) : [];

/** As `traceIn`, or else the layers of the simple value that replaces the key's parent. */
export function originsOf(report: LoadReport, path: KeyPath): Origin[] {
  const end = path.findIndex((_, length) => !isContainer(valueAt(report.merged, path.slice(0, length))));
  return traceIn(report, end < 0 ? path : path.slice(0, end));
}
