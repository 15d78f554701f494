import type { Config } from './types.ts';

// Through these keys, a config could change what every object inherits.
const SKIPPED_KEYS = ['__proto__', 'constructor'];

const isMergeable = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]';

function combine(base: Config, over: Config, joinArrays: boolean): Config {
  if (joinArrays && Array.isArray(base) && Array.isArray(over)) return [...base, ...over];
  return isMergeable(base) && isMergeable(over) ? merge(base, over, joinArrays) : over;
}

/** Merges `over` into a copy of `base`. An imported module is shared, so neither is changed. */
export function merge(base: Config, over: Config, joinArrays: boolean): Config {
  const merged = Object.setPrototypeOf({ ...base }, Object.getPrototypeOf(base));
  for (const [key, value] of Object.entries(over ?? {})) {
    if (SKIPPED_KEYS.includes(key)) continue;
    merged[key] = Object.hasOwn(merged, key) ? combine(merged[key], value, joinArrays) : value;
  }
  return merged;
}
