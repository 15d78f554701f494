// tsm works through `Module._extensions` and `_compile`, which Node does not document, so its corrections must too.
import { Module } from 'node:module';
import { describeFailure } from './failure.ts';
import { withImportMeta } from './import-meta.ts';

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
