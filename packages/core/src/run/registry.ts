// Holds the one instance of each local file, and leads each import and `require` to it or to Node.

import { extname } from 'node:path';
import { remembered } from '@proloader/common/calls';
import { isPathSpecifier } from '@proloader/common/paths';
import { formatPlace } from '@proloader/common/positions';
import { type CommonJsModule, createModule, requireFrom } from '../base/node-internals.ts';
import { runAsync, runSync, settle, type Task } from '../base/task.ts';
import type { Observe } from '../read/packages.ts';
import type { Compiler } from '../types/compiler.ts';
import { createCommonJs } from './common-js.ts';
import {
  hasModuleSyntax,
  isEsModule,
  isHooked,
  isTypeScript,
  runtimeCompiles,
  withoutTypes,
} from './compile/language.ts';
import type { Attributes } from './compile/outline.ts';
import { EsModule } from './es-module.ts';
import { type Content, readCode } from './files.ts';
import { namespaceOf, requiredBy } from './link/bindings.ts';
import { Evaluator } from './link/evaluate.ts';
import { link, placeOfSpecifier } from './link/link.ts';
import type { Edge, LocalFile, Module, OpaqueModule } from './link/modules.ts';
import type { Resolver, Target } from './resolve/targets.ts';
import { createBunModule, createPackage, isKnownToRuntime } from './runtime/packages.ts';
import { type Links, nodeModuleFor } from './scope.ts';

/** How a file is reached. */
interface Access {
  isRequired: boolean;
  configPath: string;
  importer?: LocalFile;
  /** Saves a read, where the caller has it. */
  content?: Content;
}

/** False for a language that only the runtime, or a hook on `import`, can read. */
function canRun(filePath: string, isRequired: boolean): boolean {
  if (/^(\.[cm]?js|\.json|)$/.test(extname(filePath)) || runtimeCompiles(filePath)) return true;
  // Node's `require` takes any other file for JavaScript. Bun's reads more formats.
  return isRequired && !isTypeScript(filePath) && !process.versions.bun;
}

function notFound(specifier: string, { filePath, text }: LocalFile, { interop, fix }: Target): Error {
  const { line, column } = placeOfSpecifier(text, specifier) ?? {};
  const usualFix = isPathSpecifier(specifier)
    ? 'Check the path and its extension, or create the file.'
    : 'Install the package, and check that it exports this path.';
  const message = `Cannot find module '${specifier}', imported from ${formatPlace(filePath, line, column)}.`;
  const code = interop === 'require' ? 'MODULE_NOT_FOUND' : 'ERR_MODULE_NOT_FOUND';
  return Object.assign(new Error(`${message}\n${fix ?? usualFix}`), { code });
}

export class Registry {
  /** By path and suffix. */
  readonly files: Map<string, LocalFile> = new Map();
  readonly #packages = new Map<string, OpaqueModule>();
  readonly #instances = new WeakMap<LocalFile, CommonJsModule>();
  readonly #evaluator = new Evaluator();
  readonly #resolver: Resolver;
  readonly #observe: Observe;

  constructor(resolver: Resolver, observe: Observe) {
    this.#resolver = resolver;
    this.#observe = observe;
  }

  /** The module of a local file. Undefined where Node must load the target. */
  open({ filePath, suffix, isLocal, compiler, aliasedBy = [] }: Target, access: Access): Module | undefined {
    const { isRequired, configPath, importer } = access;
    for (const file of aliasedBy) importer?.uses.add(file);
    if (!isLocal || !filePath) return undefined;
    let file = this.files.get(filePath + suffix);
    if (!file && !compiler && !canRun(filePath, isRequired)) return void importer?.uses.add(filePath);
    if (!file) {
      const { text, encoding } = access.content ?? readCode(filePath);
      const language = { compiler: compiler ?? importer?.compiler, isCompiled: compiler !== undefined };
      file = {
        filePath,
        suffix,
        text,
        isUtf8: encoding === 'utf-8',
        configPath,
        importer,
        ...language,
        uses: new Set(),
      };
      this.files.set(filePath + suffix, file);
    }
    importer?.uses.add(file);
    file.module ??= this.#createModule(file, isRequired);
    return file.module;
  }

  /** Links and runs a module, unless it has run. */
  *execute(module: Module, sync: boolean): Task<void> {
    if (module.kind === 'opaque') return module.loaded ? undefined : yield* settle(module.load(sync), 'import');
    yield* link(module, sync, ({ file, outline }, specifier) =>
      this.#edgeTo(specifier, 'static', file, outline.requests.get(specifier)),
    );
    yield* this.#evaluator.evaluate(module, sync);
  }

  #createModule(file: LocalFile, isRequired: boolean): Module {
    const { filePath, text } = file;
    const links = this.#linksOf(file);
    if (file.isCompiled) {
      const compiled = (file.compiler as Compiler).compile(text, filePath);
      return new EsModule(file, compiled.code, links, compiled);
    }
    const hasHook = isHooked(filePath);
    if (process.versions.bun && hasHook) return createBunModule(file, this.#observe);
    const code = (hasHook ? undefined : withoutTypes(text, filePath)) ?? text;
    const isEsm = (): boolean => isEsModule(code, filePath, this.#observe, file.compiler !== undefined);
    const passesHooks = code === text && file.isUtf8 && !process.versions.bun;
    // A hook such as @babel/register may turn an ES module into CommonJS. Deno would run one by itself.
    const hooksGoFirst = passesHooks && isRequired && !filePath.endsWith('.mjs') && !process.versions.deno;
    if (!hooksGoFirst && !hasHook && !filePath.endsWith('.json') && isEsm()) {
      return new EsModule(file, code, links);
    }
    return createCommonJs(file, links, {
      code: passesHooks ? undefined : code,
      runIfEsModule: (hooked) => {
        const isAsWritten = hooked.endsWith(text) && /\.c?js$/.test(filePath);
        if (!(isAsWritten ? hooksGoFirst && isEsm() : hasModuleSyntax(hooked))) return undefined;
        file.module = new EsModule(file, isAsWritten ? text : hooked, links);
        return { exports: this.#runRequired(file.module) };
      },
    });
  }

  #linksOf(file: LocalFile): Links {
    // As in Node, a function that calls `require` each time does not pay for the look-up again.
    const required = new Map<string, () => unknown>();
    const links: Links = {
      resolve: (specifier, form, fromFile = file.filePath) => this.#resolver.resolve(specifier, form, file, fromFile),
      require: (specifier, fromFile = file.filePath) => {
        const key = `${fromFile}\0${specifier}`;
        const load = required.get(key) ?? this.#findRequired(specifier, file, fromFile);
        const exports = load();
        required.set(key, load);
        return exports;
      },
      import: async (specifier, attributes) => {
        const edge = this.#edgeTo(specifier, 'dynamic', file, attributes);
        await runAsync(this.execute(edge.target, false));
        return namespaceOf(edge);
      },
      createInstance: () => {
        // With no parent, a file that checks `module.parent` would take itself for the main script.
        const parent = file.importer && this.#instances.get(file.importer);
        const instance = createModule(
          file.filePath,
          parent ?? createModule(file.importer?.filePath ?? process.execPath),
        );
        instance.require = (specifier) => links.require(specifier);
        this.#instances.set(file, instance);
        return instance;
      },
    };
    return links;
  }

  /** Any other file gets the real `node:module`. A hook may have added a call of `createRequire`. */
  #nodeModuleFor(specifier: string, file: LocalFile): object | undefined {
    const needsOurs =
      /^(node:)?module$/.test(specifier) && (file.text.includes('createRequire') || isHooked(file.filePath));
    return needsOurs ? nodeModuleFor(this.#linksOf(file)) : undefined;
  }

  #runRequired(module: Module): unknown {
    const hasRun = module.kind === 'opaque' ? module.loaded : module.status === 'finished' && !module.failure;
    if (!hasRun) runSync(this.execute(module, true));
    return requiredBy({ target: module, interop: 'require' });
  }

  /** Returns what gives the exports. */
  #findRequired(specifier: string, file: LocalFile, fromFile: string): () => unknown {
    if (typeof specifier !== 'string') return () => requireFrom(fromFile, specifier);
    const paths = fromFile === file.filePath ? this.#instances.get(file)?.paths : undefined;
    const target = this.#resolver.resolve(specifier, 'require', file, fromFile, paths);
    const module = this.open(target, { isRequired: true, configPath: file.configPath, importer: file });
    if (module) return () => this.#runRequired(module);
    const exports =
      this.#nodeModuleFor(specifier, file) ?? requireFrom(fromFile, target.name ?? (target.filePath as string), paths);
    return () => exports;
  }

  #edgeTo(specifier: string, form: 'static' | 'dynamic', file: LocalFile, attributes: Attributes): Edge {
    const target = this.#resolver.resolve(specifier, form, file, file.filePath);
    const { filePath = '', expectsCommonJs, allowsMissing } = target;
    if (form === 'static' && !filePath && !isKnownToRuntime(specifier, file.filePath)) {
      throw notFound(specifier, file, target);
    }
    const isOtherType = attributes?.type !== undefined && !(attributes.type === 'json' && filePath.endsWith('.json'));
    const access = { isRequired: false, configPath: file.configPath, importer: file };
    const module = (isOtherType ? undefined : this.open(target, access)) ?? this.#packageAt(target, file, attributes);
    // A hook has compiled an ES module to CommonJS.
    const interop =
      target.interop === 'node' && isHooked(filePath) && module.kind === 'opaque' ? 'bundler' : target.interop;
    return { target: module, interop, expectsCommonJs, allowsMissing };
  }

  #packageAt(target: Target, file: LocalFile, attributes: Attributes): OpaqueModule {
    const { filePath, suffix, name = '', interop } = target;
    const exports = this.#nodeModuleFor(name, file);
    if (exports) return { kind: 'opaque', load: () => undefined, loaded: { exports, format: 'builtin' } };
    const key = `${interop} ${attributes?.type} ${filePath ?? file.filePath + name}${suffix}`;
    return remembered(this.#packages, key, () => createPackage(target, file.filePath, attributes));
  }
}
