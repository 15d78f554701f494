import { createRequire } from 'node:module';
import { isInstalled } from '../support/paths.ts';
import { settle, type Task } from '../task/task.ts';
import type { EvaluateHost } from '../types/evaluate-host.ts';
import { runCommonJs } from './common-js.ts';
import { importFresh, requireFresh } from './es-module.ts';
import { isEsModule } from './module-kind.ts';
import { hasPrivateModules, requireAgain } from './runtime.ts';

// The text that each installed preset had when it was first loaded. While that stands, the host's instance serves.
const installedTexts = new Map<string, string>();

function isAsInstalled(text: string, filePath: string): boolean {
  if (!isInstalled(filePath)) return false;
  if (!installedTexts.has(filePath)) installedTexts.set(filePath, text);
  return installedTexts.get(filePath) === text;
}

export function* evaluateJavaScript(text: string, filePath: string, host: EvaluateHost): Task<unknown> {
  if (isEsModule(text, filePath, host)) {
    return host.sync ? requireFresh(text, filePath) : yield* settle(importFresh(text, filePath), 'import', filePath);
  }
  if (isAsInstalled(text, filePath)) return createRequire(filePath)(filePath);
  return hasPrivateModules ? runCommonJs(filePath, host) : evaluateHooked(filePath, host);
}

/** Loads a file through a `require` hook. */
export function evaluateHooked(filePath: string, host: EvaluateHost): unknown {
  // A hook may give the file a `require` of its own, whose local files land in the host's cache and would go stale.
  const { cache } = createRequire(filePath);
  const before = new Set(Object.keys(cache));
  try {
    return hasPrivateModules ? runCommonJs(filePath, host) : requireAgain(filePath);
  } finally {
    for (const added of Object.keys(cache)) {
      if (before.has(added) || isInstalled(added) || added.endsWith('.node')) continue;
      host.addDependency(added);
      delete cache[added];
    }
  }
}
