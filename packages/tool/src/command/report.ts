import { type ErrorCode, formatKeyPath, ProloadError } from '@proloader/core';
import {
  escapeInline,
  formatJson,
  paint,
  printMessage,
  printResult,
  shortPath,
  withoutControls,
} from '../output/terminal.ts';
import type { Secrets } from '../secrets/secrets.ts';
import type { Updated } from '../update/update.ts';
import type { Flags } from './call.ts';
import type { Change } from './preview.ts';

const COLORS = { '-': 'red', '+': 'green', '@': 'cyan' } as const;

/** A unified diff. */
function formatDiff(name: string, before: string, after: string): string {
  const { createPatch, OMIT_HEADERS } = require('diff/lib/patch/create.js') as typeof import('diff');
  const [old, edited] = [before, after].map((text) => text.replace(/\r(?!\n)/g, '\n')) as [string, string];
  const hunks = createPatch(name, old, edited, undefined, undefined, { context: 3, headerOptions: OMIT_HEADERS });
  const lines = hunks
    .split('\n')
    .slice(0, -1)
    .map((line) => {
      // In a pipe, CRLF stays, so that the diff applies as a patch.
      const text =
        withoutControls(line.replace(/\r$/, '')) + (line.endsWith('\r') && !process.stdout.isTTY ? '\r' : '');
      const color = COLORS[line[0] as keyof typeof COLORS];
      return color ? paint(color, text) : text;
    });
  return [`--- ${name}`, `+++ ${name}`, ...lines].join('\n');
}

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
