import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type FileOptions, loadFile } from './config-file.ts';
import type { Steps } from './steps.ts';
import type { CosmiconfigResult } from './types.ts';

// As in cosmiconfig, these pass over a place even where they come from its import, its code or the transform.
const UNREADABLE = ['ENOENT', 'EISDIR', 'ENOTDIR', 'EACCES'];

const statOf = (path: string) => statSync(path, { throwIfNoEntry: false });

/** Transforms the first config among `places`. Undefined where the directory has none. */
export function* searchDirectory(
  directory: string,
  places: string[],
  options: FileOptions,
): Steps<{ result: CosmiconfigResult } | undefined> {
  if (!statOf(directory)?.isDirectory()) return undefined;
  for (const place of places) {
    const filepath = join(directory, place);
    try {
      // Most places do not exist, and an error for each would cost more than the rest of the search.
      if (!statOf(filepath)?.isFile()) continue;
      const found = yield* loadFile(filepath, options);
      if (found && !(found.isEmpty && options.ignoreEmptySearchPlaces))
        return { result: yield options.transform(found) };
    } catch (error) {
      if (!UNREADABLE.includes((error as NodeJS.ErrnoException | undefined)?.code ?? '')) throw error;
    }
  }
  return undefined;
}
