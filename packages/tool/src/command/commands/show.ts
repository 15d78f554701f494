import { formatKeyPath, ProloadError, resolve } from '@proloader/core';
import { annotate } from '../../errors/annotate.ts';
import { formatError } from '../../errors/format.ts';
import { toJsonSchema } from '../../on-demand.ts';
import { escapeControls, escapeInline } from '../../output/controls.ts';
import { printMessage, printResult, shortPath } from '../../output/terminal.ts';
import { formatJson, formatValue } from '../../output/value.ts';
import { secretsOf } from '../../secrets/secrets.ts';
import { loadConfig } from '../../setup/calls.ts';
import { valueAt } from '../../support/key-paths.ts';
import { demanding } from '../demanding.ts';
import type { Action } from '../types.ts';
import { parseKey } from '../usage-error.ts';

export const print: Action = async (setup, _operands, flags) => {
  const config = await loadConfig(setup);
  const value = secretsOf(setup.secrets, config).mask(config.value);
  printResult(flags.json ? formatJson(value) : formatValue(value));
};

/** The one command that shows secrets. */
export const get: Action = async (setup, [key = ''], flags) => {
  const path = parseKey(key);
  const value = valueAt((await loadConfig(setup)).value, path);
  if (value === undefined) throw new ProloadError({ message: `${formatKeyPath(path)} is not set.` });
  printResult(typeof value === 'string' && !flags.json ? escapeControls(value) : formatJson(value));
};

export const find: Action = async (setup, _operands, flags) => {
  const filePath = await resolve(setup.name, { ...demanding(setup).options, mustExist: true }).catch((error) => {
    throw annotate(error, setup);
  });
  printResult(flags.json ? formatJson(filePath) : escapeInline(filePath));
};

function issuesOf(error: unknown): object[] {
  const { code, message, filePath, line, column, issues } = Object(error);
  // What a config throws is left as it is, so only its report is free of secrets.
  if (!(error instanceof ProloadError)) return [{ message: formatError(error, { color: false }), filePath }];
  return issues ?? [{ code, message, filePath, line, column }];
}

export const check: Action = async (setup, _operands, flags) => {
  try {
    const { filePath } = await loadConfig(setup);
    if (flags.json) printResult(formatJson({ valid: true, filePath, issues: [] }));
    else if (filePath) printMessage(`${shortPath(filePath)} is valid.`);
    else printMessage(`There is no ${setup.name} config file, and the settings are valid without one.`);
  } catch (error) {
    if (flags.json)
      printResult(formatJson({ valid: false, filePath: Object(error).filePath, issues: issuesOf(error) }));
    throw error;
  }
};

export const schema: Action = async (setup) => {
  printResult(formatJson(toJsonSchema(setup)));
};
