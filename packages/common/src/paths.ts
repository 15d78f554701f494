import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from './calls.ts';

export const MANIFEST = 'package.json';

export const isManifest = (filePath: string): boolean => basename(filePath).toLowerCase() === MANIFEST;

export const isInstalled = (filePath: string): boolean => /[\\/]node_modules[\\/]/.test(filePath);

/** Undefined at the root of a file system, a drive or a network share. */
export function parentOf(directory: string, platform: { dirname: typeof dirname } = { dirname }): string | undefined {
  const parent = platform.dirname(directory);
  return parent === directory ? undefined : parent;
}

/** The directory itself, then each directory above it. */
export function* ancestorsOf(directory: string): Generator<string> {
  for (let next: string | undefined = directory; next; next = parentOf(next)) yield next;
}

/** The `package.json` in or above a directory. As in Node, the search ends at `node_modules`. */
export function nearestManifest(directory: string, isFile: (path: string) => boolean): string | undefined {
  for (const ancestor of ancestorsOf(directory)) {
    if (basename(ancestor) === 'node_modules') break;
    const manifest = join(ancestor, MANIFEST);
    if (isFile(manifest)) return manifest;
  }
  return undefined;
}

/** Turns a file URL, also one in text, into a path. A relative path stays relative. */
export function toPath(location: string | URL): string {
  const text = String(location);
  return text.startsWith('file:') ? fileURLToPath(text) : withoutNamespacePrefix(text);
}

/** True for a path or a file URL. */
export function isLocation(value: unknown): value is string | URL {
  const path = attempt(() => toPath(value as string));
  return path !== undefined && !path.includes('\0') && (typeof value === 'string' || path !== String(value));
}

/** Windows spells a long path `\\?\C:\…`, a form that Node's module loader and `node:path` do not follow. */
export function withoutNamespacePrefix(path: string, platform: { sep: string } = { sep }): string {
  if (platform.sep === '/') return path;
  return path.replace(/^\\\\\?\\(?:UNC\\|(?=[a-z]:))/i, (prefix) => (prefix.length > 4 ? '\\\\' : ''));
}

/** True for what names a file or directory, false for what names a package. */
export function isPathSpecifier(
  specifier: string,
  platform: { isAbsolute: typeof isAbsolute } = { isAbsolute },
): boolean {
  return /^(\.\.?([\\/]|$)|file:)/.test(specifier) || platform.isAbsolute(specifier);
}

const isYamlManifest = (filePath: string): boolean => basename(filePath).toLowerCase() === 'package.yaml';

/** True for a file of which only one key is the config: `package.json`, and a `package.yaml` that the tool names. */
export function holdsPackageKey(filePath: string, options: { searchPlaces?: readonly string[] | undefined }): boolean {
  return isManifest(filePath) || (isYamlManifest(filePath) && options.searchPlaces?.some(isYamlManifest) === true);
}

/** `!(a|b)` is a glob of its own, and no negation. */
export const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);
