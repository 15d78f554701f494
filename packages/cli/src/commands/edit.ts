import type { Edit } from '@proloader/edit';
import { type Flags, UsageError } from '../call.ts';
import { parseKeyPath } from '../key-path.ts';
import { toOptions } from '../options.ts';
import { formatDiff } from '../output/diff.ts';
import { printMessage, printResult, shortPath } from '../output/terminal.ts';
import { formatJson } from '../output/value.ts';

function parseValue(text: string): unknown {
  try {
    return JSON.parse(text, (_key, value) => {
      const isRounded =
        typeof value === 'number' &&
        Math.abs(value) > Number.MAX_SAFE_INTEGER &&
        (/\d{16}/.test(text) || !Number.isFinite(value));
      if (isRounded)
        throw new UsageError(
          `A number in ${text} is too large to keep exactly. Put it in double quotes to store it as text.`,
        );
      return value;
    });
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return text;
  }
}

async function apply(name: string, edit: Edit, flags: Flags): Promise<undefined> {
  const { update } = await import('@proloader/edit');
  const { plugins, cwd, filePath, stopDir, global } = toOptions(flags);
  const create = flags.create === '' ? (flags.config ?? `${name}.config.json`) : flags.create;
  const result = await update(name, [edit], {
    plugins,
    cwd,
    filePath,
    stopDir,
    global,
    create,
    dryRun: flags['dry-run'],
  });

  const file = shortPath(result.filePath);
  if (flags.json) printResult(formatJson(result));
  else if (!result.changed) printMessage(`${file} is already as asked.`);
  else if (flags['dry-run']) printResult(formatDiff(file, result.before ?? '', result.after ?? ''));
  else printMessage(`${result.created ? 'Created' : 'Updated'} ${file}.`);
}

export function set([name = '', key = '', value = '']: string[], flags: Flags): Promise<undefined> {
  return apply(name, { op: 'set', path: parseKeyPath(key), value: parseValue(value) }, flags);
}

export function append([name = '', key = '', value = '']: string[], flags: Flags): Promise<undefined> {
  return apply(name, { op: 'append', path: parseKeyPath(key), value: parseValue(value) }, flags);
}

export function unset([name = '', key = '']: string[], flags: Flags): Promise<undefined> {
  return apply(name, { op: 'unset', path: parseKeyPath(key) }, flags);
}
