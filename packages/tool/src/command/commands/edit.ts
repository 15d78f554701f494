import { formatKeyPath } from '@proloader/core';
import type { Edit } from '@proloader/edit';
import { escapeInline } from '../../output/controls.ts';
import { printMessage } from '../../output/terminal.ts';
import { Secrets, secretsOf } from '../../secrets/secrets.ts';
import { loadConfig, updateConfig } from '../../setup/calls.ts';
import { settingAt } from '../../support/key-paths.ts';
import type { Setup } from '../../types/setup.ts';
import { parseValue } from '../editing/parse-value.ts';
import { reportUpdate } from '../editing/report.ts';
import { review } from '../editing/review.ts';
import { type Change, vary } from '../editing/trial.ts';
import type { Flags } from '../flags.ts';
import { nameOf } from '../layer-name.ts';
import type { Action } from '../types.ts';
import { parseKey } from '../usage-error.ts';

function update(setup: Setup, edit: Edit, flags: Flags): ReturnType<typeof updateConfig> {
  const create = flags.create === '' ? (flags.config ?? `${setup.name}.config.json`) : flags.create;
  return updateConfig(setup, [edit], { create, dryRun: flags['dry-run'] });
}

/** With the values that the config holds, which a diff may show under other keys. */
async function knownSecrets(setup: Setup): Promise<Secrets> {
  const config = await loadConfig(vary(setup, { schema: undefined })).catch(() => undefined);
  return config ? secretsOf(setup.secrets, config) : new Secrets(setup.secrets);
}

async function apply(setup: Setup, edit: Edit, flags: Flags): Promise<undefined> {
  const showsSecrets = flags['dry-run'] && setup.secrets.length > 0;
  const secrets = showsSecrets ? await knownSecrets(setup) : new Secrets(setup.secrets);
  reportUpdate(await update(setup, edit, flags), secrets, flags);
}

function change(op: Change['op']): Action {
  return async (setup, [key = '', text = ''], flags) => {
    const path = parseKey(key);
    const edit = { op, path, value: await parseValue(text, setup, op === 'append' ? [...path, 0] : path) };
    // With no schema and no layer above the file, there is nothing to review, and the config need not run.
    const { schema, overrides, env, plugins = [] } = setup.options;
    const needsReview = schema || overrides || env !== undefined || plugins.some(({ addLayers }) => addLayers);
    const plan = needsReview && (await update(setup, edit, { ...flags, 'dry-run': true }));
    const hider = plan && (await review(setup, plan.filePath, edit));
    await apply(setup, edit, flags);
    if (!hider) return undefined;
    printMessage(
      `${nameOf(hider)} also sets ${escapeInline(formatKeyPath(settingAt(path)))}, and overrides this value.`,
    );
  };
}

export const set: Action = change('set');

export const append: Action = change('append');

export const unset: Action = (setup, [key = ''], flags) => apply(setup, { op: 'unset', path: parseKey(key) }, flags);
