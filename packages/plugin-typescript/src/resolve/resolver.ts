import { isBuiltin } from 'node:module';
import { dirname, extname, isAbsolute, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInstalled } from '@proloader/common/paths';
import type { EvaluateHost } from '@proloader/core';
import { placeOfSpecifier } from '../failure.ts';
import { isJavaScript, isTypeScript } from '../file-kind.ts';
import type { CompilerOptions } from '../tsconfig/tsconfig.ts';
import { Tsconfigs } from '../tsconfig/tsconfigs.ts';
import {
  dynamicInteropOf,
  type ImportKind,
  type Interop,
  importKindOf,
  interopBeside,
  staticInteropOf,
  type TranspiledFile,
} from './interop.ts';
import { manifestOf } from './package-scope.ts';
import { probe } from './probe.ts';

export interface Resolved {
  /** A real path, or a URL such as `node:fs`. */
  id: string;
  /** True for a file that is kept fresh. Anything else is the host's instance. */
  isLocal: boolean;
  /** The query and fragment of a URL, which make a module of their own. */
  suffix?: string;
  /** The tsconfig files, where an alias of theirs gave the path. */
  aliasedBy?: string[];
}

export const isRelative = (specifier: string): boolean =>
  /^(\.\.?([\\/]|$)|file:)/.test(specifier) || isAbsolute(specifier);

export class Resolver {
  readonly tsconfigs: Tsconfigs;
  readonly #host: EvaluateHost;
  readonly #transpiled: TranspiledFile | undefined;

  constructor(host: EvaluateHost, transpiled: TranspiledFile | undefined) {
    this.#host = host;
    this.#transpiled = transpiled;
    this.tsconfigs = new Tsconfigs(host);
  }

  resolve(specifier: string, fromFile: string, kind: ImportKind): Resolved | undefined {
    if (isBuiltin(specifier)) return { id: specifier.replace(/^(node:)?/, 'node:'), isLocal: false };
    if (isRelative(specifier)) return this.#relative(specifier, fromFile);
    const aliased = this.#aliased(specifier, fromFile);
    const id = aliased?.id ?? '';
    // tsc adds only the extensions of code, so `glaze.json` does not hide a package named "glaze".
    if (isTypeScript(id) || isJavaScript(id) || (extname(id) && specifier.endsWith(extname(id)))) return aliased;
    if (!aliased && /^[a-z]+:/.test(specifier)) return { id: specifier, isLocal: false };
    return this.#inPackage(specifier, fromFile, kind) ?? aliased;
  }

  /** `text` is that of the importing file. */
  resolveOrThrow(specifier: string, fromFile: string, interop: Interop, text: string): Resolved {
    const resolved = this.resolve(specifier, fromFile, importKindOf(interop));
    if (resolved) return resolved;
    const place = placeOfSpecifier(text, specifier);
    const fix = isRelative(specifier)
      ? 'Check the path, or create the file.'
      : (this.tsconfigs.of(fromFile)[0]?.problem ?? 'Install the package, and check that it exports this path.');
    const from = place ? `${fromFile}:${place.line}:${place.column}` : fromFile;
    // Node's own codes, which configs catch to make an import optional.
    const code = interop === 'require' ? 'MODULE_NOT_FOUND' : 'ERR_MODULE_NOT_FOUND';
    throw Object.assign(new Error(`Cannot find module '${specifier}', imported from ${from}.\n${fix}`), { code });
  }

  /** Options matter only to JSX, classes and imports, so other files are spared the tsconfig. */
  compilerOptionsOf(filePath: string, text: string): CompilerOptions {
    const matter = filePath.endsWith('x') || (isTypeScript(filePath) && /\b(class|import|from)\b/.test(text));
    return matter ? this.tsconfigs.optionsOf(filePath) : {};
  }

  interopOf(filePath: string, form: 'static' | 'dynamic'): Interop {
    if (isJavaScript(filePath)) return 'node';
    if (this.#transpiled) return form === 'static' ? interopBeside(this.#transpiled, filePath) : 'node';
    const rule = form === 'static' ? staticInteropOf : dynamicInteropOf;
    return rule(filePath, this.tsconfigs.optionsOf(filePath), this.#host);
  }

  /** Only an import that Node could run as it is written is held to the CommonJS that tsc would make of its target. */
  expectsCommonJs(specifier: string, fromFile: string, target: string, interop: Interop): boolean {
    const isForNode = interop === 'node' && isTypeScript(fromFile) && /\.(c?js|cts)$/.test(specifier);
    return isForNode && !this.#transpiled && isTypeScript(target) && this.interopOf(target, 'static') === 'require';
  }

  #relative(specifier: string, fromFile: string): Resolved | undefined {
    const isUrl = specifier.startsWith('file:');
    const directoryMark = /(^|[\\/])\.*$/.test(specifier) ? sep : '';
    const asPath = isUrl ? undefined : this.#atPath(resolve(dirname(fromFile), specifier) + directoryMark, fromFile);
    if (asPath || !(isUrl || /[%?#]/.test(specifier))) return asPath;
    // An import is a URL, which can have escapes and a query.
    const url = new URL(specifier.replace(/%(?![\da-f]{2})/gi, '%25'), pathToFileURL(fromFile));
    const resolved = this.#atPath(fileURLToPath(url), fromFile);
    return resolved && { ...resolved, suffix: url.search + url.hash };
  }

  #aliased(specifier: string, fromFile: string): Resolved | undefined {
    for (const { aliasesOf, files } of this.tsconfigs.of(fromFile)) {
      for (const target of aliasesOf(specifier)) {
        const resolved = this.#atPath(resolve(target), fromFile);
        // An alias can point at declarations alone, for a package that has no types.
        if (resolved && !/\.d\.[cm]?ts$/.test(resolved.id)) return { ...resolved, aliasedBy: files };
      }
    }
    return undefined;
  }

  #inPackage(specifier: string, fromFile: string, kind: ImportKind): Resolved | undefined {
    const host = this.#host;
    const otherKind = kind === 'import' ? 'require' : 'import';
    const target =
      host.resolvePackage(specifier, fromFile, kind) ?? host.resolvePackage(specifier, fromFile, otherKind);
    if (!target) return undefined;
    if (target.startsWith('node:')) return { id: target, isLocal: false };
    if (!isInstalled(target)) {
      // A package that names itself means its own files.
      const isOwn = specifier.startsWith('#') || manifestOf(target, host) === manifestOf(fromFile, host);
      if (isOwn) return this.#atPath(target, fromFile);
    }
    const id = probe(target, undefined, host);
    return id ? { id, isLocal: isTypeScript(id) } : undefined;
  }

  #atPath(target: string, fromFile: string): Resolved | undefined {
    // A package may ship its sources beside its build, which is the one that the host has.
    const prefersTypeScript = !isJavaScript(fromFile) && (isInstalled(fromFile) || !isInstalled(target));
    const id = probe(target, prefersTypeScript ? fromFile : undefined, this.#host);
    if (!id) return undefined;
    return { id, isLocal: isTypeScript(id) || (!isInstalled(id) && (isJavaScript(id) || id.endsWith('.json'))) };
  }
}
