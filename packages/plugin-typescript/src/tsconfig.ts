import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { remembered } from '@proloader/common/calls';
import { isInstalled, isManifest, parentOf } from '@proloader/common/paths';
import type { CompilerHost } from '@proloader/core';
import type { TsConfigJson } from 'get-tsconfig';
import { isFile } from './files.ts';
import { spyingCache } from './internals.ts';
import { loadGetTsconfig } from './libraries.ts';

/** `target`, `module` and `jsx` are in lower case. */
export type CompilerOptions = TsConfigJson.CompilerOptions;

interface Tsconfig {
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

const NO_TSCONFIG: Tsconfig = {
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

function readTsconfig(path: string, host: CompilerHost): Tsconfig {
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

interface Applying {
  /** The tsconfig whose program holds the file. */
  including: Tsconfig | undefined;
  nearest: Tsconfig;
}

/** Finds and reads the tsconfigs of files, once for each load. */
export class Tsconfigs {
  readonly #host: CompilerHost;
  readonly #byPath = new Map<string, Tsconfig | undefined>();
  readonly #byFile = new Map<string, Applying>();

  constructor(host: CompilerHost) {
    this.#host = host;
  }

  /** The tsconfigs whose aliases a file can use, in the order in which they are tried. */
  of(filePath: string): Tsconfig[] {
    const { including, nearest } = this.#applyingTo(filePath);
    return [...new Set([including ?? nearest, nearest])];
  }

  /** Decorators and JSX cannot run without their options, so the nearest tsconfig fills those in. */
  optionsOf(filePath: string, importer?: string): CompilerOptions {
    const { including, nearest } = this.#applyingTo(filePath, importer);
    const inherited = Object.entries(nearest.options).filter(([key]) => {
      if (key.startsWith('jsx')) return !including?.options.jsx;
      return (
        key.includes('Decorator') || (!including && /^(useDefineForClassFields|strict|strictNullChecks)$/.test(key))
      );
    });
    return { ...Object.fromEntries(inherited), ...including?.options };
  }

  /** A file that no tsconfig includes belongs to the program of the first file that imports it. */
  #applyingTo(filePath: string, importer = this.#host.importerOf(filePath)): Applying {
    const known = this.#byFile.get(filePath);
    if (known) return known;
    const above = this.#above(filePath);
    const applying = { including: this.#including(filePath, above), nearest: above[0] ?? NO_TSCONFIG };
    this.#byFile.set(filePath, applying);
    if (importer && !isInstalled(filePath)) applying.including ??= this.#applyingTo(importer).including;
    return applying;
  }

  /** Nearest first. An installed package does not get the settings of the project above it. */
  #above(path: string): Tsconfig[] {
    const directory = parentOf(path);
    if (!directory || basename(directory) === 'node_modules') return [];
    const tsconfig = this.#at(join(directory, 'tsconfig.json'));
    return tsconfig ? [tsconfig, ...this.#above(directory)] : this.#above(directory);
  }

  /** As in an editor: each tsconfig is tried, then those that it refers to, then the next one up. */
  #including(filePath: string, above: Tsconfig[]): Tsconfig | undefined {
    for (const start of above) {
      const reached = new Set([start]);
      for (const tsconfig of reached) {
        if (tsconfig.problem && tsconfig === start) return undefined;
        if (tsconfig.includes(filePath)) return tsconfig;
        for (const path of tsconfig.references) reached.add(this.#at(path) ?? NO_TSCONFIG);
      }
    }
    return undefined;
  }

  #at(path: string): Tsconfig | undefined {
    return remembered(this.#byPath, path, () =>
      isFile(path, this.#host) ? readTsconfig(path, this.#host) : undefined,
    );
  }
}
