export const MAX_DEPTH = 100;
export const MAX_ALIASED_VALUES = 1_000_000;

/**
 * Data that is shallow, and no larger than its text could spell out, is within the limits. Only other data is
 * measured exactly, which takes a record of every object.
 */
export function checkDataLimits(data: unknown, textLength: number, filePath: string): void {
  let allowance = Math.max(MAX_ALIASED_VALUES, textLength);

  function isWithin(container: object, depth: number): boolean {
    if (depth > MAX_DEPTH) return false;
    if (Array.isArray(container)) {
      allowance -= container.length;
      for (let index = 0; index < container.length; index++) {
        const item: unknown = container[index];
        if (typeof item === 'object' && item !== null && !isWithin(item, depth + 1)) return false;
      }
    } else if (!ArrayBuffer.isView(container)) {
      for (const key in container) {
        allowance--;
        const value: unknown = container[key as keyof object];
        if (typeof value === 'object' && value !== null && !isWithin(value, depth + 1)) return false;
      }
    }
    return allowance >= 0;
  }

  if (typeof data !== 'object' || data === null || isWithin(data, 1)) return;
  const { measureData } = require('./big-file.ts') as typeof import('./big-file.ts');
  measureData(data, filePath);
}
