import type { TsConfigJson } from 'get-tsconfig';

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
