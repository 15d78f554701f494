import { basename, join } from 'node:path';
import { isInstalled, parentOf } from '@proloader/common/paths';
import { remembered } from '@proloader/common/remembered';
import type { CompilerHost } from '@proloader/core';
import { isFile } from '../files.ts';
import { type CompilerOptions, NO_TSCONFIG, readTsconfig, type Tsconfig } from './read.ts';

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
