import { formatKeyPath } from '@proloader/core';
import type { Change } from '@proloader/watch';
import { escapeInline } from '../../output/controls.ts';
import { paint, printMessage, printResult, shortPath } from '../../output/terminal.ts';
import { formatInOneLine, formatJson, formatValue } from '../../output/value.ts';
import { secretsOf } from '../../secrets/known.ts';
import type { Secrets } from '../../secrets/secrets.ts';
import { watchConfig } from '../../setup/calls.ts';
import type { Action } from '../types.ts';
import { UsageError } from '../usage-error.ts';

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
