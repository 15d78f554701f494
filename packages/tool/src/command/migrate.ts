import { existsSync } from 'node:fs';
import { startsWith, valueAt } from '@proloader/common/key-paths';
import { isSamePath } from '@proloader/common/project';
import { dueRenames, hasOldKey, movesIntoItself, type Rename } from '@proloader/common/renames';
import { isContainer, isPlainObject } from '@proloader/common/values';
import { formatKeyPath, type KeyPath, type Layer, ProloadError } from '@proloader/core';
import type { Edit } from '@proloader/edit';
import { formatError } from '../errors/format.ts';
import { escapeInline, printMessage, shortPath } from '../output/terminal.ts';
import { settingAt } from '../places/setting.ts';
import { knownSecrets } from '../secrets/secrets.ts';
import { valuesOf } from '../setup/calls.ts';
import type { Setup } from '../types/setup.ts';
import { withEmptiedParents } from '../update/renames.ts';
import { updateConfig } from '../update/update.ts';
import type { Action } from './call.ts';
import { nameOf } from './names.ts';
import { destinationOf, type EditedFile, openEditedFile, preview, vary, withChange } from './preview.ts';
import { reportUpdate } from './report.ts';
import { addedIssues } from './review.ts';

interface Migration {
  /** With their paths from the top of the config. */
  moves: Rename[];
  edits: Edit[];
  /** The config as it is after them. */
  value: unknown;
  /** Only then can the settings differ: a load passes over such a key, but not over the objects around its new place. */
  movesUndefined: boolean;
}

/** Holds a value while the object around it makes way for it. */
const SPARE_KEY = 'proloaderMoving';

/** The places in a file that hold settings or lead to some: its top, its blocks and the presets that it writes out. */
function blocksIn(value: unknown, path: KeyPath, file: EditedFile): KeyPath[] {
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

/**
 * The edits that give each old key its new name, by the rules by which a load moves keys. `value` is what the file
 * gives. A key that the file does not write out, as one from an import, is left.
 */
function planMigration(value: unknown, file: EditedFile): Migration {
  let migration: Migration = { moves: [], edits: [], value, movesUndefined: false };
  for (const block of blocksIn(value, [], file)) {
    const isDue = (rename: Rename): boolean => {
      const [config, from] = [valueAt(migration.value, block), [...block, ...rename.from]];
      if (!isPlainObject(config) || !isSetting(rename.from, block, file.setup)) return false;
      if (!hasOldKey(config, rename) && !hasKeyWithoutValue(config, rename)) return false;
      const hasArrived = migration.moves.some(({ to }) => startsWith(from, to) || startsWith(to, from));
      return hasArrived || file.read(from) !== undefined;
    };
    for (const rename of dueRenames(file.setup.renamed, isDue)) migration = withMove(migration, block, rename);
  }
  return migration;
}

const oldKeysIn = (layer: Layer): string[] =>
  (layer.provenance?.renamed ?? []).map(({ from, to }) =>
    escapeInline(`${nameOf(layer)} still has ${formatKeyPath(from)}, which is now ${formatKeyPath(to)}.`),
  );

export const migrate: Action = async (given, _operands, flags) => {
  const [setup, destination] = [vary(given, { sourceCache: new Map() }), destinationOf(flags)];
  const file = await openEditedFile(setup, destination);
  const { filePath } = file;
  const name = shortPath(filePath);

  // The load gives what the file holds, and goes on with what it will hold. So the old keys that it meets are elsewhere.
  let migration: Migration | undefined;
  const change = (value: unknown): unknown => {
    migration ??= planMigration(value, file);
    return migration.value;
  };
  const after = await preview(file, undefined, { previewEdit: { filePath, change } });
  if (!migration && existsSync(filePath) && after.error) throw after.error;
  const { moves = [], edits = [] } = migration ?? {};
  const issues = migration?.movesUndefined ? await addedIssues(after, () => preview(file)) : [];
  if (issues.length > 0) {
    const message = `Cannot migrate ${name}: the config would not be valid.\n${issues.join('\n')}\nNothing was changed.`;
    throw new ProloadError({ message, code: 'ERR_PROLOAD_SCHEMA' });
  }

  const seen = valuesOf(after);
  const result = await updateConfig(setup, edits, { ...destination, dryRun: flags['dry-run'], seen });
  const layers = [after, ...(await after.underBlocks())].flatMap((load) => load.layers);
  const left = layers.filter((layer) => (layer.filePath ?? layer.name) && layer.provenance?.renamed);
  const isUnfinished = left.some((layer) => layer.filePath && isSamePath(layer.filePath, filePath));

  const changes = moves.map(({ from }) => ({ path: from }));
  if (result.changed || flags.json) reportUpdate(result, changes, knownSecrets(setup, seen, after.error), flags);
  else if (!migration) printMessage(`There is no ${setup.name} config file.`);
  else if (!isUnfinished) printMessage(`${name} has no old keys.`);
  for (const line of new Set(left.flatMap(oldKeysIn))) printMessage(line);
  if (after.error && !after.merged)
    printMessage(`Other files may have old keys too, but the config does not load.\n${formatError(after.error)}`);
  if (isUnfinished) printMessage(`Rename those of ${name} by hand: they come from an import, a call or a condition.`);
  return isUnfinished ? 1 : 0;
};
