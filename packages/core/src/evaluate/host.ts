import type { Request } from '../options/request.ts';
import { resolvePackage } from '../packages/resolve.ts';
import { parseStrictJson } from '../read/json.ts';
import { readText } from '../read/text.ts';
import type { EvaluateHost } from '../types/plugin.ts';
import { importModule } from './runtime.ts';

/** What code needs from core while it is evaluated, by core itself or by a plugin. */
export function createHost(request: Request, sync: boolean, dependencies: Set<string>): EvaluateHost {
  const observe = (path: string): void => request.observe?.(path);
  return {
    sync,
    observe,
    importModule,
    readText: (filePath) => readText(filePath).text,
    readJson: (filePath) => parseStrictJson(readText(filePath).text, filePath),
    resolvePackage: (specifier, fromFile, kind) => resolvePackage(specifier, fromFile, kind, observe),
    addDependency(filePath) {
      observe(filePath);
      dependencies.add(filePath);
    },
  };
}
