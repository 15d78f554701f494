// Refuses the files that are not the project's: under `dataOnly` those outside it, and always those that another user planted.
import { existsSync, lstatSync, readlinkSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt } from '@proloader/common/attempt';
import { ancestorsOf } from '@proloader/common/paths';
import { fault } from '../base/errors.ts';
import type { Request } from '../types/load.ts';
import { isDirectory, isWithin, realPathOf } from './disk.ts';

const MAX_LINKS = 40;
const WRITABLE_BY_ALL = 0o002;

/** Where a path leads, also where an edit has yet to create the file. */
function destinationOf(path: string, links = 0): string {
  if (existsSync(path) || dirname(path) === path) return realPathOf(path);
  const directory = destinationOf(dirname(path), links);
  const target = links < MAX_LINKS && attempt(() => readlinkSync(path));
  return target ? destinationOf(resolve(directory, target), links + 1) : join(directory, basename(path));
}

function isInProject(realPath: string, project: string): boolean {
  // Yarn keeps a project's packages in archives under the home directory.
  if (isWithin(realPath, project) || (process.versions.pnp && /\.zip[\\/]node_modules[\\/]/.test(realPath)))
    return true;
  return [...ancestorsOf(project)].some((ancestor) => isWithin(realPath, join(ancestor, 'node_modules')));
}

/** A file that the caller has named may lie outside, but not where a link of the project leads. */
export function refuseOutside(filePath: string, { project }: Request, isCallers = false): void {
  if (project === undefined || isInProject(destinationOf(filePath), project)) return;
  const liesInside = [...ancestorsOf(dirname(filePath))].some((path) => isInProject(realPathOf(path), project));
  if (isCallers && !liesInside) return;
  const message = `Cannot use ${filePath}: it ${liesInside ? 'links to a place' : 'lies'} outside the project ${project}, where nothing is read or written (dataOnly).\nPut the file in the project.`;
  throw fault('UNTRUSTED', message, { filePath });
}

function isShared(directory: string, { memory: { sharedDirectories } }: Request): boolean {
  if (!sharedDirectories.has(directory)) {
    sharedDirectories.set(directory, Boolean(Number(attempt(() => statSync(directory).mode)) & WRITABLE_BY_ALL));
  }
  return sharedDirectories.get(directory) === true;
}

/** `searched` are the directories from which a file in a subdirectory may have been sought. */
export function refusePlanted(filePath: string, searched: readonly string[], start: string, request: Request): void {
  const bases = [dirname(filePath), ...searched];
  if (!bases.some((directory) => directory !== start && isShared(directory, request))) return;
  const home = start === request.cwd ? request.baseDirectory : isDirectory(start) ? start : dirname(start);
  const way = [...ancestorsOf(filePath)];
  const depth = way.findIndex((directory) => isWithin(home, directory));
  const [entries, above = home] = [way.slice(0, depth), way[depth]];
  const directory = [above, dirname(filePath)].find((path) => isShared(path, request));
  if (above === home || !bases.includes(above) || !directory) return;

  const trusted = [0, process.geteuid?.(), attempt(() => statSync(home).uid)];
  if (entries.every((entry) => trusted.includes(lstatSync(entry).uid))) return;
  const message = `Cannot use ${filePath}: it belongs to another user, and everyone may write to ${directory}.\nRemove it, or give ${home} a config of its own.`;
  throw fault('UNTRUSTED', message, { filePath });
}
