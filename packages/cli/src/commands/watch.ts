import type { Change } from '@proloader/watch';
import type { Flags } from '../call.ts';
import { formatKeyPath } from '../key-path.ts';
import { toOptions } from '../options.ts';
import { reportError } from '../output/error.ts';
import { paint, printMessage, printResult, shortPath } from '../output/terminal.ts';
import { formatInOneLine, formatJson, formatValue } from '../output/value.ts';

function formatChange({ path, before, after }: Change): string {
  const show = (value: unknown): string => (value === undefined ? '(not set)' : formatInOneLine(value));
  return `${paint('bold', formatKeyPath(path))}: ${paint('red', show(before))} -> ${paint('green', show(after))}`;
}

export async function watch([name = '']: string[], flags: Flags): Promise<undefined> {
  const { watch: watchConfig } = await import('@proloader/watch');
  const watcher = await watchConfig(name, {
    ...toOptions(flags),
    onChange: ({ value }, changes) =>
      printResult(flags.json ? formatJson(value, 0) : changes.map(formatChange).join('\n')),
    onError: reportError,
  });
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  const { value, filePath } = watcher.config;
  printResult(flags.json ? formatJson(value, 0) : formatValue(value));
  printMessage(`Watching ${shortPath(filePath)}. Press Ctrl+C to stop.`);
  await stopped;
  await watcher.close();
}
