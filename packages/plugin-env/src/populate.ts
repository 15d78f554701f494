import { remembered } from '@proloader/common/remembered';
import { ownValue } from '@proloader/common/values';
import type { ProcessEnv } from './options.ts';
import { comparable, type Variable } from './variable.ts';

type Populated = Map<string, { name: string; value: string; namespace: string }>;

/** What `populate` has put there, so that a later load can tell it from a real variable. */
const populated = new WeakMap<object, Populated>();

// Tests replace `process.env` with a copy, so the process stands for it.
const populatedIn = (given: ProcessEnv | undefined): Populated =>
  remembered(populated, given ?? process, () => new Map());

/** Undefined for what `populate` has set, until the program gives it another value. `given` is the option `processEnv`. */
export function realValue(name: string, given: ProcessEnv | undefined): string | undefined {
  const value = ownValue(given ?? process.env, name);
  return value === undefined || value === populatedIn(given).get(comparable(name))?.value ? undefined : String(value);
}

/** Makes the process follow the files: it sets what is not really set, and takes back what they no longer have. */
export function populate(
  variables: Variable[],
  resolveValue: (variable: Variable) => string,
  namespace: string,
  given: ProcessEnv | undefined,
): void {
  const [target, entries] = [given ?? process.env, populatedIn(given)];
  const unset = variables.filter(({ name }) => realValue(name, given) === undefined);
  // Any value may be an error, so all are worked out before anything changes.
  const wanted = new Map(
    unset.map((variable) => [comparable(variable.name), { name: variable.name, value: resolveValue(variable) }]),
  );
  for (const [key, { name, namespace: owner }] of entries) {
    if (owner !== namespace || wanted.has(key)) continue;
    if (realValue(name, given) === undefined) delete target[name];
    entries.delete(key);
  }
  for (const [key, { name, value }] of wanted) {
    target[name] = value;
    entries.set(key, { name, value, namespace });
  }
}
