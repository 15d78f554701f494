// The commands that only read, apart from `explain`.

import { valueAt } from '@proloader/common/key-paths';
import { formatKeyPath, type LoadReport, type Note, ProloadError, type Warning } from '@proloader/core';
import type { Change } from '@proloader/watch';
import { formatError } from '../errors/format.ts';
import {
  escapeControls,
  escapeInline,
  formatInOneLine,
  formatJson,
  formatValue,
  paint,
  printMessage,
  printResult,
  shortPath,
  withoutControls,
} from '../output/terminal.ts';
import { type Secrets, secretsOf } from '../secrets/secrets.ts';
import { createConfigLoader, loadConfig, loadReport, watchConfig } from '../setup/calls.ts';
import type { Setup } from '../types/setup.ts';
import { type Action, UsageError } from './call.ts';
import { loadWithBlocks } from './every-block.ts';
import { parseKey } from './names.ts';

/** Makes a missing config an error. That error names a file with a similar name itself, so no warning repeats it. */
export function requireConfig(setup: Setup): Setup {
  const onWarning = (warning: Warning): void => {
    const isAboutFileName = warning.code === 'NEAR_MISS' && warning.env === undefined && !warning.variable;
    if (!isAboutFileName) setup.options.onWarning?.(warning);
  };
  return { ...setup, options: { ...setup.options, mustExist: true, onWarning } };
}

const jsonSchema = (): typeof import('../json-schema/json-schema.ts') => require('../json-schema/json-schema.ts');
const settings = (): typeof import('../settings/settings.ts') => require('../settings/settings.ts');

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
  const filePath = createConfigLoader(requireConfig(setup)).resolveSync() as string;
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
export const check: Action = async (given, _operands, flags) => {
  const setup = { ...given, options: { ...given.options, sourceCache: new Map() } };
  const { config, merged, error, envBlocks, notes: ofPlugins } = await loadReport(setup);
  const notes = [...ofPlugins, ...(merged ? noteOnEnv(flags.env, envBlocks) : [])];
  const inBlocks = merged ? await (await loadWithBlocks(setup)).underBlocks() : [];
  const errors = [...(config ? [] : [error]), ...inBlocks.flatMap((load) => load.errors)];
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

function formatChange({ path, before, after }: Change, secrets: Secrets): string {
  const show = (value: unknown): string =>
    value === undefined ? '(not set)' : formatInOneLine(secrets.mask(value, path));
  const key = escapeInline(formatKeyPath(secrets.maskPath(path)));
  return `${paint('bold', key)}: ${paint('red', show(before))} -> ${paint('green', show(after))}`;
}

/** Settles at a signal, or when the reader of the output has left. */
function interruption(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      process.stdout.off('error', stop);
      resolve();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
    process.stdout.on('error', stop);
  });
}

export const watch: Action = async (setup, _operands, flags) => {
  if (flags.poll !== undefined && !/^[1-9]\d*$/.test(flags.poll)) {
    throw new UsageError('The flag --poll takes a number of milliseconds, such as 500.');
  }
  const watcher = await watchConfig(setup, {
    ...(flags.poll && { poll: Number(flags.poll) }),
    onChange(config, changes) {
      const secrets = secretsOf(setup, config);
      for (const { path, before } of changes) secrets.learn(before, path);
      if (flags.json) printResult(formatJson(secrets.mask(config.value), 0));
      else printResult(changes.map((change) => formatChange(change, secrets)).join('\n'));
    },
    onRecover: () => printMessage('The config loads again.'),
  });
  const stopped = interruption();
  const { config } = watcher;
  const value = secretsOf(setup, config).mask(config.value);
  printResult(flags.json ? formatJson(value, 0) : formatValue(value));
  const watched = config.filePath ? shortPath(config.filePath) : `for a ${setup.name} config`;
  printMessage(`Watching ${watched}. Press Ctrl+C to stop.`);
  await stopped;
  await watcher.close();
};
