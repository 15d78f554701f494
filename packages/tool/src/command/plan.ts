// Turns a key as `get` shows it into the edits of the file.

import { isDeepStrictEqual } from 'node:util';
import { isIndex, valueAt } from '@proloader/common/key-paths';
import { type KeyPath, type Origin, trace } from '@proloader/core';
import { settingAt } from '../places/setting.ts';
import { Sources, startIn } from '../places/sources.ts';
import type { Setup } from '../types/setup.ts';
import { inFileTerms, underOldKey } from '../update/renames.ts';
import { type Destination, updateConfig } from '../update/update.ts';
import { type Flags, UsageError } from './call.ts';
import type { Inspection, Merged } from './inspect.ts';
import {
  type Change,
  describeOrigin,
  isEdited,
  type Preview,
  preview,
  type Subject,
  withEditedFile,
} from './preview.ts';
import { refusal } from './report.ts';

/** Where a path first enters an array that `get` shows, or else -1. */
export function depthOfItem(path: KeyPath, { config, merged }: Inspection): number {
  const isArrayAt = (depth: number): boolean =>
    [config, merged].some((loaded) => Array.isArray(valueAt(loaded?.value, path.slice(0, depth))));
  return path.findIndex((key, depth) => isIndex(key) && isArrayAt(depth));
}

/** A schema can sort or filter an array. Undefined where it is not certain what became of the item. */
function indexBeforeSchema(index: number, shown: unknown[], merged: unknown[]): number | undefined {
  const isItem = (item: unknown): boolean => isDeepStrictEqual(item, shown[index]);
  if (index >= shown.length) return Math.max(index, merged.length);
  if (isItem(merged[index])) return index;
  if (merged.some(isItem)) return merged.findIndex(isItem);
  return shown.length === merged.length ? index : undefined;
}

/** Without a load, an index is certain only where no other file can add items. */
function standsAlone({ setup: { options }, read }: Subject): boolean {
  return !(read(['extends']) !== undefined || options.global || options.cascade || options.extraFiles);
}

/** `depth` is the place of the index in the change's path. */
function atOwnItem(change: Change, depth: number, subject: Subject, merged: Merged): Change {
  const { setup, file, before } = subject;
  const [array, given, rest] = [change.path.slice(0, depth), Number(change.path[depth]), change.path.slice(depth + 1)];
  const fromElsewhere = (origin?: Origin): Error =>
    refusal(change, `that item comes from ${describeOrigin(origin, setup)}.\nChange it there, or set the whole array.`);
  const items = valueAt(merged.value, array);
  if (items === undefined) throw fromElsewhere();
  const shown = [valueAt(before.config?.value, array), items].find(Array.isArray) as unknown[];
  const index = Array.isArray(items) ? indexBeforeSchema(given, shown, items) : undefined;
  if (index === undefined) throw refusal(change, "the tool's schema reshapes that array.\nSet the whole array.");

  if (given < shown.length) {
    const origin = trace(merged, [...array, index]).at(-1);
    if (!origin) throw refusal(change, 'a merge function made that item.\nSet the whole array.');
    if (!isEdited(origin, file)) throw fromElsewhere(origin);
    return { ...change, path: [...origin.keyPath.slice(file.start.length), ...rest] };
  }
  if (change.op === 'set' && rest.length === 0 && given === shown.length) {
    return { op: 'append', path: underOldKey(array, subject.read, setup), value: change.value };
  }
  const origins = trace(merged, array);
  const isInFile = origins.some((origin) => isEdited(origin, file) && valueAt(origin.value, [given]) !== undefined);
  if (change.op === 'unset' && !isInFile) return change;
  throw refusal(change, `there is no such item in the array that ${describeOrigin(origins.at(-1), setup)} gives.`);
}

/**
 * The edits of the file, with the one for `change` last. Throws for an item that another layer brought.
 * A path into a block is one in the file already.
 */
function asWritten(change: Change, subject: Subject): Change[] {
  const { path } = change;
  const { merged, error } = subject.before;
  if (settingAt(path, subject.setup).length === path.length) {
    if (error && !merged && path.some(isIndex) && !standsAlone(subject)) throw error;
    const depth = depthOfItem(path, subject.before);
    if (merged && depth >= 0) return [atOwnItem(change, depth, subject, merged)];
  }
  return inFileTerms(change, subject.read, subject.setup);
}

/** One change, and the config as it would load after it. */
export interface Plan extends Subject {
  /** With the key as `get` takes it. */
  asked: Change;
  /** With the keys as the file has them. Those before the last remove old keys. */
  written: Change[];
  after: Preview;
}

export function destinationOf({ global, config, create }: Flags): Destination {
  if (global && config) throw new UsageError('The flags --global and --config each name a file to edit. Give one.');
  return { global, create: create === '' ? (config ?? true) : create };
}

export async function openEditedFile(setup: Setup, destination: Destination): Promise<Pick<Subject, 'file' | 'read'>> {
  const { filePath } = await updateConfig(setup, [], { ...destination, dryRun: true });
  const file = { filePath, start: startIn(filePath, setup), isGlobal: Boolean(destination.global) };
  const sources = new Sources(setup);
  const read: Subject['read'] = (path) => {
    const reading = sources.read(filePath, [...file.start, ...path]);
    return reading?.code ?? reading?.value;
  };
  return { file, read };
}

export async function findSubject(setup: Setup, destination: Destination, asked: Change): Promise<Subject> {
  const { file, read } = await openEditedFile(setup, destination);
  return { setup, file, read, before: await preview(setup, file, asked) };
}

export async function planChange(subject: Subject, change: Change): Promise<Plan> {
  const { setup, file } = subject;
  const written = asWritten(change, subject);
  const last = written.at(-1) as Change;
  // To set the item after the last is to append.
  const asked = last.op === change.op ? change : { ...last, path: change.path.slice(0, -1) };
  return { ...subject, asked, written, after: await preview(withEditedFile(setup, file, written), file, change) };
}
