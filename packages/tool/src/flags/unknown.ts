import { Speller } from '@proloader/common/speller';
import { lettersOf } from '@proloader/common/spelling';
import type { ProloadError } from '@proloader/core';
import { escapeInline } from '../output/terminal.ts';
import { Secrets } from '../secrets/secrets.ts';
import { isSwitch, wrongFlag } from '../settings/flag-names.ts';
import { listSettings } from '../settings/list.ts';
import type { Setup } from '../types/setup.ts';

/** A typo away, also in what stands before a record's key. Or else a flag of which the name is a part. */
function suggest(name: string, setup: Setup): string | undefined {
  const settings = listSettings(setup);
  const negations = settings.filter(isSwitch).map(({ flag }) => flag.slice(2));
  const flags = [...settings.map(({ flag }) => flag), '--config', '--env', ...negations.map((one) => `--no-${one}`)];
  const speller = new Speller(flags);
  const letters = lettersOf(name.replaceAll('.', ''));
  const [start = ''] = name.split(/[.[]/);
  const holding = letters.length > 2 ? flags.find((flag) => lettersOf(flag).includes(letters)) : undefined;
  return speller.nearest(letters) ?? speller.nearest(start) ?? holding ?? speller.nearest(start.replace(/^no-/, ''));
}

/** The name is cut where a value may have been joined to it. */
export function unknownFlag(written: string, setup: Setup): ProloadError {
  const [name = ''] = written.split(/[\s:]/);
  const secrets = new Secrets(setup, true);
  secrets.cutUnknown(name);
  const flag = String(secrets.maskPath([name])[0]);
  const meant = /^-.$/.test(name) ? undefined : suggest(name.replace(/^-+/, ''), setup);
  const shown = escapeInline(flag) + (name === written || flag !== name ? '' : '…');
  return wrongFlag(flag, `Unknown flag ${shown}.${meant ? ` Did you mean ${meant}?` : ''}`);
}
