import { dirname, extname, join, resolve } from 'node:path';
import { fault } from '../errors/error.ts';
import { isFile, isFolder, listFolder } from '../files/disk.ts';
import type { Request } from '../options/request.ts';
import { findPackage, type Package, readManifest } from '../packages/manifest.ts';
import { entryOf, resolvePackage, splitSpecifier } from '../packages/resolve.ts';
import { matchFileNames, matchManifest, observeFolder } from '../search/match.ts';
import { extensionOf } from '../source/format.ts';
import { isPathSpecifier, toPath } from '../support/paths.ts';

const KINDS = ['import', 'require'] as const;

/** The file that names a preset. */
export interface Namer {
  filePath: string;
  realPath: string;
}

class PresetFinder {
  readonly #request: Request;
  readonly #fromFile: string;
  readonly #extensions: string[];
  readonly #observe = (path: string): void => this.#request.observe?.(path);

  constructor(namer: Namer, request: Request) {
    this.#request = request;
    this.#fromFile = namer.realPath;
    this.#extensions = [...new Set([extensionOf(namer.filePath, request), ...request.extensions])];
  }

  /** The preset's file, or else the way out for the message. */
  find(specifier: string): { filePath: string | undefined; wayOut: string } {
    if (isPathSpecifier(specifier)) {
      const target = resolve(dirname(this.#fromFile), toPath(specifier));
      const problem = isFolder(target)
        ? 'is a folder with no config in it'
        : 'does not exist, with any known extension';
      return { filePath: this.#atPath(target), wayOut: `${target} ${problem}. Check the path.` };
    }
    if (specifier.startsWith('#')) {
      const filePath = this.#firstAt(
        KINDS.map((kind) => resolvePackage(specifier, this.#fromFile, kind, this.#observe)),
      );
      return { filePath, wayOut: 'Check the "imports" of the nearest package.json.' };
    }
    const { name, subpath } = splitSpecifier(specifier);
    const found = findPackage(name, this.#fromFile, this.#observe);
    if (!found) {
      return { filePath: undefined, wayOut: `Install it in that package, or write "./${specifier}" for a local file.` };
    }
    if (subpath === '.') {
      const wayOut = `The package in ${found.directory} has no ${this.#request.namespace} config, entry point or package.json key.`;
      return { filePath: this.#inPackage(found), wayOut };
    }
    const filePath = this.#firstAt(KINDS.map((kind) => entryOf(found, subpath, kind)));
    return { filePath, wayOut: `The package in ${found.directory} does not export "${subpath}". Check its version.` };
  }

  #firstAt(targets: (string | undefined)[]): string | undefined {
    let found: string | undefined;
    for (const target of targets) found ??= target && this.#atPath(target);
    return found;
  }

  #atPath(target: string): string | undefined {
    const filePath = this.#asFile(target);
    if (filePath || !isFolder(target)) return filePath;
    return this.#inPackage({ directory: target, manifest: readManifest(target, this.#observe) ?? {} });
  }

  #asFile(target: string): string | undefined {
    const extended = this.#extensions.map((extension) => target + extension);
    return (extname(target) ? [target, ...extended] : [...extended, target]).find((candidate) => {
      this.#observe(candidate);
      return isFile(candidate);
    });
  }

  #inPackage(found: Package): string | undefined {
    observeFolder(found.directory, this.#request);
    const names = listFolder(found.directory);
    let filePath = matchFileNames(found.directory, names, this.#request);
    for (const kind of KINDS) {
      const entry = filePath ? undefined : entryOf(found, '.', kind);
      if (entry) filePath = this.#asFile(entry) ?? this.#asFile(join(entry, 'index'));
    }
    return filePath ?? matchManifest(found.directory, names, this.#request);
  }
}

/** Resolves an entry of `extends` from the real location of the file that names it. */
export function findPreset(specifier: string, namer: Namer, request: Request): string {
  const { filePath, wayOut } = new PresetFinder(namer, request).find(specifier);
  if (filePath) return filePath;
  const message = `Cannot find the preset "${specifier}", named in ${namer.filePath}.\n${wayOut}`;
  throw fault('EXTENDS', message, { filePath: namer.filePath });
}
