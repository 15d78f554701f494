// tsm works through `Module._extensions` and `_compile`, which Node does not document, so its corrections must too.
import { createRequire, isBuiltin, Module } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';

interface EsbuildFailure {
  errors?: { text: string; location: { line: number; column: number; lineText: string } | null }[];
}

const ALTERNATIVE = 'have the tool use @proloader/plugin-typescript, which runs it.';

function explain(text: string, restOfLine: string): { code: string; message: string; fix: string } {
  if (text.startsWith('Top-level await')) {
    const message = 'tsm turns this file into CommonJS, which has no top-level await.';
    return { code: 'ERR_PROLOAD_INVALID', message, fix: `Remove it, or ${ALTERNATIVE}` };
  }
  const code = 'ERR_PROLOAD_PARSE';
  if (/^with\s*\{/.test(restOfLine)) {
    const fix = `Remove "with { … }", which JSON does not need here, or ${ALTERNATIVE}`;
    return { code, message: 'the esbuild of tsm does not know import attributes.', fix };
  }
  return { code, message: `${text}.`, fix: `Correct the syntax. If it is only too new for tsm, ${ALTERNATIVE}` };
}

/** Gives an error of esbuild the message, place and code that core expects. */
function describeFailure(error: unknown, filePath: string): unknown {
  const { text, location } = (error as EsbuildFailure).errors?.[0] ?? {};
  if (!text || !location) return error;
  const { line, lineText } = location;
  // esbuild counts bytes.
  const { length } = Buffer.from(lineText).toString('utf8', 0, location.column);
  return Object.assign(error as Error, explain(text, lineText.slice(length)), { filePath, line, column: length + 1 });
}

// esbuild compiles `import.meta` to an empty object, and tsm lets no option through that would define it.
const EMPTY_OBJECT = /^((?:const|var) import_meta\d* = )\{\};$/m;

function createImportMeta(filePath: string): object {
  const url = pathToFileURL(filePath).href;
  function resolve(specifier: string): string {
    if (/^(\.{0,2}\/|\.\.?$|[a-z]+:)/.test(specifier)) return new URL(specifier, url).href;
    return isBuiltin(specifier) ? `node:${specifier}` : pathToFileURL(createRequire(filePath).resolve(specifier)).href;
  }
  return { __proto__: null, dirname: dirname(filePath), filename: filePath, main: false, resolve, url };
}

/** Gives compiled code the `import.meta` of its file, by way of its `module`. */
function withImportMeta(compiled: string, module: object, filePath: string): string {
  return compiled.replace(EMPTY_OBJECT, (_, declaration) => {
    Object.defineProperty(module, 'importMeta', { value: createImportMeta(filePath), configurable: true });
    return `${declaration}module.importMeta;`;
  });
}

type CompilingModule = Module & { _compile(code: string, filePath: string): unknown };
type Hook = (module: CompilingModule, filePath: string) => unknown;

const hooks = (Module as unknown as { _extensions: Record<string, Hook> })._extensions;
let isInstalled = false;

function withCorrections(tsmHook: Hook): Hook {
  return (module, filePath) => {
    // tsm wraps this method, so it receives the compiled code.
    const compile = module._compile.bind(module);
    let isCompiled = false;
    module._compile = (code) => {
      isCompiled = true;
      // In an .mts file esbuild binds a default import to the whole module, as if that were true CommonJS.
      const withDefaults = code.replace(/(__toESM\(require\("[^"]+"\)), 1\)/g, '$1)');
      return compile(withImportMeta(withDefaults, module, filePath), filePath);
    };
    try {
      return tsmHook(module, filePath);
    } catch (error) {
      throw isCompiled ? error : describeFailure(error, filePath);
    }
  };
}

/** Loads tsm, and takes the JavaScript extensions back from it. */
export function installHooks(): void {
  if (isInstalled) return;
  const before = { ...hooks };
  // tsm has no other way to be told not to print.
  process.argv.push('--quiet');
  try {
    require('tsm');
  } finally {
    process.argv.pop();
  }
  for (const extension of ['.js', '.mjs']) {
    const hook = before[extension];
    if (hook) hooks[extension] = hook;
    else delete hooks[extension];
  }
  for (const extension of ['.ts', '.tsx', '.cts', '.mts', '.jsx']) {
    const hook = hooks[extension];
    if (hook) hooks[extension] = withCorrections(hook);
  }
  isInstalled = true;
}
