import { isPipe, readBytes } from '../files/bytes.ts';
import { isFile } from '../files/disk.ts';
import { readText } from '../files/text.ts';
import { directoriesOf } from '../search/extra-files.ts';
import type { Found } from '../search/types.ts';
import type { LoadHost } from '../types/load-host.ts';
import type { Note } from '../types/load-report.ts';
import type { LoadOptions } from '../types/options.ts';
import type { Warning } from '../types/warning.ts';

export interface HostSettings extends Pick<LoadOptions, 'dataOnly' | 'schema' | 'observe' | 'renamedKeys'> {
  namespace: string;
  baseDirectory: string;
}

export interface HostServices {
  /** The project's config. */
  found: Found | undefined;
  warn(warning: Warning): void;
  notes: Note[];
}

export function createLoadHost(
  settings: HostSettings,
  { found, warn, notes }: HostServices,
  dependencies: Set<string>,
): LoadHost {
  const { namespace, baseDirectory, dataOnly = false, schema, renamedKeys = [] } = settings;
  const observe = (path: string): void => settings.observe?.(path);
  return {
    namespace,
    cwd: baseDirectory,
    dataOnly,
    schema,
    configDirectories: found ? directoriesOf(found) : [],
    renamedKeys,
    observe,
    warn,
    note: (note) => void notes.push(note),
    readText(filePath) {
      observe(filePath);
      return isFile(filePath) ? readText(filePath).text : undefined;
    },
    readBytes(filePath) {
      // Each read changes a pipe's times, so a watcher that followed it would never rest.
      if (!dataOnly && isPipe(filePath)) return readBytes(filePath, { mayWait: true });
      observe(filePath);
      if (!isFile(filePath)) return undefined;
      dependencies.add(filePath);
      return readBytes(filePath, { mayWait: false });
    },
    addDependency(filePath) {
      observe(filePath);
      dependencies.add(filePath);
    },
  };
}
