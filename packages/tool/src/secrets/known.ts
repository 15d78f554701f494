// Gathers the secrets that a call has met, or that a config's code could have read.
import { attempt } from '@proloader/common/attempt';
import { valueAt } from '@proloader/common/key-paths';
import { defaultPrefix } from '@proloader/common/spelling';
import { ProloadError, parseKeyPath } from '@proloader/core';
import { issuesIn } from '../errors/issues.ts';
import type { Setup } from '../types/setup.ts';
import { Secrets, VARIABLE_NAME } from './secrets.ts';

/** A load can fail before the variables have become layers, and a config can read those of other programs. */
function learnVariables(secrets: Secrets, { name, variables }: Setup): void {
  const { prefix = defaultPrefix(name), names = {}, processEnv = {} } = variables || {};
  for (const [variable, text = ''] of [process.env, processEnv].flatMap((some) => Object.entries(some))) {
    const key = Object.hasOwn(names, variable) && names[variable];
    const isOurs = variable.toUpperCase().startsWith(prefix.toUpperCase());
    const path = key ? parseKeyPath(key) : [variable.slice(isOurs ? prefix.length : 0)];
    const json = /^\s*[[{"]/.test(text) ? attempt(() => JSON.parse(text)) : undefined;
    // Another program's password may be a word such as "postgres", which this config has for other reasons.
    if (key || isOurs || !/^[a-z]*$|:[a-z]+@/.test(text)) secrets.learn(json ?? text, path);
  }
}

/** `seen` are the values that a load has met, and `error` is what it threw. */
export function knownSecrets(setup: Setup, seen: unknown[], error?: unknown): Secrets {
  const secrets = new Secrets(setup, error !== undefined);
  const values = new Set([setup.options.defaults, setup.options.overrides, ...seen]);
  for (const value of values) secrets.learn(value);
  // What a config throws may carry its settings.
  if (!(error instanceof ProloadError)) secrets.learn(error);
  learnVariables(secrets, setup);
  // A key that the schema does not know may be a secret that is misspelt, or written at the wrong depth.
  for (const { unknownKey: path } of issuesIn(error)) {
    if (!path || !secrets.keys.isMentionedIn(String(path.at(-1)))) continue;
    for (const value of values) secrets.learn(valueAt(value, path), path, true);
    secrets.cutUnknown(String(path.at(-1)));
  }
  return secrets;
}

type Loaded = { value: unknown; layers: { value: unknown }[] };

/** The value of a config that has loaded, and what its layers overrode. */
export const valuesIn = ({ value, layers }: Loaded): unknown[] => [value, ...layers.map((layer) => layer.value)];

export const secretsOf = (setup: Setup, config: Loaded): Secrets => knownSecrets(setup, valuesIn(config));

/** Code that throws gives no value, but its text may still say what it assigns to a secret. */
export function learnAssignments(secrets: Secrets, code: string): void {
  for (const [, name = '', value = ''] of code.matchAll(/([\w$]+)["']?\s*[:=](?=([^,;}\n]*))/g)) {
    if (secrets.keys.afterName(`${name}=`) !== '=') continue;
    for (const [, variable, literal = ''] of value.matchAll(/\benv\W+(\w+)|["'`]([^\s"'`]+)["'`]/g)) {
      const isVariable = variable !== undefined || VARIABLE_NAME.test(literal);
      secrets.add(isVariable ? (process.env[variable ?? literal] ?? '') : literal);
    }
  }
}
