import { compileFunction } from 'node:vm';
import { failure } from '../failure.ts';
import { isTypeScript } from '../resolve/file-kind.ts';
import { layOut } from './layout.ts';
import { isBlank, tokenize } from './tokens.ts';
import { type CompilerOptions, transform } from './transform.ts';

/** The names that a compiled module is given. oxc chooses those that start with `__vite_ssr_`. */
export interface Scope {
  __vite_ssr_exports__: object;
  __vite_ssr_import__(specifier: string, details?: { importedNames?: string[] }): StaticImport;
  __vite_ssr_dynamic_import__(specifier: unknown): Promise<unknown>;
  __vite_ssr_exportAll__(namespace: object): void;
  __vite_ssr_import_meta__: object;
  exports: unknown;
  require: unknown;
  module: unknown;
  __filename: string;
  __dirname: string;
}

export interface StaticImport {
  specifier: string;
  names: string[];
}

/** Yields each static import, and takes its namespace back. */
export type Body = Generator<StaticImport, unknown, object> | AsyncGenerator<StaticImport, unknown, object>;

export interface Compiled {
  /** Runs a script at once. For a module, returns the body to step through. */
  start(scope: Scope): Body | undefined;
  hasExports: boolean;
  hasTopLevelAwait: boolean;
  /** False for an imported name that may be a type, which no module provides. */
  needsImport(name: string): boolean;
}

const COMMONJS_NAMES = ['exports', 'require', 'module', '__filename', '__dirname'] as const;
const MODULE_NAMES = [
  '__vite_ssr_exports__',
  '__vite_ssr_import__',
  '__vite_ssr_dynamic_import__',
  '__vite_ssr_exportAll__',
  '__vite_ssr_import_meta__',
] as const;

// From Node 22, V8 keeps the source of each compiled function in a cache, unless it has a scope of its own.
const UNCACHED = { contextExtensions: [Object.create(null)] };

function compiles(code: string, names: readonly string[] = []): boolean {
  try {
    compileFunction(code, [...names], UNCACHED);
    return true;
  } catch {
    return false;
  }
}

function toFunction(
  code: string,
  names: readonly (keyof Scope)[],
  filePath: string,
  lineOffset: number,
): (scope: Scope) => unknown {
  try {
    const compiled = compileFunction(code, [...names], { ...UNCACHED, filename: filePath, lineOffset });
    return (scope) =>
      Reflect.apply(
        compiled,
        scope.exports,
        names.map((name) => scope[name]),
      );
  } catch (error) {
    const { message, stack = '' } = error as Error;
    const [, line, source = '', indent = ''] = /^.+:(\d+)\n(.*)\n([ \t]*)/.exec(stack) ?? [];
    const isDecorator = source[indent.length] === '@';
    const reason = isDecorator
      ? 'only legacy decorators are supported.\nSet "experimentalDecorators" in tsconfig.json.'
      : message;
    throw failure('PARSE', filePath, reason, line ? { line: Number(line), column: indent.length + 1 } : undefined);
  }
}

/** Points the `import()` of a script at the evaluator, so that what it imports is fresh too. */
function redirectImports(text: string): string {
  if (!/\bimport\s*\(/.test(text)) return text;
  const tokens = [...tokenize(text)];
  const significant = tokens.filter((token) => !isBlank(token));
  significant.forEach((token, index) => {
    if (
      token.value !== 'import' ||
      significant[index + 1]?.value !== '(' ||
      /^\??\.$/.test(significant[index - 1]?.value ?? '')
    )
      return;
    let end = index + 2;
    for (let depth = 1; depth > 0 && end < significant.length; end++) {
      depth += Number(significant[end]?.value === '(') - Number(significant[end]?.value === ')');
    }
    // Before a brace, it is a method named "import".
    if (significant[end]?.value !== '{') token.value = '__vite_ssr_dynamic_import__';
  });
  return tokens.map((token) => token.value).join('');
}

function compileScript(text: string, filePath: string): Compiled {
  const run = toFunction(redirectImports(text), [...COMMONJS_NAMES, '__vite_ssr_dynamic_import__'], filePath, 0);
  return { start: (scope) => void run(scope), hasExports: false, hasTopLevelAwait: false, needsImport: () => true };
}

function compileModule(text: string, filePath: string, options: CompilerOptions): Compiled {
  const { code, hasAwait, readNames } = layOut(transform(text, filePath, options));
  // A static block refuses `await` outright, where a function would take `await (x)` for a call.
  const hasTopLevelAwait =
    hasAwait && !compiles(`class C { static {${code.replaceAll('yield __vite_ssr_import__(', '(')}\n} }`);
  // TypeScript configs mix both module systems. JavaScript gets only what Node would give it.
  const names = isTypeScript(filePath) ? [...MODULE_NAMES, ...COMMONJS_NAMES] : MODULE_NAMES;
  const wrapped = `return (${hasTopLevelAwait ? 'async ' : ''}function* () { 'use strict'; ${code}\n})();`;
  return {
    start: toFunction(wrapped, names, filePath, -1) as (scope: Scope) => Body,
    hasExports: /__vite_ssr_export(s|All)__/.test(code),
    hasTopLevelAwait,
    needsImport: (name) => !isTypeScript(filePath) || (readNames.has(name) && !options.emitDecoratorMetadata),
  };
}

// One entry for each file, so that edits leave the heap level.
const latest = new Map<string, { text: string; optionsKey: string; compiled: Compiled }>();

export function compile(text: string, filePath: string, options: CompilerOptions): Compiled {
  const optionsKey = JSON.stringify(options);
  const known = latest.get(filePath);
  if (known?.text === text && known.optionsKey === optionsKey) return known.compiled;

  const isScript = filePath.endsWith('.cjs') || (filePath.endsWith('.js') && compiles(text, COMMONJS_NAMES));
  const compiled = isScript ? compileScript(text, filePath) : compileModule(text, filePath, options);
  latest.set(filePath, { text, optionsKey, compiled });
  return compiled;
}
