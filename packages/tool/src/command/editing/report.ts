import type { DryRunResult, UpdateResult } from '@proloader/edit';
import { formatDiff } from '../../output/diff.ts';
import { Excerpts } from '../../output/excerpt.ts';
import { printMessage, printResult, shortPath } from '../../output/terminal.ts';
import { formatJson } from '../../output/value.ts';
import type { Secrets } from '../../secrets/secrets.ts';
import type { Flags } from '../flags.ts';

/** Says what an update did, or would do. */
export function reportUpdate(result: UpdateResult & Partial<DryRunResult>, secrets: Secrets, flags: Flags): void {
  const file = shortPath(result.filePath);
  const [before, after] = [result.before ?? '', result.after ?? ''].map(
    (text) => new Excerpts(text, secrets.spansIn(text)),
  ) as [Excerpts, Excerpts];
  const texts = flags['dry-run'] && { before: before.redact(), after: after.redact() };

  if (flags.json) printResult(formatJson({ ...result, ...texts }));
  else if (!result.changed) printMessage(`${file} is already as asked.`);
  else if (flags['dry-run']) printResult(formatDiff(file, before, after));
  else printMessage(`${result.created ? 'Created' : 'Updated'} ${file}.`);
}
