import { type ErrorCode, formatKeyPath, ProloadError } from '@proloader/core';
import { escapeInline, withoutControls } from '../../output/controls.ts';
import { formatDiff } from '../../output/diff.ts';
import { printMessage, printResult, shortPath } from '../../output/terminal.ts';
import { formatJson } from '../../output/value.ts';
import type { Secrets } from '../../secrets/secrets.ts';
import type { Updated } from '../../update/update-config.ts';
import type { Flags } from '../flags.ts';
import type { Change } from './preview.ts';

export function refusal({ op, path }: Change, reason: string, code: ErrorCode = 'ERR_PROLOAD_EDIT'): ProloadError {
  const message = `Cannot ${op === 'append' ? 'append to' : op} ${escapeInline(formatKeyPath(path))}: ${reason}`;
  return new ProloadError({ message, code });
}

/** Says what an update did, or would do. `caveat` says why that is not all that was asked for. */
export function reportUpdate(
  result: Updated,
  edits: Pick<Change, 'path'>[],
  secrets: Secrets,
  flags: Flags,
  caveat?: string,
): void {
  const { before = '', after = '', ...outcome } = result;
  const file = shortPath(result.filePath);
  const isWithheld = flags['dry-run'] && [before, after].some((text) => secrets.mayBeIn(text));
  const keys = result.changed ? edits.map(({ path }) => formatKeyPath(secrets.maskPath(path))) : [];

  if (flags.json) printResult(formatJson(isWithheld ? { ...outcome, keys } : result));
  else if (!result.changed) printMessage(caveat ? `${file} was not changed.` : `${file} is already as asked.`);
  else if (!flags['dry-run']) printMessage(`${result.created ? 'Created' : 'Updated'} ${file}.`);
  else if (!isWithheld) printResult(formatDiff(file, before, after));
  else {
    printResult(keys.map((key) => `${file}: ${escapeInline(key)} would change`).join('\n'));
    printMessage('No diff is shown, because the file may hold a secret.');
  }
  if (caveat) printMessage(withoutControls(secrets.clear(caveat)));
}
