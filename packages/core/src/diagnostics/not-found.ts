// Says why a search has found nothing, and which files it passed over although their names are similar to a config's.
// It is a lazy file, which most loads never need.
import { basename, extname, join, posix, sep } from 'node:path';
import { formatOfExtension } from '@proloader/common/formats';
import { holdsPackageKey } from '@proloader/common/paths';
import { isOneTypoFrom, typoCount } from '@proloader/common/spelling';
import { fault, type ProloadError, pluginNameFor, warn } from '../base/errors.ts';
import { isFile } from '../read/disk.ts';
import { list, mayHold } from '../search/places.ts';
import { walkUp } from '../search/walk.ts';
import type { Listing, Request } from '../types/load.ts';

export { Speller } from '@proloader/common/speller';

interface Verdict {
  reason: string;
  /** False where the file could as well be something else, such as a backup or the tool's own source. */
  isLikely: boolean;
}

interface NearMiss {
  filePath: string;
  message: string;
  isLikely: boolean;
}

const CODE = /^\.[cm]?[jt]sx?$/;
const SET_ASIDE =
  /[._-](bak|backup|old|orig|example|sample|template|dist|disabled|map|swp|tmp|lock|md)\b|~$|^\.[^.]+\.(?![^.]*txt)/i;
const OTHER_SUFFIXES = ['cfg', 'configs', 'configuration', 'settings'];

const lettersOf = (name: string): string => name.toLowerCase().replace(/[._ -]/g, '');
const sorted = (letters: string): string => [...letters].sort().join('');

/** A name that differs from a known one only in its extension, or that needs plugin-rc. */
function judgeKnownStem(name: string, { namespace, stems, extensions }: Request): Verdict | undefined {
  const rcStems = [`${namespace}rc`, `.${namespace}rc`];
  const stem = [...stems, ...rcStems].find((known) => name === known || name.startsWith(`${known}.`));
  if (!stem) return undefined;
  const extension = name.slice(stem.length);
  const needed = [
    stems.includes(stem) ? undefined : '@proloader/plugin-rc',
    extensions.includes(extension) ? undefined : pluginNameFor(extension),
  ].filter(Boolean);
  const isLikely = !SET_ASIDE.test(extension);
  if (needed.length > 0) return { reason: `the tool must add ${needed.join(' and ')} to read it`, isLikely };
  return { reason: extension ? 'no plugin reads its extension' : 'its name has no extension', isLikely };
}

/** Undefined where `given` is no misspelling of `stem`, and else whether it likely is one. */
function looksLike(given: string, stem: string, namespace: string): boolean | undefined {
  const [written, wanted, tool] = [lettersOf(given), lettersOf(stem), lettersOf(namespace)];
  if (OTHER_SUFFIXES.some((suffix) => written === tool + suffix)) return true;
  if (Math.abs(written.length - wanted.length) > 2) return undefined;
  const count = typoCount(written, wanted);
  if (count === 0 || written === wanted.replace(tool, '') + tool) return true;
  const suffix = wanted.slice(tool.length);
  const allowed = suffix.length > 4 ? 2 : 1;
  if (written.startsWith(tool) && !written.endsWith(suffix)) return count <= allowed || undefined;
  // Short names of different tools are often one letter apart, as next and nuxt are.
  return count === 1 ? tool.length > 4 || sorted(written) === sorted(wanted) : undefined;
}

function judgeSpelling(name: string, isInSubdirectory: boolean, request: Request): Verdict | undefined {
  const { namespace, stems, extensions } = request;
  const ending = extname(name).toLowerCase();
  const extension = extensions.includes(ending) || pluginNameFor(ending) ? ending : '';
  if (!extension && !extensions.includes('')) return undefined;
  const given = name.slice(0, name.length - extension.length);
  const plugin = extensions.includes(extension) ? '' : `, and the tool must add ${pluginNameFor(extension)}`;
  const verdict = (stem: string | undefined, isLikely: boolean): Verdict => ({
    reason: `its name must be ${stem}${extension}${plugin}`,
    isLikely,
  });

  if (lettersOf(given) === lettersOf(basename(namespace))) {
    const isLikely = isInSubdirectory || !CODE.test(extension);
    return extension ? verdict(stems[0], isLikely) : undefined;
  }
  // The stem with the same first character is the likelier one, as `.donutrc` is for `.donutr`.
  for (const stem of stems.toSorted((first, second) => Number(second[0] === name[0]) - Number(first[0] === name[0]))) {
    const isLikely = looksLike(given, stem, namespace);
    if (isLikely !== undefined) return verdict(stem, isLikely);
  }
  return undefined;
}

/** Under `searchPlaces`: a typo of a place, the same with another extension, or a name that other tools would read. */
function judgeByPlaces(path: string, request: Request): Verdict | undefined {
  const { namespace, exactPlaces } = request;
  if (exactPlaces.includes(path)) return undefined;
  const places = exactPlaces.filter((place) => !holdsPackageKey(place, request));
  const stemOf = (place: string): string =>
    formatOfExtension(extname(place)) ? place.slice(0, place.length - extname(place).length) : place;
  const isUsual = [`${namespace}.config`, `.${namespace}rc`].includes(stemOf(path));
  // Short names of different tools are often one letter apart, as next and nuxt are.
  const isTypo = (place: string): boolean =>
    isOneTypoFrom(path, place) &&
    (namespace.length > 4 || lettersOf(path).includes(lettersOf(namespace)) || sorted(path) === sorted(place));
  const isOtherFormat = (place: string): boolean => stemOf(place) === stemOf(path);
  const meant = places.find(isTypo) ?? places.find(isOtherFormat) ?? (isUsual ? exactPlaces.join(' or ') : undefined);
  if (!meant) return undefined;
  // Beside `donut.json`, `donut.js` is more often the tool's own source.
  const isSource = CODE.test(extname(path)) && lettersOf(stemOf(path)) === lettersOf(namespace);
  return { reason: `the tool reads ${meant}`, isLikely: !isSource && !path.endsWith('~') };
}

function judge(name: string, subdirectory: string, request: Request): Verdict | undefined {
  const isExtra = (extra: string): boolean =>
    ['', ...request.extensions].some((extension) => name === extra + extension);
  if (request.fileNames.includes(name) || request.extraNames.some(isExtra)) return undefined;
  if (request.searchPlaces) return judgeByPlaces(posix.join(subdirectory, name), request);
  const sameButCase = request.fileNames.find((wanted) => wanted.toLowerCase() === name.toLowerCase());
  if (sameButCase) return { reason: `its name must be ${sameButCase}`, isLikely: true };
  return judgeKnownStem(name, request) ?? judgeSpelling(name, subdirectory !== '', request);
}

/** The nearest first, up to the first directory with a likely one. The walk ends at a directory that is in `seen`. */
function findNearMisses(start: string, request: Request, seen: Set<string> = new Set()): NearMiss[] {
  const misses: NearMiss[] = [];
  const inspect = ({ directory, names }: Listing, subdirectory: string): void => {
    if (names && request.onWarning) request.observe?.(join(directory, sep));
    for (const name of names ?? []) {
      const verdict = judge(name, subdirectory, request);
      const filePath = join(directory, name);
      if (!verdict || !isFile(filePath)) continue;
      misses.push({ filePath, message: `${filePath} is there, but ${verdict.reason}.`, isLikely: verdict.isLikely });
    }
  };
  if (request.acceptOnly) return misses;
  const subdirectories = [...new Set([...request.directories, ...request.exactPlaces.map(posix.dirname)])].filter(
    (name) => name !== '.',
  );
  const enter = (directory: string): boolean => !seen.has(directory) && Boolean(seen.add(directory));
  walkUp(start, request, enter, (listing) => {
    inspect(listing, '');
    for (const name of subdirectories) if (mayHold(listing, name)) inspect(list(join(listing.directory, name)), name);
    return !misses.some(({ isLikely }) => isLikely);
  });
  return misses;
}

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
