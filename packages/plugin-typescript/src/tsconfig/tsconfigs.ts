import { basename, join } from 'node:path';
import { isInstalled, parentOf } from '@proloader/common/paths';
import type { EvaluateHost } from '@proloader/core';
import { isFile } from '../disk.ts';
import { type CompilerOptions, NO_TSCONFIG, type Tsconfig } from './tsconfig.ts';

interface Applying {
  /** The tsconfig whose program holds the file. */
  including: Tsconfig | undefined;
  nearest: Tsconfig;
}

/** Finds and reads the tsconfigs of files, once for each load. */
export class Tsconfigs {
  readonly #host: EvaluateHost;
  readonly #byPath = new Map<string, Tsconfig | undefined>();
  readonly #byFile = new Map<string, Applying>();
  readonly #importers = new Map<string, string>();

  constructor(host: EvaluateHost) {
    this.#host = host;
  }

  /** A file that no tsconfig includes belongs to the program of the first file that imports it. */
  noteImport(filePath: string, importer: string): void {
    if (!this.#importers.has(filePath) && !isInstalled(filePath)) this.#importers.set(filePath, importer);
  }

  /** The tsconfigs whose aliases a file can use, in the order in which they are tried. */
  of(filePath: string): Tsconfig[] {
    const { including, nearest } = this.#applyingTo(filePath);
    return [...new Set([including ?? nearest, nearest])];
  }

  /** Decorators and JSX cannot run without their options, so the nearest tsconfig fills those in. */
  optionsOf(filePath: string): CompilerOptions {
    const { including, nearest } = this.#applyingTo(filePath);
    const inherited = Object.entries(nearest.options).filter(([key]) => {
      if (key.startsWith('jsx')) return !including?.options.jsx;
      return (
        key.includes('Decorator') || (!including && /^(useDefineForClassFields|strict|strictNullChecks)$/.test(key))
      );
    });
    return { ...Object.fromEntries(inherited), ...including?.options };
  }

  #applyingTo(filePath: string): Applying {
    let applying = this.#byFile.get(filePath);
    if (!applying) {
      const above = this.#above(filePath);
      const importer = this.#byFile.get(this.#importers.get(filePath) ?? '');
      applying = {
        including: this.#including(filePath, above) ?? importer?.including,
        nearest: above[0] ?? NO_TSCONFIG,
      };
      this.#byFile.set(filePath, applying);
    }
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
    if (!this.#byPath.has(path)) {
      const reader = isFile(path, this.#host) ? (require('./read.ts') as typeof import('./read.ts')) : undefined;
      this.#byPath.set(path, reader?.readTsconfig(path, this.#host));
    }
    return this.#byPath.get(path);
  }
}
