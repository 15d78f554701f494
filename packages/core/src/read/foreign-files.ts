// Refuses a file that lies outside the project, or that another user has planted. It is a lazy file, behind trust.ts.
import { existsSync, lstatSync, readlinkSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt } from '@proloader/common/calls';
import { ancestorsOf } from '@proloader/common/paths';
import { fault } from '../base/errors.ts';
import { isWithin, realPathOf } from './disk.ts';

const MAX_LINKS = 40;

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

export function checkPlace(filePath: string, project: string, isCallers: boolean): void {
  if (isInProject(destinationOf(filePath), project)) return;
  const liesInside = [...ancestorsOf(dirname(filePath))].some((path) => isInProject(realPathOf(path), project));
  if (isCallers && !liesInside) return;
  const message = `Cannot use ${filePath}: it ${liesInside ? 'links to a place' : 'lies'} outside the project ${project}, where nothing is read or written (dataOnly).\nPut the file in the project.`;
  throw fault('UNTRUSTED', message, { filePath });
}

/** `origin` is the directory in which the search has started, and `shared` are those that everyone may write to. */
export function checkOwner(filePath: string, bases: string[], shared: string[], origin: string): void {
  const way = [...ancestorsOf(filePath)];
  const depth = way.findIndex((directory) => isWithin(origin, directory));
  const [entries, above = origin] = [way.slice(0, depth), way[depth]];
  const directory = [above, dirname(filePath)].find((path) => shared.includes(path));
  if (above === origin || !bases.includes(above) || !directory) return;

  const trusted = [0, process.geteuid?.(), attempt(() => statSync(origin).uid)];
  if (entries.every((entry) => trusted.includes(lstatSync(entry).uid))) return;
  const message = `Cannot use ${filePath}: it belongs to another user, and everyone may write to ${directory}.\nRemove it, change its owner, or give ${origin} a config of its own.`;
  throw fault('UNTRUSTED', message, { filePath });
}
