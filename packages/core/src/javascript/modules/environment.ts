// A change of `process.env` is the host's if it is there when a load starts, and a config's if it is there after its run.
import { registry } from './registry.ts';
import type { RunScope } from './scope.ts';

function readEnvironment(): string {
  const { env } = process;
  return Object.keys(env)
    .sort()
    .map((name) => `${name}=${env[name]}`)
    .join('\0');
}

/** Counts what the host has changed. Call this before a load runs any code. */
export function noticeEnvironment(scope: RunScope): void {
  if (scope.hasSeenEnvironment) return;
  scope.hasSeenEnvironment = true;
  const { environment, units, running } = registry();
  if (units.size > 0) {
    const text = readEnvironment();
    const isFirstRun = environment.text === undefined && running.length > 0;
    if (text !== environment.text && !isFirstRun) environment.changes++;
    environment.text = text;
  }
  scope.unit.environment ??= environment.changes;
}

/** Takes `process.env` as configs have left it. */
export function acceptEnvironment(): void {
  const { environment, units } = registry();
  if (units.size > 0) environment.text = readEnvironment();
}
