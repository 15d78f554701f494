// Looks at the disk, and throws nothing.
import { lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { attempt } from '@proloader/common/calls';

const QUIETLY = { throwIfNoEntry: false };

export function isDirectory(path: string): boolean {
  return attempt(() => statSync(path, QUIETLY))?.isDirectory() === true;
}

/** True for any entry but a directory, a broken symlink too, so that reading it can say what is wrong. */
export function isFile(path: string): boolean {
  const entry = attempt(() => lstatSync(path, QUIETLY));
  return entry !== undefined && !(entry.isSymbolicLink() ? isDirectory(path) : entry.isDirectory());
}

export const isPipe = (path: string): boolean => attempt(() => statSync(path, QUIETLY))?.isFIFO() === true;

/** People link or mount a file to `/dev/null` in order to switch it off. */
export function isNullDevice(path: string): boolean {
  const stats = attempt(() => statSync(path, QUIETLY));
  return stats?.isCharacterDevice() === true && stats.rdev === statSync('/dev/null', QUIETLY)?.rdev;
}

/** Undefined for a directory that cannot be listed. */
export function listDirectory(directory: string): string[] | undefined {
  return attempt(() => readdirSync(directory));
}

/** A path that leads nowhere is returned as it is. */
export function realPathOf(path: string): string {
  // The native call fails on some drives, such as RAM disks.
  const real = attempt(() => realpathSync.native(path)) ?? attempt(() => realpathSync(path)) ?? path;
  if (process.platform !== 'win32') return real;
  return spellLike(real, typeof __filename === 'string' ? __filename : (process.argv[1] ?? ''));
}

/**
 * Node keeps the letter case of the path that a tool was started by, such as `c:\proj`, and would load a package again
 * under any other. So the directories that a Windows path shares with `model` take their spelling from it.
 */
export function spellLike(path: string, model: string): string {
  const [names, modelNames] = [path.split('\\'), model.split('\\')];
  const shared = names.findIndex((name, index) => name.toLowerCase() !== modelNames[index]?.toLowerCase());
  return shared < 0 ? model.slice(0, path.length) : [...modelNames.slice(0, shared), ...names.slice(shared)].join('\\');
}

/** True for the directory itself, and for what is under it. */
export function isWithin(path: string, directory: string): boolean {
  return path.startsWith(directory) && (directory.endsWith(sep) || (path[directory.length] ?? sep) === sep);
}
