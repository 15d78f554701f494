import { isDeepStrictEqual } from 'node:util';

/** Equal values have the same outline, so only those that share one need comparing. */
function outlineOf(value: unknown, depth: number): string {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? '' : String(value);
  if (depth === 0) return '';
  const members = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(([, member]) => member.enumerable);
  return members
    .map(([key, member]) => key + outlineOf(member.value, depth - 1))
    .sort()
    .join();
}

/** Keeps the first of the items that are deeply equal. */
export function unique(items: unknown[]): unknown[] {
  const seen = new Map<string, unknown[]>();
  return items.filter((item) => {
    const outline = outlineOf(item, 3);
    const alike = seen.get(outline) ?? [];
    if (alike.some((other) => isDeepStrictEqual(other, item))) return false;
    seen.set(outline, alike);
    alike.push(item);
    return true;
  });
}
