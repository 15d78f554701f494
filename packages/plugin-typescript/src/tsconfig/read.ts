import { dirname, join, resolve } from 'node:path';
import type { EvaluateHost } from '@proloader/core';
import { isTypeScript } from '../file-kind.ts';
import { loadGetTsconfig } from '../libraries.ts';
import { absolute, type Merged, readMerged } from './extends.ts';
import { type CompilerOptions, NO_TSCONFIG, type Tsconfig } from './tsconfig.ts';

// Left to itself, get-tsconfig may write a file to find this out.
const IS_CASE_SENSITIVE = process.platform !== 'win32' && process.platform !== 'darwin';

/** tsc ignores the case of these values, and takes `null` for an option that is not set. */
function normalized(options: CompilerOptions): CompilerOptions {
  const entries = Object.entries(options).filter(([, value]) => value !== null);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, /^(target|module|jsx)$/.test(key) ? String(value).toLowerCase() : value]),
  );
}

/** Loading get-tsconfig takes a third as long as a whole load, so plain cases are answered without it. */
function aliasMatcher(
  path: string,
  { baseUrl, paths = {} }: CompilerOptions,
  pathsDirectory = '',
): Tsconfig['aliasesOf'] {
  const toAbsolute = (target: string): string => absolute(target, baseUrl ?? pathsDirectory, dirname(path));
  const patterns = Object.entries(paths).map(([pattern, targets]) => [pattern, targets.map(toAbsolute)] as const);
  for (const text of patterns.flat(2)) {
    if (text.indexOf('*') !== text.lastIndexOf('*')) throw new Error(`'${text}' can have at most one '*' character.`);
  }
  const config = { compilerOptions: { baseUrl, paths: Object.fromEntries(patterns) } };
  let match: Tsconfig['aliasesOf'] | null | undefined;
  return (specifier) => {
    if (!patterns.some(([pattern]) => specifier.startsWith(pattern.split('*')[0] as string))) {
      return baseUrl === undefined ? [] : [join(baseUrl, specifier)];
    }
    match ??= loadGetTsconfig().createPathsMatcher({ path, config });
    return match?.(specifier) ?? [];
  };
}

const canonical = (text: string): string => (IS_CASE_SENSITIVE ? text : text.toLowerCase()).replaceAll('\\', '/');

/** False where a pattern cannot match, since the file lacks one of its literal parts. */
function mayMatch(pattern: string, file: string): boolean {
  const [start = '', ...parts] = canonical(pattern).split(/\*\*\/|[*?]/);
  return file.startsWith(start) && parts.every((part) => file.includes(part));
}

function fileMatcher(path: string, config: Merged): Tsconfig['includes'] {
  const { files = [], include = config.files ? [] : [dirname(path)], exclude } = config;
  let match: ((filePath: string) => unknown) | undefined;
  return (filePath) => {
    const file = canonical(filePath);
    if ([...files, ...(exclude ? [] : include)].some((listed) => canonical(listed) === file)) return true;
    if (!include.some((pattern) => mayMatch(pattern, file))) return false;
    const isInside = (pattern: string): boolean => {
      const directory = canonical(pattern).replace(/(\/\*\*\/\*)?$/, '/');
      // Wildcards skip names that start with a dot, and the directories of packages.
      return (
        file.startsWith(directory) &&
        !/(^|\/)(\.|\w+_(modules|components|packages)\/)/.test(file.slice(directory.length))
      );
    };
    const excluded =
      exclude ?? [config.compilerOptions.outDir ?? [], config.compilerOptions.declarationDir ?? []].flat();
    if (isTypeScript(file) && include.some(isInside) && !excluded.some((pattern) => mayMatch(pattern, file)))
      return true;
    match ??= loadGetTsconfig().createFilesMatcher({ path, config }, IS_CASE_SENSITIVE);
    return match(filePath) !== undefined;
  };
}

export function readTsconfig(path: string, host: EvaluateHost): Tsconfig {
  try {
    const files: string[] = [];
    const merged = readMerged(path, files, host);
    const options = normalized(merged.compilerOptions);
    const references = (merged.references ?? []).map((reference) => resolve(dirname(path), reference.path));
    return {
      options,
      files,
      references: references.map((target) => (target.endsWith('.json') ? target : join(target, 'tsconfig.json'))),
      aliasesOf: aliasMatcher(path, options, merged.pathsDirectory),
      includes: fileMatcher(path, { ...merged, compilerOptions: options }),
    };
  } catch (error) {
    return { ...NO_TSCONFIG, problem: `${path} could not be read: ${(error as Error).message}` };
  }
}
