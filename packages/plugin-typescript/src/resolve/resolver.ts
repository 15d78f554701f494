import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { EvaluateHost } from '@proloader/core';
import type { CompilerOptions } from '../compile/transform.ts';
import { isInstalled, isJavaScript, isTypeScript } from './file-kind.ts';
import { probe } from './probe.ts';
import { NO_TSCONFIG, type Tsconfig, Tsconfigs } from './tsconfig.ts';

export type ImportKind = 'import' | 'require';

export interface Resolved {
  /** A real path, or a URL such as `node:fs`. */
  id: string;
  /** True for a file that the evaluator runs anew. Anything else is the host's instance. */
  isLocal: boolean;
}

export const isRelative = (specifier: string): boolean =>
  /^(\.\.?([\\/]|$)|file:)/.test(specifier) || isAbsolute(specifier);

export class Resolver {
  readonly #host: EvaluateHost;
  readonly #tsconfigs: Tsconfigs;
  readonly #isTypeScriptLoad: boolean;

  constructor(entry: string, host: EvaluateHost) {
    this.#host = host;
    this.#tsconfigs = new Tsconfigs(host);
    this.#isTypeScriptLoad = !isJavaScript(entry);
  }

  /** A JavaScript config under `watch` must resolve as it does under `load`, where no tsconfig counts. */
  tsconfigOf(filePath: string): Tsconfig {
    return this.#isTypeScriptLoad || isTypeScript(filePath) ? this.#tsconfigs.nearest(filePath) : NO_TSCONFIG;
  }

  /** Options matter only to JSX and classes, so other files are spared the tsconfig. */
  compilerOptionsOf(filePath: string, text: string): CompilerOptions {
    const matter = filePath.endsWith('x') || (isTypeScript(filePath) && /\bclass\b/.test(text));
    return matter ? this.tsconfigOf(filePath).options : {};
  }

  resolve(specifier: string, fromFile: string, kind: ImportKind): Resolved | undefined {
    if (isBuiltin(specifier)) return { id: specifier.replace(/^(node:)?/, 'node:'), isLocal: false };
    if (isRelative(specifier)) return this.#relative(specifier, fromFile, kind);
    const aliased = this.#aliased(specifier, fromFile);
    if (aliased) return aliased;
    if (/^[a-z]+:/.test(specifier)) return { id: specifier, isLocal: false };

    const otherKind = kind === 'import' ? 'require' : 'import';
    const target =
      this.#host.resolvePackage(specifier, fromFile, kind) ?? this.#host.resolvePackage(specifier, fromFile, otherKind);
    if (!target) return undefined;
    if (target.startsWith('node:')) return { id: target, isLocal: false };
    if (specifier.startsWith('#') && !isInstalled(target)) return this.#atPath(target, fromFile);
    const id = probe(target, false, this.#host);
    return id ? { id, isLocal: isTypeScript(id) } : undefined;
  }

  #relative(specifier: string, fromFile: string, kind: ImportKind): Resolved | undefined {
    const isUrl = specifier.startsWith('file:');
    const folderMark = /(^|[\\/])\.*$/.test(specifier) ? sep : '';
    const asPath = isUrl ? undefined : this.#atPath(resolve(dirname(fromFile), specifier) + folderMark, fromFile);
    // An import is a URL, which can have escapes and a query.
    const mayBeUrl = isUrl || (kind === 'import' && /[%?#]/.test(specifier));
    return (
      asPath ??
      (mayBeUrl ? this.#atPath(fileURLToPath(new URL(specifier, pathToFileURL(fromFile))), fromFile) : undefined)
    );
  }

  #aliased(specifier: string, fromFile: string): Resolved | undefined {
    const tsconfig = this.tsconfigOf(fromFile);
    for (const target of tsconfig.aliasesOf(specifier)) {
      const resolved = this.#atPath(resolve(target), fromFile);
      // An alias can point at declarations alone, for a package that has no types.
      if (!resolved || /\.d\.[cm]?ts$/.test(resolved.id)) continue;
      for (const file of tsconfig.files) this.#host.addDependency(file);
      return resolved;
    }
    return undefined;
  }

  #atPath(target: string, fromFile: string): Resolved | undefined {
    const id = probe(target, isTypeScript(fromFile), this.#host);
    if (!id) return undefined;
    return { id, isLocal: isTypeScript(id) || (!isInstalled(id) && (isJavaScript(id) || id.endsWith('.json'))) };
  }
}
