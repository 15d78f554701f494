// Local CommonJS, JSON, and files that a `require` hook reads. Each gets a real `module`, outside `require.cache`.
import { attempt } from '@proloader/common/calls';
import { type CommonJsModule, interceptCompile } from '../base/node-internals.ts';
import { parseStrictJson } from '../read/data.ts';
import { COMMONJS_NAMES, toFunction } from './compile/function.ts';
import { readOutline } from './compile/outline.ts';
import type { Loaded, LocalFile, OpaqueModule } from './link/modules.ts';
import { commonJsValuesOf, createImport, type Links } from './scope.ts';

interface Settings {
  /** The code to run. Without it, the `require` hooks read the file. */
  code: string | undefined;
  /** Gives what `require` would, where the hooks leave an ES module. Undefined where they leave CommonJS. */
  runIfEsModule(code: string): { exports: unknown } | undefined;
}

/** `byNode` is preferred, so that source maps, and hooks on `Module.prototype`, see the code. */
function runScript(code: string, file: LocalFile, instance: CommonJsModule, links: Links, byNode?: () => void): void {
  const outline = /\bimport\s*[(/]/.test(code) ? attempt(() => readOutline(code)) : undefined;
  const redirected = outline?.hasDynamicImport ? outline : undefined;
  if (byNode && !redirected) return void byNode();
  const names = redirected ? [...COMMONJS_NAMES, redirected.hidden] : COMMONJS_NAMES;
  const run = toFunction(redirected ? redirected.body : code, names, file.filePath);
  run.call(instance.exports, ...commonJsValuesOf(instance, links), createImport(file, links));
}

function runInto(instance: CommonJsModule, file: LocalFile, links: Links, { code, runIfEsModule }: Settings): void {
  const { filePath } = file;
  if (code !== undefined) {
    if (filePath.endsWith('.json')) instance.exports = parseStrictJson(code, filePath);
    else runScript(code, file, instance, links);
    instance.loaded = true;
    return;
  }
  interceptCompile(instance, (hooked, byNode) => {
    const esModule = runIfEsModule(hooked);
    if (esModule) instance.exports = esModule.exports;
    else runScript(hooked, file, instance, links, byNode);
  });
  try {
    instance.load(filePath);
  } catch (error) {
    // Node's error for a JSON file has no line.
    if (filePath.endsWith('.json')) parseStrictJson(file.text, filePath);
    throw error;
  }
}

export function createCommonJs(file: LocalFile, links: Links, settings: Settings): OpaqueModule {
  const module: OpaqueModule = {
    kind: 'opaque',
    mayExport: (name) => file.text.match(/(?<=\bexports\.)[\w$]+/g)?.includes(name) === true,
    load() {
      const instance = links.createInstance();
      const loaded: Loaded = {
        get exports() {
          return instance.exports;
        },
        format: file.filePath.endsWith('.json') ? 'json' : 'commonjs',
        isRunning: true,
      };
      Object.assign(module, { loaded, initialExports: instance.exports });
      try {
        runInto(instance, file, links, settings);
        loaded.isRunning = false;
      } catch (error) {
        // As in Node, the next `require` tries again.
        module.loaded = undefined;
        file.hasFailed = true;
        throw error;
      }
      return undefined;
    },
  };
  return module;
}
