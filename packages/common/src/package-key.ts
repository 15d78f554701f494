import { basename } from 'node:path';
import { isManifest } from './paths.ts';

const isYamlManifest = (filePath: string): boolean => basename(filePath).toLowerCase() === 'package.yaml';

/** True for a file of which only one key is the config: `package.json`, and a `package.yaml` that the tool names. */
export function holdsPackageKey(filePath: string, options: { searchPlaces?: readonly string[] | undefined }): boolean {
  return isManifest(filePath) || (isYamlManifest(filePath) && options.searchPlaces?.some(isYamlManifest) === true);
}
