import { isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export { ancestorsOf, isInstalled, parentOf } from '@proloader/common/paths';

/** Turns a file URL, also one in text, into a path. A relative path stays relative. */
export function toPath(location: string | URL): string {
  const text = String(location);
  return text.startsWith('file:') ? fileURLToPath(text) : withoutNamespacePrefix(text);
}

/** Windows spells a long path `\\?\C:\…`, a form that Node's module loader and `node:path` do not follow. */
export function withoutNamespacePrefix(path: string, platform: { sep: string } = { sep }): string {
  if (platform.sep === '/') return path;
  return path.replace(/^\\\\\?\\(?:UNC\\|(?=[a-z]:))/i, (prefix) => (prefix.length > 4 ? '\\\\' : ''));
}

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
