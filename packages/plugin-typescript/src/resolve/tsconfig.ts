import { basename, dirname, join } from 'node:path';
import type { EvaluateHost } from '@proloader/core';
import type * as GetTsconfig from 'get-tsconfig';
import type { CompilerOptions } from '../compile/transform.ts';
import { ownRequire } from '../native-require.ts';
import { isFile } from './probe.ts';

export interface Tsconfig {
  options: CompilerOptions;
  /** The paths that `paths` and `baseUrl` give for a specifier. */
  aliasesOf(specifier: string): string[];
  /** The file and those that it extends. */
  files: string[];
  /** Why it could not be read. Often it extends a file that a build has yet to write, so this is no error by itself. */
  problem?: string;
}

export const NO_TSCONFIG: Tsconfig = { options: {}, aliasesOf: () => [], files: [] };

function readTsconfig(path: string, host: EvaluateHost): Tsconfig {
  const { parseTsconfig, createPathsMatcher } = ownRequire()('get-tsconfig') as typeof GetTsconfig;
  // get-tsconfig stores each disk access in this cache, which is the one way to learn what it has read.
  const files: string[] = [];
  const accesses = new Map<string, string>();
  accesses.get = (key) => {
    const [, method, accessed] = /^(\w+Sync):(.+?)(:utf8)?$/.exec(key) ?? [];
    if (accessed) host.observe(accessed);
    if (accessed && method === 'readFileSync') files.push(accessed);
    return undefined;
  };
  try {
    const config = parseTsconfig(path, accesses);
    const aliasesOf = createPathsMatcher({ path, config }) ?? NO_TSCONFIG.aliasesOf;
    return { options: config.compilerOptions ?? {}, aliasesOf, files };
  } catch (error) {
    return { ...NO_TSCONFIG, problem: `${path} could not be read: ${(error as Error).message}` };
  }
}

/** Finds and reads the tsconfig nearest each file, once for each load. */
export class Tsconfigs {
  readonly #host: EvaluateHost;
  readonly #byFolder = new Map<string, Tsconfig>();

  constructor(host: EvaluateHost) {
    this.#host = host;
  }

  /** An installed package does not get the settings of the project above it. */
  nearest(path: string): Tsconfig {
    const directory = dirname(path);
    if (directory === path || basename(directory) === 'node_modules') return NO_TSCONFIG;
    let tsconfig = this.#byFolder.get(directory);
    if (!tsconfig) {
      const candidate = join(directory, 'tsconfig.json');
      tsconfig = isFile(candidate, this.#host) ? readTsconfig(candidate, this.#host) : this.nearest(directory);
      this.#byFolder.set(directory, tsconfig);
    }
    return tsconfig;
  }
}
