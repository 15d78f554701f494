import { formatKeyPath, ProloadError, resolve } from '@proloader/core';
import { issuesIn } from '../../errors/issues.ts';
import { escapeInline } from '../../output/controls.ts';
import { printMessage, shortPath } from '../../output/terminal.ts';
import { settingsFor } from '../../schema/advice.ts';
import { shapeAt } from '../../schema/shape.ts';
import { knownSecrets } from '../../secrets/known.ts';
import type { Setup } from '../../types/setup.ts';
import { defaultFileName } from '../../update/target.ts';
import { updateConfig } from '../../update/update-config.ts';
import { initValuesFor } from '../editing/init-values.ts';
import { type Change, vary } from '../editing/preview.ts';
import { reportUpdate } from '../editing/report.ts';
import { inspectConfig } from '../inspect.ts';
import type { Action } from '../types.ts';

/** A key that sets nothing, because a YAML or TOML file with no key counts as no config. */
function blankFor(setup: Setup): Change {
  if (shapeAt(setup, [])?.types.join() === 'array') return { op: 'set', path: [], value: [] };
  return setup.options.extends === false
    ? { op: 'set', path: ['$env'], value: {} }
    : { op: 'set', path: ['extends'], value: [] };
}

/** Writes only the keys that the schema requires, so that the new file changes no setting that is in effect. */
export const init: Action = async (given, [file], flags) => {
  const { name, options } = given;
  // A config further up is another project's, or one that this directory means to replace.
  const setup = vary(given, { stopDir: '.', global: false, ...(file && { filePath: undefined }) });
  const existing = await resolve(name, setup.options);
  if (existing) {
    const message = `There is a ${name} config already: ${shortPath(existing)}.\nEdit that file, or remove it first.`;
    throw new ProloadError({ message });
  }

  const create = file ?? String(options.filePath ?? defaultFileName(setup));
  const secrets = knownSecrets(setup, []);
  const values = await initValuesFor(setup);
  // A placeholder would pass for the secret, and invite the real one into a file that is committed.
  const placeholders = values.filter(({ path, value }) => !secrets.keys.isSecret(path, value));
  const edits = placeholders.length > 0 ? placeholders : [blankFor(setup)];
  const result = await updateConfig(setup, edits, { create, dryRun: flags['dry-run'] });
  reportUpdate(result, edits, secrets, flags);
  if (flags['dry-run']) return;

  const keys = placeholders
    .filter(({ value }) => Object(value).constructor !== Object)
    .map(({ path }) => formatKeyPath(path));
  if (keys.length > 0) printMessage(`Replace the placeholder at each required key: ${escapeInline(keys.join(', '))}.`);
  const { error } = await inspectConfig(setup);
  const issues = issuesIn(error);
  const unset = issues.filter(({ missing, path }) => missing && secrets.keys.isSecret(path, ''));
  for (const { path } of unset) {
    const variable = settingsFor(path, setup)[0]?.variable;
    const way = variable ? ` with the variable ${variable}` : '';
    printMessage(escapeInline(`Set the secret ${formatKeyPath(path)}${way}.`));
  }
  // What no placeholder satisfies is reported now, with its line.
  const isFine = issues.length > 0 ? unset.length === issues.length : Object(error).code === 'ERR_PROLOAD_UNTRUSTED';
  if (error && !isFine) throw error;
};
