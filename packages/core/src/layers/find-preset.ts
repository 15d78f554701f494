import { listDirectory } from '../files/disk.ts';
import type { Package } from '../packages/manifest.ts';
import { type MatchSettings, matchFileNames, matchUsualNames, observeDirectory, toListing } from '../search/match.ts';
import { extensionOf, type FormatSettings } from '../source/format.ts';
import { findEntryPoint, findSpecifier, type Lookup, type Search } from './specifier.ts';
import type { Written } from './written.ts';

export interface PresetSettings extends MatchSettings, FormatSettings {
  namespace: string;
  dataOnly?: boolean | undefined;
}

/** A package's rc file usually serves its own development, so there the entry point goes before it. */
function configIn(found: Package, isPackage: boolean, lookup: Lookup, settings: PresetSettings): string | undefined {
  const { namespace, extensions, searchPlaces } = settings;
  observeDirectory(found.directory, settings);
  const listing = toListing(found.directory, listDirectory(found.directory));
  const beforeEntryPoint = (): Iterable<string> => {
    if (searchPlaces) return isPackage ? [] : matchUsualNames(listing, settings);
    const mainNames = extensions.map((extension) => `${namespace}.config${extension}`);
    return matchFileNames(listing, isPackage ? { ...settings, fileNames: mainNames } : settings);
  };
  const [first] = beforeEntryPoint();
  return first ?? findEntryPoint(found, lookup) ?? matchUsualNames(listing, settings).next().value;
}

/** Resolves an entry of `extends` from the real location of the file that names it. */
export function findPreset(specifier: string, { filePath, fromFile }: Written, settings: PresetSettings): Search {
  const lookup: Lookup = {
    fromFile,
    extensions: [...new Set([...(filePath ? [extensionOf(filePath, settings)] : []), ...settings.extensions])],
    observe: (path) => settings.observe?.(path),
    dataOnly: settings.dataOnly,
    fileIn: (found, isPackage) => configIn(found, isPackage, lookup, settings),
    missing: { inDirectory: 'config', inPackage: `${settings.namespace} config, entry point or package.json key` },
  };
  return findSpecifier(specifier, lookup);
}
