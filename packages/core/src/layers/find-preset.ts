import { dirname, extname, join, resolve } from 'node:path';
import { isFile, isFolder, listFolder } from '../files/disk.ts';
import { findPackage, type Package, readManifest } from '../packages/manifest.ts';
import { entryOf, resolvePackage, splitSpecifier } from '../packages/resolve.ts';
import { type MatchSettings, matchFileNames, matchManifest, observeDirectory, toListing } from '../search/match.ts';
import { extensionOf, type FormatSettings } from '../source/format.ts';
import { isPathSpecifier, isWithin, toPath } from '../support/paths.ts';

const KINDS = ['import', 'require'] as const;

export interface PresetSettings extends MatchSettings, FormatSettings {
  namespace: string;
  dataOnly?: boolean | undefined;
}

/** The file that names a preset. */
export interface Namer {
  filePath: string;
  realPath: string;
}

export interface Search {
  filePath: string | undefined;
  /** What to tell the user where there is no file. */
  fix: string;
}

class PresetFinder {
  readonly #settings: PresetSettings;
  readonly #fromFile: string;
  readonly #extensions: string[];
  readonly #observe = (path: string): void => this.#settings.observe?.(path);

  constructor(namer: Namer, settings: PresetSettings) {
    this.#settings = settings;
    this.#fromFile = namer.realPath;
    this.#extensions = [...new Set([extensionOf(namer.filePath, settings), ...settings.extensions])];
  }

  find(specifier: string): Search {
    const { namespace, dataOnly } = this.#settings;
    if (isPathSpecifier(specifier)) {
      const target = resolve(dirname(this.#fromFile), toPath(specifier));
      const problem = isFolder(target)
        ? 'is a directory with no config in it'
        : 'does not exist, with any known extension';
      return { filePath: this.#atPath(target), fix: `${target} ${problem}. Check the path.` };
    }
    if (specifier.startsWith('#')) {
      const filePath = this.#firstAt(
        KINDS.map((kind) => resolvePackage(specifier, this.#fromFile, kind, this.#observe, dataOnly)),
      );
      return { filePath, fix: 'Check the "imports" of the nearest package.json.' };
    }
    const { name, subpath } = splitSpecifier(specifier);
    const found = findPackage(name, this.#fromFile, this.#observe, dataOnly);
    if (!found) {
      return { filePath: undefined, fix: `Install it in that package, or write "./${specifier}" for a local file.` };
    }
    if (subpath === '.') {
      const fix = `The package in ${found.directory} has no ${namespace} config, entry point or package.json key.`;
      return { filePath: this.#inDirectory(found, true), fix };
    }
    const filePath = this.#firstAt(KINDS.map((kind) => entryOf(found, subpath, kind)));
    return { filePath, fix: `The package in ${found.directory} does not export "${subpath}". Check its version.` };
  }

  #firstAt(targets: (string | undefined)[]): string | undefined {
    let found: string | undefined;
    for (const target of targets) found ??= target && this.#atPath(target);
    return found;
  }

  #atPath(directory: string): string | undefined {
    const filePath = this.#asFile(directory);
    if (filePath || !isFolder(directory)) return filePath;
    const manifest = readManifest(directory, this.#observe);
    // The entry point of a project that holds the naming file is that project's program, not a preset.
    return this.#inDirectory(
      { directory, manifest: manifest ?? {} },
      !!manifest && !isWithin(this.#fromFile, directory),
    );
  }

  #asFile(target: string): string | undefined {
    const extended = this.#extensions.map((extension) => target + extension);
    return (extname(target) ? [target, ...extended] : [...extended, target]).find((candidate) => {
      this.#observe(candidate);
      return isFile(candidate);
    });
  }

  /** A package's rc file usually serves its own development, so there the entry point goes before it. */
  #inDirectory(found: Package, isPackage: boolean): string | undefined {
    const settings = this.#settings;
    observeDirectory(found.directory, settings);
    const listing = toListing(found.directory, listFolder(found.directory));
    const mainNames = settings.extensions.map((extension) => `${settings.namespace}.config${extension}`);
    let [filePath] = matchFileNames(listing, isPackage ? { ...settings, fileNames: mainNames } : settings);
    for (const kind of KINDS) {
      const entry = filePath ? undefined : entryOf(found, '.', kind);
      if (entry) filePath = this.#asFile(entry) ?? this.#asFile(join(entry, 'index'));
    }
    if (!filePath) [filePath] = matchFileNames(listing, settings);
    return filePath ?? matchManifest(listing, settings);
  }
}

/** Resolves an entry of `extends` from the real location of the file that names it. */
export function findPreset(specifier: string, namer: Namer, settings: PresetSettings): Search {
  return new PresetFinder(namer, settings).find(specifier);
}
