import { lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const QUIETLY = { throwIfNoEntry: false };

export function isFolder(path: string): boolean {
  return attempt(() => statSync(path, QUIETLY))?.isDirectory() === true;
}

/** True for any entry but a folder, a broken link too, so that reading it can say what is wrong. */
export function isFile(path: string): boolean {
  const entry = attempt(() => lstatSync(path, QUIETLY));
  return entry !== undefined && !(entry.isSymbolicLink() ? isFolder(path) : entry.isDirectory());
}

/** Undefined for a folder that cannot be listed. */
export function listFolder(directory: string): string[] | undefined {
  return attempt(() => readdirSync(directory));
}

/** A path that leads nowhere is returned as it is. */
export function realPathOf(path: string): string {
  return attempt(() => realpathSync.native(path)) ?? path;
}
