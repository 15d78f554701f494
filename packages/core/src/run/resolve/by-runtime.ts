// Asks the runtime's own `import` where a specifier leads, so that the host's hooks have their say.

import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { remembered } from '@proloader/common/remembered';
import { isNode, resolveFrom, runModuleSource } from '../../base/node-internals.ts';

/** By source and directory. Node never frees an ES module, so each runs once. */
const helpers = new Map<string, Record<string, unknown>>();

/** Runs a small ES module beside a file. Only that way does a sync call reach Node's `import`. */
export function runBeside(source: string, fromFile: string): Record<string, unknown> {
  return remembered(helpers, `${source} ${dirname(fromFile)}`, () => runModuleSource(source, fromFile));
}

/** As `import.meta.resolve`. */
export function resolveByRuntime(specifier: string, fromFile: string): string {
  if (isBuiltin(specifier)) return specifier.replace(/^(node:)?/, 'node:');
  if (!isNode()) return pathToFileURL(resolveFrom(fromFile, specifier)).href;
  const { resolve } = runBeside('export const resolve = (name) => import.meta.resolve(name);', fromFile);
  return (resolve as (name: string) => string)(specifier);
}
