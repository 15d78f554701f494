import { type ErrorCode, formatKeyPath, ProloadError } from '@proloader/core';
import { escapeInline, withoutControls } from '../../output/controls.ts';
import { formatDiff } from '../../output/diff.ts';
import type { Excerpts } from '../../output/excerpt.ts';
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
export function reportUpdate(result: Updated, secrets: Secrets, flags: Flags, caveat?: string): void {
  const file = shortPath(result.filePath);
  const excerptsOf = (text = ''): Excerpts => secrets.excerpts(text, result.filePath) as Excerpts;
  const [before, after] = [excerptsOf(result.before), excerptsOf(result.after)];
  const texts = flags['dry-run'] && { before: before.redact(), after: after.redact() };

  if (flags.json) printResult(formatJson({ ...result, ...texts }));
  else if (!result.changed) printMessage(caveat ? `${file} was not changed.` : `${file} is already as asked.`);
  else if (flags['dry-run']) printResult(formatDiff(file, before, after));
  else printMessage(`${result.created ? 'Created' : 'Updated'} ${file}.`);
  if (caveat) printMessage(withoutControls(caveat));
}
