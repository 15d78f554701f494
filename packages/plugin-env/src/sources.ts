import { resolve } from 'node:path';
import type { LoadHost } from '@proloader/core';
import { isPopulated } from './populate.ts';
import { comparable, hasPrefix, type Variable } from './variable.ts';

/** The files' variables that have the prefix, lowest first. */
export function readFiles(files: readonly string[], prefix: string, host: LoadHost): Variable[] {
  return files.flatMap((file) => {
    const filePath = resolve(host.cwd, file);
    const text = host.readText(filePath);
    if (text === undefined) return [];
    host.addDependency(filePath);
    return (require('./env-file.ts') as typeof import('./env-file.ts')).parseEnvFile(text, filePath, prefix);
  });
}

/** For each name with the prefix, the variable that wins. Lowest first. */
export function selectVariables(fromFiles: Variable[], prefix: string): Variable[] {
  const real = Object.keys(process.env)
    .filter((name) => hasPrefix(name, prefix) && !isPopulated(name))
    .sort()
    .map((name) => ({ name, value: process.env[name] ?? '' }));
  const winners = new Map<string, Variable>();
  for (const variable of [...fromFiles, ...real]) {
    if (variable.value === '' || !hasPrefix(variable.name, prefix)) continue;
    winners.delete(comparable(variable.name));
    winners.set(comparable(variable.name), variable);
  }
  return [...winners.values()];
}
