import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { isFile, isFolder, realPathOf } from '../files/disk.ts';
import { readManifest } from '../packages/manifest.ts';
import { isInstalled, isPathSpecifier } from '../support/paths.ts';
import type { EvaluateHost } from '../types/evaluate-host.ts';
import { requireFresh } from './es-module.ts';
import { isEsModule } from './module-kind.ts';
import { createModule, requireHooks } from './runtime.ts';

/** The real path of a local file. `require.resolve` would answer from a cache that outlives renames. */
function resolveLocal(specifier: string, fromFile: string, host: EvaluateHost): string | undefined {
  let target: string | undefined;
  if (isPathSpecifier(specifier)) target = resolve(dirname(fromFile), specifier);
  else if (specifier.startsWith('#')) target = host.resolvePackage(specifier, fromFile, 'require');
  if (!target || target.startsWith('node:') || isInstalled(target)) return undefined;

  const endings = ['', ...Object.keys(requireHooks())];
  const main = isFolder(target) ? readManifest(target, host.observe)?.main : undefined;
  const stems = [
    ...(/(^|[\\/])\.*$/.test(specifier) ? [] : [target]),
    ...(typeof main === 'string' ? [join(target, main), join(target, main, 'index')] : []),
    join(target, 'index'),
  ];
  const found = stems
    .flatMap((stem) => endings.map((ending) => stem + ending))
    .find((candidate) => {
      host.observe(candidate);
      return isFile(candidate);
    });
  const realPath = found && realPathOf(found);
  return realPath && !isInstalled(realPath) && !realPath.endsWith('.node') ? realPath : undefined;
}

/** What `require` gives for an ES module. */
function asRequired(namespace: Record<string, unknown>): unknown {
  if ('module.exports' in namespace) return namespace['module.exports'];
  return 'default' in namespace ? Object.defineProperty({ ...namespace }, '__esModule', { value: true }) : namespace;
}

/**
 * Runs a file, and the local files that it requires, in modules of their own. The host's cache serves
 * packages and is otherwise left alone. Undefined where the file exports nothing.
 */
export function runCommonJs(entry: string, host: EvaluateHost): unknown {
  const modules = new Map<string, { exports: unknown }>();

  function requireFrom(fromFile: string, specifier: string): unknown {
    const filePath = typeof specifier === 'string' ? resolveLocal(specifier, fromFile, host) : undefined;
    if (!filePath) return createRequire(fromFile)(specifier);
    const known = modules.get(filePath);
    if (known) return known.exports;

    host.addDependency(filePath);
    const text = /\.[cm]?js$/.test(filePath) ? host.readText(filePath) : '';
    if (isEsModule(text, filePath, host)) return asRequired(requireFresh(text, filePath));
    return run(filePath).exports;
  }

  function run(filePath: string): { exports: unknown; isUntouched: boolean } {
    const module = createModule(filePath);
    const initial = module.exports;
    module.require = (specifier) => requireFrom(filePath, specifier);
    modules.set(filePath, module);
    try {
      module.load(filePath);
    } catch (error) {
      modules.delete(filePath);
      // Node's error for a JSON file has no line.
      if (filePath.endsWith('.json')) host.readJson(filePath);
      throw error;
    }
    return {
      exports: module.exports,
      isUntouched: module.exports === initial && Reflect.ownKeys(initial).length === 0,
    };
  }

  const { exports, isUntouched } = run(entry);
  return isUntouched ? undefined : exports;
}
