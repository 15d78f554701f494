import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from '@proloader/common/attempt';
import { baseDirectoryOf } from '@proloader/common/base-directory';
import { type LoadOptions, ProloadError } from '@proloader/core';
import type { Listeners } from './listeners.ts';
import type { WatchedPathsSettings } from './watched-paths.ts';

export const LONGEST_TIMER_MS: number = 2 ** 31 - 1;

export type GivenOptions = LoadOptions<unknown> & Listeners & { files?: unknown; poll?: unknown };

export interface Settings extends WatchedPathsSettings {
  namespace: string;
  loadOptions: LoadOptions<unknown>;
  listeners: Listeners;
}

function refuse(name: string, expected: string): never {
  throw new ProloadError({ message: `The option "${name}" must be ${expected}.` });
}

/** Undefined for what is neither a path nor a file URL. */
function toPath(location: unknown): string | undefined {
  const isPath = typeof location === 'string' && !location.startsWith('file:');
  const path = isPath ? location : attempt(() => fileURLToPath(location as URL));
  return path?.includes('\0') ? undefined : path;
}

function checkPoll(poll: unknown): number | undefined {
  if (poll === undefined || poll === null || poll === false) return undefined;
  if (typeof poll === 'number' && poll > 0 && poll <= LONGEST_TIMER_MS) return poll;
  return refuse('poll', 'a number of milliseconds above 0, such as 500');
}

function checkFiles(files: unknown, cwd: string): string[] {
  const expected = 'an array of paths or file URLs, such as ["tokens.json"]';
  if (!Array.isArray(files)) refuse('files', expected);
  const directory = baseDirectoryOf(cwd);
  return files.map((file) => resolve(directory, toPath(file) || refuse('files', expected)));
}

export function toSettings(namespace: string, options: GivenOptions): Settings {
  const { onChange, onError, onRecover, files, poll, ...loadOptions } = options;
  const listeners = { onChange, onError, onRecover, onWarning: loadOptions.onWarning ?? undefined };
  for (const [name, listener] of Object.entries({ ...listeners, observe: loadOptions.observe ?? undefined })) {
    if (listener !== undefined && typeof listener !== 'function') refuse(name, 'a function');
  }
  // Fixed now, so that a later process.chdir does not move the watch. A bad value is left for core to refuse.
  const given = toPath(loadOptions.cwd || '');
  const cwd = resolve(given ?? '');
  return {
    namespace,
    loadOptions: given === undefined ? loadOptions : { ...loadOptions, cwd },
    listeners,
    files: checkFiles(files ?? [], cwd),
    poll: checkPoll(poll),
  };
}
