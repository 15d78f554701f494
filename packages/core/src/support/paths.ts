import { sep } from 'node:path';

/** True for the directory itself, and for what is under it. */
export function isWithin(path: string, directory: string): boolean {
  return path.startsWith(directory) && (directory.endsWith(sep) || (path[directory.length] ?? sep) === sep);
}
