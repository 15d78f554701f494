// The edits that give each old key of a config file its new name. They follow the rules by which a load moves keys.
import { startsWith, valueAt } from '@proloader/common/key-paths';
import { dueRenames, hasOldKey, movesIntoItself, type Rename } from '@proloader/common/renames';
import { isContainer, isPlainObject } from '@proloader/common/values';
import type { KeyPath } from '@proloader/core';
import type { Edit } from '@proloader/edit';
import { settingAt } from '../../places/setting.ts';
import type { Setup } from '../../types/setup.ts';
import { withEmptiedParents } from '../../update/renames.ts';
import { type Subject, withChange } from './preview.ts';

export interface Migration {
  /** With their paths from the top of the config. */
  moves: Rename[];
  edits: Edit[];
  /** The config as it is after them. */
  value: unknown;
  /** Only then can the settings differ: a load passes over such a key, but not over the objects around its new place. */
  movesUndefined: boolean;
}

type File = Pick<Subject, 'setup' | 'read'>;

/** Holds a value while the object around it makes way for it. */
const SPARE_KEY = 'proloaderMoving';

/** The places in a file that hold settings or lead to some: its top, its blocks and the presets that it writes out. */
function blocksIn(value: unknown, path: KeyPath, file: File): KeyPath[] {
  if (!isContainer(value) || settingAt(path, file.setup).length > 0) return [];
  if (path.length > 0 && file.read(path) === undefined) return [];
  const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  return [path, ...keys.flatMap((key) => blocksIn(valueAt(value, [key]), [...path, key], file))];
}

/** `listen: process.env.PORT` is an old key also where that variable is not set. */
function hasKeyWithoutValue(config: unknown, rename: Rename): boolean {
  const parent = valueAt(config, rename.from.slice(0, -1));
  return !movesIntoItself(rename) && isPlainObject(parent) && Object.hasOwn(parent, String(rename.from.at(-1)));
}

function withMove({ moves, edits, value, movesUndefined }: Migration, block: KeyPath, rename: Rename): Migration {
  const from = [...block, ...rename.from];
  const to = [...block, ...rename.to];
  const [removed = from] = withEmptiedParents([from], to.slice(0, -1), (path) => valueAt(value, path));
  const emptied = removed.length < from.length ? removed : undefined;
  const stop = emptied && startsWith(emptied, to) ? [...to.slice(0, -1), SPARE_KEY] : to;
  const steps: Edit[] = [{ op: 'move', from, to: stop }];
  if (emptied) steps.push({ op: 'unset', path: emptied, keepComments: true });
  if (stop !== to) steps.push({ op: 'move', from: stop, to });

  const rest = withChange(value, { op: 'unset', path: removed });
  const moved = valueAt(value, from);
  return {
    moves: [...moves, { from, to }],
    edits: [...edits, ...steps],
    value: withChange(rest, { op: 'set', path: to, value: moved }),
    movesUndefined: movesUndefined || moved === undefined,
  };
}

const isSetting = (path: KeyPath, block: KeyPath, setup: Setup): boolean =>
  settingAt([...block, ...path], setup).length === path.length;

/** `value` is what the file gives. A key that the file does not write out, as one from an import, is left. */
export function planMigration(value: unknown, file: File): Migration {
  let migration: Migration = { moves: [], edits: [], value, movesUndefined: false };
  for (const block of blocksIn(value, [], file)) {
    const isDue = (rename: Rename): boolean => {
      const [config, from] = [valueAt(migration.value, block), [...block, ...rename.from]];
      if (!isPlainObject(config) || !isSetting(rename.from, block, file.setup)) return false;
      if (!hasOldKey(config, rename) && !hasKeyWithoutValue(config, rename)) return false;
      return (
        file.read(from) !== undefined || migration.moves.some(({ to }) => startsWith(from, to) || startsWith(to, from))
      );
    };
    for (const rename of dueRenames(file.setup.renamed, isDue)) migration = withMove(migration, block, rename);
  }
  return migration;
}
