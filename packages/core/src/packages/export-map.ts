import { isObject } from '@proloader/common/values';

/** `null` is a target that the package blocks, which ends the search. */
function pickTarget(target: unknown, conditions: ReadonlySet<string>): string | null | undefined {
  if (typeof target === 'string' || target === null) return target;
  const choices = Array.isArray(target)
    ? target
    : Object.entries(Object(target)).flatMap(([condition, choice]) => (conditions.has(condition) ? [choice] : []));
  for (const choice of choices) {
    const picked = pickTarget(choice, conditions);
    if (picked !== undefined) return picked;
  }
  return undefined;
}

/** Looks a key up in the `exports` or `imports` of a manifest. */
export function lookUpTarget(field: unknown, key: string, conditions: ReadonlySet<string>): string | undefined {
  const hasSubpaths = isObject(field) && Object.keys(field).some((name) => /^[.#]/.test(name));
  const map = hasSubpaths ? field : { '.': field };
  if (Object.hasOwn(map, key)) return pickTarget(map[key], conditions) ?? undefined;

  const [best] = Object.keys(map)
    .map((pattern) => ({ pattern, star: pattern.indexOf('*') }))
    .filter(({ pattern, star }) => star >= 0 && key.length >= pattern.length)
    .filter(({ pattern, star }) => key.startsWith(pattern.slice(0, star)) && key.endsWith(pattern.slice(star + 1)))
    .sort((first, second) => second.star - first.star || second.pattern.length - first.pattern.length);
  if (!best) return undefined;
  const matched = key.slice(best.star, key.length - (best.pattern.length - best.star - 1));
  return pickTarget(map[best.pattern], conditions)?.split('*').join(matched);
}
