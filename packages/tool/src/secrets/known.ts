// Gathers the secrets that a call has met, or that a config's code could have read.

import { attempt } from '@proloader/common/attempt';
import { defaultPrefix } from '@proloader/common/spelling';
import { formatKeyPath, parseKeyPath } from '@proloader/core';
import { issuesIn } from '../errors/issues.ts';
import type { Setup } from '../types/setup.ts';
import { Secrets } from './secrets.ts';

/** A load can fail before the variables have become layers. */
function learnVariables(secrets: Secrets, { name, variables }: Setup): void {
  const { prefix = defaultPrefix(name), names = {} } = variables || {};
  for (const [variable, text = ''] of Object.entries(process.env)) {
    const key = Object.hasOwn(names, variable) && names[variable];
    if (!key && !variable.toUpperCase().startsWith(prefix.toUpperCase())) continue;
    const path = key ? parseKeyPath(key) : [variable.slice(prefix.length)];
    secrets.learn(text, path);
    secrets.learn(
      attempt(() => JSON.parse(text)),
      path,
    );
  }
}

/** A key that the schema does not know may be a secret that is misspelt, or written at the wrong depth. */
function strayKeys(setup: Setup, error: unknown): string[] {
  const secrets = new Secrets(setup);
  return issuesIn(error).flatMap(({ unknownKey: path }) =>
    path && secrets.resembles(path.at(-1) ?? '') ? formatKeyPath(path) : [],
  );
}

/** `seen` are the values that a load has met, and `error` is what it threw. */
export function knownSecrets(setup: Setup, seen: unknown[], error?: unknown): Secrets {
  const secrets = new Secrets({ ...setup, secrets: [...setup.secrets, ...strayKeys(setup, error)] });
  if (setup.secrets.length === 0) return secrets;
  // A config's getter may throw.
  for (const value of [setup.options.defaults, setup.options.overrides, ...seen]) attempt(() => secrets.learn(value));
  learnVariables(secrets, setup);
  return secrets;
}

/** The secrets of a config that has loaded, with those that its layers overrode. */
export function secretsOf(setup: Setup, config: { value: unknown; layers: { value: unknown }[] }): Secrets {
  return knownSecrets(setup, [config.value, ...config.layers.map(({ value }) => value)]);
}
