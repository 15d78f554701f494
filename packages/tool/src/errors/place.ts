import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from '@proloader/common/attempt';
import { isInstalled, nearestManifest } from '@proloader/common/paths';
import { ProloadError } from '@proloader/core';

export interface Place {
  filePath?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
}

const FRAME = /^ +at (?:async )?(?:.*? \()?((?:file:|\/|\w:\\|\\\\).*?):(\d+):(\d+)\)?$/gm;

/** Where Proloader is linked into a project, its files lie outside node_modules. */
function isLibrary(filePath: string): boolean {
  if (isInstalled(filePath)) return true;
  const manifest = nearestManifest(dirname(filePath), existsSync);
  return Boolean(manifest && attempt(() => JSON.parse(readFileSync(manifest, 'utf8')).name.startsWith('@proloader/')));
}

/** The first frame of an error's stack that lies in the user's own files. */
function placeInStack({ stack }: Error): Place {
  for (const [, location = '', line, column] of String(stack).matchAll(FRAME)) {
    const filePath = location.startsWith('file:') ? attempt(() => fileURLToPath(location)) : location;
    if (filePath && !isLibrary(filePath)) return { filePath, line: Number(line), column: Number(column) };
  }
  return {};
}

/** The place in `filePath` that a message names, as that of a missing import does. */
function placeInMessage({ message }: Error, filePath: string | undefined): Place {
  const [, line, column] = /^(\d+):(\d+)/.exec(String(message).split(`${filePath}:`)[1] ?? '') ?? [];
  return line ? { filePath, line: Number(line), column: Number(column) } : { filePath };
}

/** Where the fault is written. An error that a config's code threw does not say so itself. */
export function placeOf(error: unknown): Place {
  if (error instanceof ProloadError) return error;
  if (!(error instanceof Error)) return {};
  return { ...placeInMessage(error, (error as Place).filePath), ...placeInStack(error) };
}
