import { Sources, startIn } from '../../places/sources.ts';
import type { Setup } from '../../types/setup.ts';
import type { Destination } from '../../update/target.ts';
import { updateConfig } from '../../update/update-config.ts';
import type { Flags } from '../flags.ts';
import { UsageError } from '../usage-error.ts';
import { type Change, type Preview, preview, type Subject, withEditedFile } from './preview.ts';
import { asWritten } from './written-path.ts';

/** One change, and the config as it would load after it. */
export interface Plan extends Subject {
  /** With the key as `get` takes it. */
  asked: Change;
  /** With the keys as the file has them. Those before the last remove old keys. */
  written: Change[];
  after: Preview;
}

export function destinationOf({ global, config, create }: Flags): Destination {
  if (global && config) throw new UsageError('The flags --global and --config each name a file to edit. Give one.');
  return { global, create: create === '' ? (config ?? true) : create };
}

export async function openEditedFile(setup: Setup, destination: Destination): Promise<Pick<Subject, 'file' | 'read'>> {
  const { filePath } = await updateConfig(setup, [], { ...destination, dryRun: true });
  const file = { filePath, start: startIn(filePath, setup), isGlobal: Boolean(destination.global) };
  const sources = new Sources(setup);
  const read: Subject['read'] = (path) => {
    const reading = sources.read(filePath, [...file.start, ...path]);
    return reading?.code ?? reading?.value;
  };
  return { file, read };
}

export async function findSubject(setup: Setup, destination: Destination, asked: Change): Promise<Subject> {
  const { file, read } = await openEditedFile(setup, destination);
  return { setup, file, read, before: await preview(setup, file, asked) };
}

export async function planChange(subject: Subject, change: Change): Promise<Plan> {
  const { setup, file } = subject;
  const written = asWritten(change, subject);
  const last = written.at(-1) as Change;
  // To set the item after the last is to append.
  const asked = last.op === change.op ? change : { ...last, path: change.path.slice(0, -1) };
  return { ...subject, asked, written, after: await preview(withEditedFile(setup, file, written), file, change) };
}
