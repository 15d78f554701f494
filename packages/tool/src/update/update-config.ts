import type { DryRunResult, Edit, UpdateOptions, UpdateResult } from '@proloader/edit';
import { annotate } from '../errors/annotate.ts';
import type { Setup } from '../types/setup.ts';
import { withRenames } from './renames.ts';
import { type Destination, targetOf } from './target.ts';

export type Updated = UpdateResult & Partial<DryRunResult>;

export interface UpdateRequest extends Destination, Pick<UpdateOptions, 'dryRun' | 'rewrite'> {
  /** Values whose secrets an error must not show. */
  seen?: unknown[];
}

/** True where a missing config is started without being asked for. */
export const mayCreate = ({ options }: Setup): boolean => !options.filePath && !options.mustExist;

export async function updateConfig(setup: Setup, edits: readonly Edit[], request: UpdateRequest): Promise<Updated> {
  const { update } = require('@proloader/edit') as typeof import('@proloader/edit');
  const { dryRun, rewrite, seen } = request;
  try {
    const options = { ...setup.options, ...targetOf(setup, request), ...(dryRun && { dryRun }), rewrite };
    return await update(setup.name, edits, { ...options, global: false, onWarning: undefined, mustExist: true });
  } catch (error) {
    throw annotate(error, setup, seen);
  }
}

/** The tool's own `global` only adds a layer to its loads, so it is the call's that counts here. */
export function updateForTool(setup: Setup, edits: readonly Edit[], ofCall?: UpdateOptions): Promise<Updated> {
  const create = ofCall?.create ?? (mayCreate(setup) || undefined);
  const global = ofCall?.global && !ofCall.filePath;
  return updateConfig(setup, edits, { create, global, rewrite: (edit, read) => withRenames(edit, read, setup) });
}
