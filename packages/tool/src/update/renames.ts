// Makes an edit mean the same in a file that has a key under its old name.
import { startsWith } from '@proloader/common/key-paths';
import { movesIntoItself, underNewName } from '@proloader/common/renames';
import { isPlainObject } from '@proloader/common/values';
import type { KeyPath } from '@proloader/core';
import type { DataEdit, Edit } from '@proloader/edit';
import { blockOf, settingAt, withNewName } from '../places/setting.ts';
import type { Setup } from '../types/setup.ts';

/** What the file has at a key, if anything. */
type Read = (path: KeyPath) => unknown;

/** Both keys in one layer would be an error, so a file that has the old key keeps it. */
export function underOldKey(path: KeyPath, read: Read, setup: Setup): KeyPath {
  const block = blockOf(path, setup);
  let setting = settingAt(path, setup);
  for (const { from, to } of setup.renamed.toReversed()) {
    if (!startsWith(setting, to)) continue;
    setting = [...from, ...setting.slice(to.length)];
    const value = read([...block, ...from]);
    if (value !== undefined && !(movesIntoItself({ from, to }) && isPlainObject(value))) return [...block, ...setting];
  }
  return path;
}

/**
 * What to remove for each old key. It goes with the objects around it that hold nothing else, as those are no settings
 * either. Those that lead to `kept` stay.
 */
export function withEmptiedParents(oldKeys: KeyPath[], kept: KeyPath, read: Read): KeyPath[] {
  const goes = (path: KeyPath): boolean => {
    if (oldKeys.some((old) => startsWith(path, old))) return true;
    const value = !startsWith(kept, path) && oldKeys.some((old) => startsWith(old, path)) && read(path);
    return isPlainObject(value) && Object.keys(value).every((key) => goes([...path, key]));
  };
  const outermost = (path: KeyPath): KeyPath => (goes(path.slice(0, -1)) ? outermost(path.slice(0, -1)) : path);
  return oldKeys.map(outermost);
}

const unsetting = (oldKeys: KeyPath[], newPath: KeyPath, read: Read): DataEdit[] =>
  withEmptiedParents(oldKeys, newPath, read).map((path) => ({ op: 'unset', path }));

/** The edits for one whose path has the new names. It comes last. */
export function inFileTerms(edit: DataEdit, read: Read, setup: Setup): DataEdit[] {
  const { op, path } = edit;
  const written = underOldKey(path, read, setup);
  const block = blockOf(path, setup);
  // To replace or remove an object is to remove the old keys that stand for its members.
  const members = setup.renamed.flatMap(({ from }) => {
    const old = [...block, ...from];
    const current = [...block, ...underNewName(from, setup.renamed)];
    const isMember = current.length > path.length && startsWith(current, path) && !startsWith(old, written);
    return isMember && op !== 'append' && read(old) !== undefined ? [old] : [];
  });
  if (op === 'unset' && written !== path) return unsetting([...members, written], path, read);
  return [...unsetting(members, path, read), { ...edit, path: written }];
}

/** For `update`, which takes a key under either name. */
export function withRenames(edit: Edit, read: Read, setup: Setup): Edit[] {
  if (edit.op === 'import' || edit.op === 'wrap') return [edit];
  if (edit.op === 'move') {
    const from = underOldKey(withNewName(edit.from, setup), read, setup);
    const to = underOldKey(withNewName(edit.to, setup), read, setup);
    // A move from an old name to the new one is meant as it is written.
    return startsWith(to, from) || read(edit.from) !== undefined ? [edit] : [{ ...edit, from, to }];
  }
  const path = withNewName(edit.path, setup);
  // A key that has moved into itself is also the object around its new name.
  const meansObject = startsWith(path, edit.path) && (edit.op === 'unset' || isPlainObject(edit.value));
  return inFileTerms(meansObject ? edit : { ...edit, path }, read, setup);
}
