// Decides where an import leads, and who loads that: this run, or Node.
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute } from 'node:path';
import { importKindOf, isJavaScript } from '@proloader/common/formats';
import { isInstalled, isPathSpecifier } from '@proloader/common/paths';
import { isWithin, realPathOf } from '../../read/disk.ts';
import type { Observe } from '../../read/packages.ts';
import type { Compiler, ImportForm, Interop, ResolvedImport } from '../../types/compiler.ts';
import { runtimeCompiles } from '../compile/language.ts';
import type { LocalFile } from '../link/modules.ts';
import { resolveAsNode } from './as-node.ts';

export interface Target extends Omit<ResolvedImport, 'isCompiled'> {
  interop: Interop;
  /** The query and fragment of its URL. */
  suffix: string;
  /** What to ask Node for, where Node would find this file by itself or we found none. */
  name?: string | undefined;
  /** True where this run runs `filePath`. */
  isLocal: boolean;
  compiler?: Compiler | undefined;
}

interface ResolverSettings {
  observe: Observe;
  /** Absolute paths. */
  shared: readonly string[];
  /** The compiler of the plugin that wins a file's extension. Without a file, that of the last plugin with one. */
  compilerFor(filePath?: string): Compiler | undefined;
}

function findMainScript(): string | undefined {
  const [, specifier = ''] = process.argv;
  const lookup = { specifier, fromFile: process.execPath, kind: 'require' } as const;
  return isAbsolute(specifier) ? resolveAsNode(lookup, () => {}).filePath : undefined;
}

export class Resolver {
  readonly #settings: ResolverSettings;
  readonly #shared: string[];
  readonly #mainScript = findMainScript();

  constructor(settings: ResolverSettings) {
    this.#settings = settings;
    this.#shared = settings.shared.map(realPathOf);
  }

  /** Says who loads a config, a preset or a file that was found. */
  classify(
    filePath: string,
    isPackage: boolean,
    configPath: string,
    chosen?: Compiler,
  ): Pick<Target, 'isLocal' | 'compiler'> {
    const isShared = this.#isShared(filePath, configPath);
    const isHosts = isPackage || isShared || isInstalled(filePath);
    const compiler = isHosts && isJavaScript(filePath) ? undefined : (chosen ?? this.#settings.compilerFor(filePath));
    // The host can have an instance of its own TypeScript only where its runtime compiles that.
    if (compiler && !(isShared && runtimeCompiles(filePath))) return { isLocal: true, compiler };
    return { isLocal: !isHosts && !filePath.endsWith('.node') };
  }

  resolve(specifier: string, form: ImportForm, file: LocalFile, fromFile: string, paths?: string[]): Target {
    const { observe, compilerFor } = this.#settings;
    let compiler = file.compiler;
    let resolved = file.isCompiled ? compiler?.resolve?.(specifier, fromFile, form) : undefined;
    const interop = resolved?.interop ?? (form === 'require' ? 'require' : 'node');
    const byName: Target = { ...resolved, interop, suffix: '', name: specifier, isLocal: false };
    if (isBuiltin(specifier)) return byName;

    const isPath = isPathSpecifier(specifier);
    const byNode =
      isPath && resolved?.filePath
        ? { filePath: resolved.filePath, isPackage: false }
        : resolveAsNode({ specifier, fromFile, kind: importKindOf(interop), paths }, observe);
    if (!file.isCompiled && !byNode.filePath) {
      // Aliases serve only the JavaScript that a compiled file imports.
      if (isPath) compiler ??= compilerFor();
      resolved = compiler?.resolve?.(specifier, fromFile, form);
    }
    const filePath = resolved?.filePath ?? byNode.filePath;
    if (!filePath) return { ...byName, fix: resolved?.fix };

    const isPackage = byNode.isPackage && !resolved?.aliasedBy;
    const [suffix = ''] = (isPath && form !== 'require' && /[?#].*/.exec(specifier)) || [];
    return {
      ...resolved,
      ...this.classify(filePath, isPackage, file.configPath, resolved?.isCompiled ? compiler : undefined),
      filePath,
      interop,
      suffix: filePath.includes(suffix.charAt(0)) ? '' : suffix,
      name: !isPath && filePath === byNode.filePath ? specifier : undefined,
    };
  }

  #isShared(filePath: string, configPath: string): boolean {
    if (filePath === this.#mainScript || this.#shared.some((path) => isWithin(filePath, path))) return true;
    if (!this.#mainScript || !isJavaScript(filePath)) return false;
    const program = dirname(this.#mainScript);
    return isWithin(filePath, program) && !isWithin(configPath, program);
  }
}
