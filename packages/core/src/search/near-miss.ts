// Finds the files that a search passed over although they look meant for the tool.
import { basename, extname, join, sep } from 'node:path';
import { pluginFor } from '../errors/known-plugins.ts';
import { isFile, listFolder } from '../files/disk.ts';
import type { SearchSettings } from './finder.ts';
import { walkUp } from './walk.ts';

interface Verdict {
  reason: string;
  /** False where the file could as well be something else, such as a backup or the tool's own source. */
  isLikely: boolean;
}

export interface NearMiss {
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
function judgeKnownStem(name: string, { namespace, stems, extensions }: SearchSettings): Verdict | undefined {
  const rcStems = [`${namespace}rc`, `.${namespace}rc`];
  const stem = [...stems, ...rcStems].find((known) => name === known || name.startsWith(`${known}.`));
  if (!stem) return undefined;
  const extension = name.slice(stem.length);
  const needed = [
    stems.includes(stem) ? undefined : '@proloader/plugin-rc',
    extensions.includes(extension) ? undefined : pluginFor(extension),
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
  const { typoCount } = require('../support/spelling.ts') as typeof import('../support/spelling.ts');
  const count = typoCount(written, wanted);
  if (count === 0 || written === wanted.replace(tool, '') + tool) return true;
  const suffix = wanted.slice(tool.length);
  const allowed = suffix.length > 4 ? 2 : 1;
  if (written.startsWith(tool) && !written.endsWith(suffix)) return count <= allowed || undefined;
  // Short names of different tools are often one letter apart, as next and nuxt are.
  return count === 1 ? tool.length > 4 || sorted(written) === sorted(wanted) : undefined;
}

function judgeSpelling(name: string, isInSubdirectory: boolean, settings: SearchSettings): Verdict | undefined {
  const { namespace, stems, extensions } = settings;
  const ending = extname(name).toLowerCase();
  const extension = extensions.includes(ending) || pluginFor(ending) ? ending : '';
  if (!extension && !extensions.includes('')) return undefined;
  const given = name.slice(0, name.length - extension.length);
  const plugin = extensions.includes(extension) ? '' : `, and the tool must add ${pluginFor(extension)}`;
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

function judge(name: string, isInSubdirectory: boolean, settings: SearchSettings): Verdict | undefined {
  if (settings.fileNames.includes(name)) return undefined;
  const sameButCase = settings.fileNames.find((wanted) => wanted.toLowerCase() === name.toLowerCase());
  if (sameButCase) return { reason: `its name must be ${sameButCase}`, isLikely: true };
  return judgeKnownStem(name, settings) ?? judgeSpelling(name, isInSubdirectory, settings);
}

/** The nearest first, up to the first directory with a likely one. The walk ends at a directory that is in `seen`. */
export function findNearMisses(start: string, settings: SearchSettings, seen: Set<string> = new Set()): NearMiss[] {
  const misses: NearMiss[] = [];
  const inspect = (directory: string, names: string[] | undefined, isSubdirectory: boolean): void => {
    if (names && settings.onWarning) settings.observe?.(join(directory, sep));
    for (const name of names ?? []) {
      const verdict = judge(name, isSubdirectory, settings);
      const filePath = join(directory, name);
      if (!verdict || !isFile(filePath)) continue;
      misses.push({ filePath, message: `${filePath} is there, but ${verdict.reason}.`, isLikely: verdict.isLikely });
    }
  };
  if (settings.acceptOnly) return misses;
  walkUp(start, settings, {
    enter: (directory) => !seen.has(directory) && Boolean(seen.add(directory)),
    visit({ directory, names, mayHold }) {
      inspect(directory, names, false);
      for (const name of settings.directories.filter(mayHold)) {
        inspect(join(directory, name), listFolder(join(directory, name)), true);
      }
      return !misses.some(({ isLikely }) => isLikely);
    },
  });
  return misses;
}
