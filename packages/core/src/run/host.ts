import { readText } from '../files/text.ts';
import { resolvePackage } from '../packages/resolve.ts';
import { parseStrictJson } from '../parse/json.ts';
import type { EvaluateHost } from '../types/evaluate-host.ts';
import { runCommonJs } from './common-js.ts';
import { importFresh, requireFresh } from './es-module.ts';
import { isEsModule } from './module-kind.ts';
import { importModule } from './runtime.ts';
import type { RunScope } from './scope.ts';

/** What code needs from core while it is evaluated, by core itself or by a plugin. */
export function createHost(scope: RunScope, dependencies: Set<string>): EvaluateHost {
  const observe = (path: string): void => scope.observe?.(path);
  const host: EvaluateHost = {
    sync: scope.sync,
    loadKey: scope,
    runJavaScript(filePath, kind) {
      host.addDependency(filePath);
      const text = host.readText(filePath);
      if (!isEsModule(text, filePath, host)) return runCommonJs(filePath, host) ?? {};
      return kind === 'require' || scope.sync ? requireFresh(text, filePath) : importFresh(text, filePath);
    },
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
  return host;
}
