import { basename } from 'node:path';
import { holdsPackageKey } from '@proloader/common/package-key';
import { fault, type ProloadError } from '../errors/error.ts';
import { isFile } from '../files/disk.ts';
import { findNearMisses } from './near-miss.ts';
import type { SearchSettings } from './types.ts';

function describeSearch(settings: SearchSettings): string {
  const { accept, acceptOnly, searchPlaces, stems, extensions, directories, packageKey } = settings;
  const describePlace = (place: string): string =>
    holdsPackageKey(place, settings) && packageKey ? `the key "${packageKey.join('.')}" in ${place}` : place;
  if (acceptOnly) return 'a file that the tool accepts';
  const endings = extensions.map((extension) => extension || 'no extension').join(', ');
  return [
    accept && 'a file that the tool accepts',
    !searchPlaces && `${stems.join(', ')} (${endings}), also in ${directories.map((name) => `${name}/`).join(' and ')}`,
    settings.exactPlaces.map(describePlace).join(', '),
  ]
    .filter(Boolean)
    .join('; ');
}

export function notFound(start: string, settings: SearchSettings): ProloadError {
  const { namespace, filePath, stopDir, stopAt = [], packageKey = [] } = settings;
  if (filePath !== undefined) {
    const problem = isFile(filePath)
      ? `it has no key "${packageKey.join('.')}".\nAdd the key to ${basename(filePath)}, or name another file.`
      : 'there is no such file.\nCheck the path.';
    return fault('NOT_FOUND', `Cannot load the ${namespace} config from ${filePath}: ${problem}`, { filePath });
  }
  const ends = [stopDir, stopAt.length > 0 && `the first directory that holds ${stopAt.join(' or ')}`].filter(Boolean);
  const misses = findNearMisses(start, settings);
  const lines = [
    `Cannot find a ${namespace} config in ${start} or above it${ends.length > 0 ? `, up to ${ends.join(' or ')}` : ''}.`,
    `Looked for ${describeSearch(settings)}.`,
    (misses.find(({ isLikely }) => isLikely) ?? misses[0])?.message ?? 'Create one of these.',
  ];
  return fault('NOT_FOUND', lines.join('\n'));
}
