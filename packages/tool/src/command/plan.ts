// Turns a key as `get` shows it into the edits of the file.

import { isDeepStrictEqual } from 'node:util';
import { isIndex, valueAt } from '@proloader/common/key-paths';
import type { KeyPath, LoadReport, Origin } from '@proloader/core';
import { settingAt } from '../places/setting.ts';
import { inFileTerms, underOldKey } from '../update/renames.ts';
import type { BlockLoads } from './every-block.ts';
import { describeOrigin } from './names.ts';
import { type Change, type EditedFile, isEdited, preview, traceIn, withEdits } from './preview.ts';
import { refusal } from './report.ts';

/** The file that a command is about to edit, and the config as it loads now. */
interface Subject extends EditedFile {
  before: BlockLoads;
}

/** One change, and the config as it would load after it. */
export interface Plan extends Subject {
  /** With the key as `get` takes it. */
  asked: Change;
  /** With the keys as the file has them. Those before the last remove old keys. */
  written: Change[];
  after: BlockLoads;
}

/** Where a path first enters an array that `get` shows, or else -1. */
export function depthOfItem(path: KeyPath, { config, merged }: LoadReport): number {
  const isArrayAt = (depth: number): boolean =>
    [config?.value, merged].some((value) => Array.isArray(valueAt(value, path.slice(0, depth))));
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
function atOwnItem(change: Change, depth: number, subject: Subject): Change {
  const { setup, before } = subject;
  const [array, given, rest] = [change.path.slice(0, depth), Number(change.path[depth]), change.path.slice(depth + 1)];
  const fromElsewhere = (origin?: Origin): Error =>
    refusal(change, `that item comes from ${describeOrigin(origin, setup)}.\nChange it there, or set the whole array.`);
  const items = valueAt(before.merged, array);
  if (items === undefined) throw fromElsewhere();
  const shown = [valueAt(before.config?.value, array), items].find(Array.isArray) as unknown[];
  const index = Array.isArray(items) ? indexBeforeSchema(given, shown, items) : undefined;
  if (index === undefined) throw refusal(change, "the tool's schema reshapes that array.\nSet the whole array.");

  if (given < shown.length) {
    const origin = traceIn(before, [...array, index]).at(-1);
    if (!origin) throw refusal(change, 'a merge function made that item.\nSet the whole array.');
    if (!isEdited(origin, subject)) throw fromElsewhere(origin);
    return { ...change, path: [...origin.keyPath.slice(subject.start.length), ...rest] };
  }
  if (change.op === 'set' && rest.length === 0 && given === shown.length) {
    return { op: 'append', path: underOldKey(array, subject.read, setup), value: change.value };
  }
  const origins = traceIn(before, array);
  const isInFile = origins.some((origin) => isEdited(origin, subject) && valueAt(origin.value, [given]) !== undefined);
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
    if (merged && depth >= 0) return [atOwnItem(change, depth, subject)];
  }
  return inFileTerms(change, subject.read, subject.setup);
}

export async function planChange(subject: Subject, change: Change): Promise<Plan> {
  const written = asWritten(change, subject);
  const last = written.at(-1) as Change;
  // To set the item after the last is to append.
  const asked = last.op === change.op ? change : { ...last, path: change.path.slice(0, -1) };
  return { ...subject, asked, written, after: await preview(subject, change, withEdits(subject, written)) };
}
