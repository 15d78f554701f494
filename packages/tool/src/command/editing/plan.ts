import { startIn } from '../../places/sources.ts';
import type { Setup } from '../../types/setup.ts';
import type { Destination } from '../../update/target.ts';
import { updateConfig } from '../../update/update-config.ts';
import { type Inspection, inspectConfig } from '../inspect.ts';
import { type Change, type Subject, withEditedFile } from './preview.ts';
import { asWritten } from './written-path.ts';

/** One change, and the config as it would load after it. */
export interface Plan extends Subject {
  /** With the key as `get` takes it. */
  asked: Change;
  /** With the key as the file has it. */
  written: Change;
  after: Inspection;
}

export async function findSubject(setup: Setup, destination: Destination): Promise<Subject> {
  const { filePath } = await updateConfig(setup, [], { ...destination, dryRun: true });
  return {
    setup,
    file: { filePath, start: startIn(filePath, setup), isGlobal: Boolean(destination.global) },
    before: await inspectConfig(setup),
  };
}

export async function planChange(subject: Subject, change: Change): Promise<Plan> {
  const { setup, file } = subject;
  const written = asWritten(change, subject);
  // To set the item after the last is to append.
  const asked = written.op === change.op ? change : { ...written, path: change.path.slice(0, -1) };
  return { ...subject, asked, written, after: await inspectConfig(withEditedFile(setup, file, written)) };
}
