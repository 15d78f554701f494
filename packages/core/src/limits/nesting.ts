import { MAX_ALIASED_VALUES, MAX_DEPTH } from '@proloader/common/limits';
import { fault, type ProloadError } from '../errors/error.ts';

function overLimit(filePath: string, reason: string): ProloadError {
  return fault('LIMIT', `Cannot load ${filePath}: ${reason}`, { filePath });
}

export function tooDeep(filePath: string): ProloadError {
  return overLimit(filePath, `its data is nested over ${MAX_DEPTH} deep.\nFlatten it.`);
}

/** True where far more brackets or parts of a key follow each other than the limit allows. Strings can mislead it. */
export function seemsTooDeep(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length && depth < MAX_DEPTH ** 2; index++) {
    if ('[{.'.includes(text[index] as string)) depth++;
    else if (']},\n'.includes(text[index] as string)) depth = 0;
  }
  return depth === MAX_DEPTH ** 2;
}

/** Measures each object once, so that data which aliases multiply is refused without being expanded. */
export function measureData(data: object, filePath: string): void {
  const measured = new Map<object, { size: number; height: number }>();
  let aliased = 0;

  function measure(container: object, depth: number): { size: number; height: number } {
    let extent = measured.get(container);
    if (depth + (extent?.height ?? 1) > MAX_DEPTH) throw tooDeep(filePath);
    if (extent) {
      aliased += extent.size;
      if (aliased <= MAX_ALIASED_VALUES) return extent;
      throw overLimit(filePath, 'its aliases add over 1,000,000 values.\nUse fewer aliases inside of aliases.');
    }
    const children = Array.isArray(container) ? container : Object.values(container);
    extent = { size: 1 + children.length, height: 1 };
    for (const child of children) {
      if (typeof child !== 'object' || child === null || ArrayBuffer.isView(child)) continue;
      const inner = measure(child, depth + 1);
      extent.size += inner.size - 1;
      extent.height = Math.max(extent.height, inner.height + 1);
    }
    measured.set(container, extent);
    return extent;
  }

  measure(data, 0);
}
