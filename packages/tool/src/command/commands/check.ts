import { type LoadReport, type Note, ProloadError } from '@proloader/core';
import { formatError } from '../../errors/format.ts';
import { withoutControls } from '../../output/controls.ts';
import { printMessage, printResult, shortPath } from '../../output/terminal.ts';
import { formatJson } from '../../output/value.ts';
import { loadWithBlocks } from '../../setup/every-block.ts';
import { inspectConfig } from '../inspect.ts';
import type { Action } from '../types.ts';

function issuesOf(error: unknown): object[] {
  const { code, message, filePath, line, column, issues } = Object(error);
  if (!(error instanceof ProloadError)) return [{ message: formatError(error, { color: false }), filePath }];
  return issues ?? [{ code, message, filePath, line, column }];
}

function noteOnEnv(env: string | undefined, blocks: LoadReport['envBlocks']): Note[] {
  const names = [...new Set(blocks.map(({ name }) => name))];
  if (env === undefined || names.includes(env)) return [];
  const others = names.length > 0 ? `The blocks are: ${names.join(', ')}.` : 'There are none.';
  return [{ message: `No "$env" block is named "${env}". ${others}` }];
}

/** Validates the config as it is, and with each of its blocks. */
export const check: Action = async (setup, _operands, flags) => {
  const { config, merged, error, envBlocks, notes: given } = await inspectConfig(setup);
  const notes = [...given, ...(merged ? noteOnEnv(flags.env, envBlocks) : [])];
  const inBlocks = merged ? await (await loadWithBlocks(setup)).blockErrors() : [];
  const errors = [...(config ? [] : [error]), ...inBlocks.map((one) => one.error)];
  const valid = errors.length === 0;
  const filePath = config?.filePath ?? Object(error).filePath;

  for (const { message } of notes) printMessage(withoutControls(message));
  if (!valid) printMessage(errors.map((each) => formatError(each)).join('\n\n'));
  if (flags.json)
    printResult(formatJson({ valid, filePath, issues: errors.flatMap(issuesOf), ...(notes.length > 0 && { notes }) }));
  else if (valid && filePath) printMessage(`${shortPath(filePath)} is valid.`);
  else if (valid) printMessage(`There is no ${setup.name} config file, and the settings are valid without one.`);
  return valid ? 0 : 1;
};
