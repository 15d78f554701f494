import { existsSync } from 'node:fs';
import { isSamePath } from '@proloader/common/project';
import { formatKeyPath, type Layer, ProloadError } from '@proloader/core';
import { formatError } from '../../errors/format.ts';
import { escapeInline } from '../../output/controls.ts';
import { printMessage, shortPath } from '../../output/terminal.ts';
import { knownSecrets } from '../../secrets/known.ts';
import { updateConfig } from '../../update/update-config.ts';
import { type Migration, planMigration } from '../editing/moves.ts';
import { destinationOf, openEditedFile } from '../editing/plan.ts';
import { preview, vary } from '../editing/preview.ts';
import { reportUpdate } from '../editing/report.ts';
import { addedIssues } from '../editing/review.ts';
import { nameOf } from '../layer-name.ts';
import type { Action } from '../types.ts';

const oldKeysIn = (layer: Layer): string[] =>
  (layer.provenance?.renamed ?? []).map(({ from, to }) =>
    escapeInline(`${nameOf(layer)} still has ${formatKeyPath(from)}, which is now ${formatKeyPath(to)}.`),
  );

export const migrate: Action = async (given, _operands, flags) => {
  const [setup, destination] = [vary(given, { sourceCache: new Map() }), destinationOf(flags)];
  const { file, read } = await openEditedFile(setup, destination);
  const { filePath } = file;
  const name = shortPath(filePath);

  // The load gives what the file holds, and goes on with what it will hold. So the old keys that it meets are elsewhere.
  let migration: Migration | undefined;
  const change = (value: unknown): unknown => {
    migration ??= planMigration(value, { setup, read });
    return migration.value;
  };
  const migrated = vary(setup, { previewEdit: { filePath, change } });
  const after = await preview(migrated, file);
  if (!migration && existsSync(filePath) && after.error) throw after.error;
  const { moves = [], edits = [] } = migration ?? {};
  const issues = migration?.movesUndefined ? await addedIssues(after, () => preview(setup, file)) : [];
  if (issues.length > 0) {
    const message = `Cannot migrate ${name}: the config would not be valid.\n${issues.join('\n')}\nNothing was changed.`;
    throw new ProloadError({ message, code: 'ERR_PROLOAD_SCHEMA' });
  }

  const seen = [...after.seen, after.config?.value];
  const result = await updateConfig(setup, edits, { ...destination, dryRun: flags['dry-run'], seen });
  // This loads each block, and so adds its layers.
  await after.blockErrors();
  const left = after.allLayers.filter((layer) => (layer.filePath ?? layer.name) && layer.provenance?.renamed);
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
