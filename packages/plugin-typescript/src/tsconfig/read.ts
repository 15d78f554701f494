import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isManifest } from '@proloader/common/paths';
import type { CompilerHost } from '@proloader/core';
import type { TsConfigJson } from 'get-tsconfig';
import { spyingCache } from '../internals.ts';
import { loadGetTsconfig } from '../libraries.ts';

/** `target`, `module` and `jsx` are in lower case. */
export type CompilerOptions = TsConfigJson.CompilerOptions;

export interface Tsconfig {
  options: CompilerOptions;
  /** The file and those that it extends. */
  files: string[];
  /** The paths of the tsconfigs in its `references`. */
  references: string[];
  /** The paths that `paths` and `baseUrl` give for a specifier. */
  aliasesOf(specifier: string): string[];
  includes(filePath: string): boolean;
  /** Why it could not be read. Often it extends a file that a build has yet to write, so this is no error by itself. */
  problem?: string;
}

export const NO_TSCONFIG: Tsconfig = {
  options: {},
  files: [],
  references: [],
  aliasesOf: () => [],
  includes: () => false,
};

// Left to itself, get-tsconfig may write a file to find this out.
const IS_CASE_SENSITIVE = process.platform !== 'win32' && process.platform !== 'darwin';

/** tsc takes `null` for an option that is not set, and follows a target of `paths` that lacks its `./`. */
function mend(options: CompilerOptions): void {
  for (const [key, value] of Object.entries(options)) if (value === null) Reflect.deleteProperty(options, key);
  for (const targets of Object.values(options.paths ?? {})) {
    for (const [index, target] of targets.entries()) if (!isAbsolute(target)) targets[index] = `./${target}`;
  }
}

export function readTsconfig(path: string, host: CompilerHost): Tsconfig {
  const { parseTsconfig, createPathsMatcher, createFilesMatcher } = loadGetTsconfig(path);
  const files: string[] = [];
  function read(filePath: string): string {
    if (!isManifest(filePath)) files.push(resolve(filePath));
    return host.readText(filePath);
  }
  try {
    const config = parseTsconfig(
      path,
      spyingCache((sought) => host.observe(resolve(sought)), read),
    );
    const options = config.compilerOptions ?? {};
    mend(options);
    const references = (config.references ?? []).map((reference) => resolve(dirname(path), reference.path));
    const matchFile = createFilesMatcher({ path, config }, IS_CASE_SENSITIVE);
    return {
      options,
      files,
      references: references.map((target) => (target.endsWith('.json') ? target : join(target, 'tsconfig.json'))),
      aliasesOf: createPathsMatcher({ path, config }) ?? NO_TSCONFIG.aliasesOf,
      includes: (filePath) => matchFile(filePath) !== undefined,
    };
  } catch (error) {
    return { ...NO_TSCONFIG, problem: `${path} could not be read: ${(error as Error).message}` };
  }
}
