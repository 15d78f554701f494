import { valueAt } from '@proloader/common/key-paths';
import { formatKeyPath, ProloadError, resolve } from '@proloader/core';
import { annotate } from '../../errors/annotate.ts';
import { escapeControls, escapeInline } from '../../output/controls.ts';
import { printMessage, printResult } from '../../output/terminal.ts';
import { formatJson, formatValue } from '../../output/value.ts';
import { secretsOf } from '../../secrets/known.ts';
import { loadConfig } from '../../setup/calls.ts';
import { parseKey } from '../key.ts';
import { requireConfig } from '../require-config.ts';
import type { Action } from '../types.ts';
import { UsageError } from '../usage-error.ts';

const jsonSchema = (): typeof import('../../schema/json-schema.ts') => require('../../schema/json-schema.ts');
const settings = (): typeof import('../../settings/settings.ts') => require('../../settings/settings.ts');

export const print: Action = async (setup, _operands, flags) => {
  const config = await loadConfig(setup);
  const value = flags.reveal ? config.value : secretsOf(setup, config).mask(config.value);
  printResult(flags.json ? formatJson(value) : formatValue(value));
  if (value !== config.value) printMessage('Secrets are hidden. Pass --reveal to show them.');
};

export const get: Action = async (setup, [key = ''], flags) => {
  const path = parseKey(key, setup);
  const value = valueAt((await loadConfig(setup)).value, path);
  if (value === undefined) throw new ProloadError({ message: `${formatKeyPath(path)} is not set.` });
  printResult(typeof value === 'string' && !flags.json ? escapeControls(value) : formatJson(value));
};

export const find: Action = async (setup, _operands, flags) => {
  const filePath = await resolve(setup.name, { ...requireConfig(setup).options, mustExist: true }).catch((error) => {
    throw annotate(error, setup);
  });
  printResult(flags.json ? formatJson(filePath) : escapeInline(filePath));
};

export const schema: Action = async (setup) => {
  printResult(formatJson(jsonSchema().toJsonSchema(setup)));
};

export const docs: Action = async (setup, _operands, { format = 'markdown', json }) => {
  const { formatMarkdown, formatEnvExample, toSettings } = settings();
  if (json) printResult(formatJson(toSettings(setup)));
  else if (format === 'markdown') printResult(formatMarkdown(setup));
  else if (format === 'env') printResult(formatEnvExample(setup));
  else throw new UsageError(`The flag --format takes "markdown" or "env", not "${format}".`);
};
