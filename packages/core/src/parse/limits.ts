import { fault, type ProloadError } from '../errors/error.ts';

const MAX_DEPTH = 100;
const MAX_ALIASED_VALUES = 1_000_000;

function overLimit(filePath: string, reason: string): ProloadError {
  return fault('LIMIT', `Cannot load ${filePath}: ${reason}`, { filePath });
}

function tooDeep(filePath: string): ProloadError {
  return overLimit(filePath, `its data is nested over ${MAX_DEPTH} deep.\nFlatten it.`);
}

/** Measures each object once, so that data which aliases multiply is refused without being expanded. */
export function checkDataLimits(data: unknown, filePath: string): void {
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
      if (typeof child !== 'object' || child === null) continue;
      const inner = measure(child, depth + 1);
      extent.size += inner.size - 1;
      extent.height = Math.max(extent.height, inner.height + 1);
    }
    measured.set(container, extent);
    return extent;
  }

  if (typeof data === 'object' && data !== null) measure(data, 0);
}

// Shorter text parses in a moment, however it is nested.
const WORTH_SCANNING = 200_000;

/** Refuses deep JSON before parsing it, since millions of open brackets would fill the heap. */
export function checkJsonDepth(text: string, filePath: string): void {
  if (text.length < WORTH_SCANNING) return;
  const skipPast = (end: string, from: number): number => (text.indexOf(end, from) + 1 || text.length) + end.length - 2;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"' || character === "'") {
      for (index++; index < text.length && text[index] !== character; index++) if (text[index] === '\\') index++;
    } else if (character === '/') {
      index = skipPast(text[index + 1] === '*' ? '*/' : '\n', index + 2);
    } else if (character === '{' || character === '[') {
      if (++depth > MAX_DEPTH) throw tooDeep(filePath);
    } else if (character === '}' || character === ']') {
      depth--;
    }
  }
}
