import { comparable, type Variable } from './variable.ts';

/** What `populate` has put into `process.env`, so that a later load can tell it from a real variable. */
const populated = new Map<string, { value: string; namespace: string }>();

/** False again once the program has given the variable another value. */
export function isPopulated(name: string): boolean {
  const entry = populated.get(comparable(name));
  return entry !== undefined && entry.value === process.env[name];
}

/** Makes `process.env` follow the files: it sets what is not really set, and takes back what they no longer have. */
export function populate(variables: Variable[], resolveValue: (variable: Variable) => string, namespace: string): void {
  const unset = variables.filter(({ name }) => !Object.hasOwn(process.env, name) || isPopulated(name));
  // Any value may be an error, so all are worked out before anything changes.
  const wanted = new Map(
    unset.map((variable) => [comparable(variable.name), { name: variable.name, value: resolveValue(variable) }]),
  );
  for (const [name, entry] of populated) {
    if (entry.namespace !== namespace || wanted.has(name)) continue;
    if (isPopulated(name)) delete process.env[name];
    populated.delete(name);
  }
  for (const [key, { name, value }] of wanted) {
    process.env[name] = value;
    populated.set(key, { value, namespace });
  }
}
