// Which files a load may use. Most loads are told at once.
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt } from '@proloader/common/calls';
import type { Request } from '../types/load.ts';
import { isDirectory } from './disk.ts';

const WRITABLE_BY_ALL = 0o002;

const foreignFiles = (): typeof import('./foreign-files.ts') => require('./foreign-files.ts');

/** Under `dataOnly`. A file that the caller has named may lie outside, but not where a link of the project leads. */
export function refuseOutside(filePath: string, { project }: Request, isCallers = false): void {
  if (project !== undefined) foreignFiles().checkPlace(filePath, project, isCallers);
}

// Windows has no such modes and owners.
export const isShared = (directory: string): boolean =>
  process.platform !== 'win32' && Boolean(Number(attempt(() => statSync(directory).mode)) & WRITABLE_BY_ALL);

/**
 * Refuses another user's file in a shared directory above `start`.
 * `searched` are the directories from which a file in a subdirectory may have been sought.
 */
export function refusePlanted(filePath: string, searched: readonly string[], start: string, request: Request): void {
  const bases = [...new Set([dirname(filePath), ...searched])];
  const shared = bases.filter((directory) => directory !== start && isShared(directory));
  if (shared.length === 0) return;
  const origin = start === request.cwd ? request.baseDirectory : isDirectory(start) ? start : dirname(start);
  foreignFiles().checkOwner(filePath, bases, shared, origin);
}
