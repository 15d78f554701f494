import { isBuiltin } from 'node:module';
import { dirname, extname, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { importKindOf, isJavaScript } from '@proloader/common/formats';
import { isInstalled, isPathSpecifier, nearestManifest } from '@proloader/common/paths';
import type { CompilerHost, ImportForm, Interop, ResolvedImport } from '@proloader/core';
import { isFile, probe } from './files.ts';
import { resolveInstalled } from './libraries.ts';
import type { Tsconfigs } from './tsconfig.ts';

export type Format = 'module' | 'commonjs';

type Found = Pick<ResolvedImport, 'filePath' | 'aliasedBy'>;

const HELPERS = '@oxc-project/runtime/helpers/';

/** True for what only this plugin can run. JSX counts, since Node cannot run that either. */
const isTypeScript = (filePath: string): boolean => /\.([cm]?ts|[tj]sx)$/.test(filePath);

export class Resolver {
  readonly #host: CompilerHost;
  readonly #tsconfigs: Tsconfigs;
  readonly #format: Format | undefined;

  constructor(host: CompilerHost, tsconfigs: Tsconfigs, format: Format | undefined) {
    this.#host = host;
    this.#tsconfigs = tsconfigs;
    this.#format = format;
  }

  resolve(specifier: string, fromFile: string, form: ImportForm): ResolvedImport {
    if (specifier.startsWith(HELPERS)) return { filePath: resolveInstalled(specifier), interop: 'require' };
    const interop = this.#interopOf(fromFile, form);
    const isPath = isPathSpecifier(specifier);
    const found = isPath
      ? { filePath: this.#relative(specifier, fromFile) }
      : this.#named(specifier, fromFile, interop);
    const isCompiled = isTypeScript(found.filePath ?? '');
    // Only an import that Node could run as it is written is held to the CommonJS that tsc would make of its target.
    const isForNode = interop === 'node' && isTypeScript(fromFile) && /\.(c?js|cts)$/.test(specifier) && !this.#format;
    return {
      ...found,
      isCompiled,
      interop,
      fix: isPath ? undefined : this.#tsconfigs.of(fromFile)[0]?.problem,
      expectsCommonJs:
        isForNode && isCompiled && this.#interopOfTsc(found.filePath as string, 'static', fromFile) === 'require',
      // Compiled to CommonJS, an import is a property that may be undefined.
      allowsMissing:
        interop === 'transpiled' || (!isJavaScript(fromFile) && this.#host.moduleTypeOf(fromFile) !== 'module'),
    };
  }

  #interopOf(filePath: string, form: ImportForm): Interop {
    if (form === 'require') return 'require';
    if (isJavaScript(filePath)) return 'node';
    if (!this.#format) return this.#interopOfTsc(filePath, form);
    // As if the config alone were transpiled to that format, and Node ran it and all other files as they are.
    if (form !== 'static') return 'node';
    if (this.#host.importerOf(filePath) === undefined) return this.#format === 'module' ? 'node' : 'transpiled';
    return filePath.endsWith('.cts') ? 'require' : 'node';
  }

  /** How tsc would make a file import packages and CommonJS. */
  #interopOfTsc(filePath: string, form: ImportForm, importer?: string): Interop {
    const { module } = this.#tsconfigs.optionsOf(filePath, importer);
    const asModule = module?.startsWith('node') ? 'node' : 'bundler';
    // Only `"module": "commonjs"` turns `import()` into `require`.
    if (form !== 'static' && module !== 'commonjs') return asModule;
    if (filePath.endsWith('.cts')) return 'require';
    const followsPackage = asModule === 'node' || module === 'commonjs';
    return followsPackage && this.#host.moduleTypeOf(filePath) !== 'module' ? 'require' : asModule;
  }

  #relative(specifier: string, fromFile: string): string | undefined {
    const isUrl = specifier.startsWith('file:');
    const directoryMark = /(^|[\\/])\.*$/.test(specifier) ? sep : '';
    const asPath = isUrl ? undefined : this.#atPath(resolve(dirname(fromFile), specifier) + directoryMark, fromFile);
    if (asPath || !(isUrl || /[%?#]/.test(specifier))) return asPath;
    // An import is a URL, which can have escapes and a query.
    const url = new URL(specifier.replace(/%(?![\da-f]{2})/gi, '%25'), pathToFileURL(fromFile));
    return this.#atPath(fileURLToPath(url), fromFile);
  }

  #named(specifier: string, fromFile: string, interop: Interop): Found {
    if (isBuiltin(specifier)) return {};
    const aliased = this.#aliased(specifier, fromFile);
    const path = aliased.filePath ?? '';
    // tsc adds only the extensions of code, so `glaze.json` does not hide a package named "glaze".
    if (isTypeScript(path) || isJavaScript(path) || (extname(path) && specifier.endsWith(extname(path))))
      return aliased;
    const filePath = this.#inPackage(specifier, fromFile, interop);
    return filePath ? { filePath } : aliased;
  }

  #aliased(specifier: string, fromFile: string): Found {
    for (const { aliasesOf, files } of this.#tsconfigs.of(fromFile)) {
      for (const target of aliasesOf(specifier)) {
        const filePath = this.#atPath(resolve(target), fromFile);
        // An alias can point at declarations alone, for a package that has no types.
        if (filePath && !/\.d\.[cm]?ts$/.test(filePath)) return { filePath, aliasedBy: files };
      }
    }
    return {};
  }

  /** A package that has only one build gives that one. */
  #inPackage(specifier: string, fromFile: string, interop: Interop): string | undefined {
    const host = this.#host;
    const [kind, other] =
      importKindOf(interop) === 'import' ? (['import', 'require'] as const) : (['require', 'import'] as const);
    const target = host.resolvePackage(specifier, fromFile, kind) ?? host.resolvePackage(specifier, fromFile, other);
    if (!target || target.startsWith('node:')) return undefined;
    const packageOf = (path: string): unknown => nearestManifest(dirname(path), (manifest) => isFile(manifest, host));
    // A package that names itself means its own files.
    const isOwn = !isInstalled(target) && (specifier.startsWith('#') || packageOf(target) === packageOf(fromFile));
    return isOwn ? this.#atPath(target, fromFile) : probe(target, undefined, host);
  }

  #atPath(target: string, fromFile: string): string | undefined {
    // A package may ship its sources beside its build, which is the one that the host has.
    const prefersTypeScript = !isJavaScript(fromFile) && (isInstalled(fromFile) || !isInstalled(target));
    return probe(target, prefersTypeScript ? fromFile : undefined, this.#host);
  }
}
