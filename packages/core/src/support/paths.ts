import { isAbsolute, sep } from 'node:path';

/** True for the directory itself, and for what is under it. */
export function isWithin(path: string, directory: string): boolean {
  return path.startsWith(directory) && (directory.endsWith(sep) || (path[directory.length] ?? sep) === sep);
}

/** True for what names a file or directory, false for what names a package. */
export function isPathSpecifier(
  specifier: string,
  platform: { isAbsolute: typeof isAbsolute } = { isAbsolute },
): boolean {
  return /^(\.\.?([\\/]|$)|file:)/.test(specifier) || platform.isAbsolute(specifier);
}
