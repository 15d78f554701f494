// Says why a search has found nothing. It is the entry of a lazy file, which most loads never need.
import { basename } from 'node:path';
import { holdsPackageKey } from '@proloader/common/paths';
import { fault, type ProloadError, warn } from '../base/errors.ts';
import { isFile } from '../read/disk.ts';
import type { Request } from '../types/load.ts';
import { findNearMisses } from './near-miss.ts';

export { Speller } from '@proloader/common/speller';

function describeSearch(request: Request): string {
  const { accept, acceptOnly, searchPlaces, stems, extensions, directories, packageKey } = request;
  const describePlace = (place: string): string =>
    holdsPackageKey(place, request) && packageKey ? `the key "${packageKey.join('.')}" in ${place}` : place;
  if (acceptOnly) return 'a file that the tool accepts';
  const endings = extensions.map((extension) => extension || 'no extension').join(', ');
  return [
    accept && 'a file that the tool accepts',
    !searchPlaces && `${stems.join(', ')} (${endings}), also in ${directories.map((name) => `${name}/`).join(' and ')}`,
    request.exactPlaces.map(describePlace).join(', '),
  ]
    .filter(Boolean)
    .join('; ');
}

export function notFound(start: string, request: Request): ProloadError {
  const { namespace, filePath, stopDir, stopAt = [], packageKey = [] } = request;
  if (filePath !== undefined) {
    const problem = isFile(filePath)
      ? `it has no key "${packageKey.join('.')}".\nAdd the key to ${basename(filePath)}, or name another file.`
      : 'there is no such file.\nCheck the path.';
    return fault('NOT_FOUND', `Cannot load the ${namespace} config from ${filePath}: ${problem}`, { filePath });
  }
  const ends = [stopDir, stopAt.length > 0 && `the first directory that holds ${stopAt.join(' or ')}`].filter(Boolean);
  const misses = findNearMisses(start, request);
  const lines = [
    `Cannot find a ${namespace} config in ${start} or above it${ends.length > 0 ? `, up to ${ends.join(' or ')}` : ''}.`,
    `Looked for ${describeSearch(request)}.`,
    (misses.find(({ isLikely }) => isLikely) ?? misses[0])?.message ?? 'Create one of these.',
  ];
  return fault('NOT_FOUND', lines.join('\n'));
}

export function warnOfNothingFound(start: string, request: Request): void {
  const { filePath, namespace, memory } = request;
  if (filePath === undefined) {
    for (const miss of findNearMisses(start, request, memory.inspected)) {
      const message = `No ${namespace} config was found. ${miss.message}`;
      if (miss.isLikely) warn(request, { code: 'NEAR_MISS', message, filePath: miss.filePath });
    }
  } else if (request.mustExist === false && !isFile(filePath)) {
    warn(request, { code: 'MISSING_FILE', message: notFound(start, request).message, filePath });
  }
}
