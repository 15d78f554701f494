// The checks that only big or deep data needs.
import { fault, type ProloadError } from '../errors/error.ts';
import { hasRoomAtOnce, hasRoomFor, MIB } from './heap.ts';
import { MAX_ALIASED_VALUES, MAX_DEPTH } from './limits.ts';
import { sizeOfCopy, sizeOfJson } from './sizes.ts';

function overLimit(filePath: string, reason: string): ProloadError {
  return fault('LIMIT', `Cannot load ${filePath}: ${reason}`, { filePath });
}

function tooDeep(filePath: string): ProloadError {
  return overLimit(filePath, `its data is nested over ${MAX_DEPTH} deep.\nFlatten it.`);
}

export function demandRoom(bytes: number, filePath: string): void {
  if (hasRoomFor(bytes)) return;
  const need = `its data needs about ${Math.ceil(bytes / MIB)} MiB more memory, which the heap cannot hold.`;
  throw overLimit(filePath, `${need}\nMake the file smaller, or raise Node's --max-old-space-size.`);
}

export function checkRoomToParse(worstCase: number, estimates: (() => number)[], filePath: string): void {
  if (hasRoomAtOnce(worstCase)) return;
  demandRoom(
    estimates.reduce((sum, estimate) => sum + estimate(), 0),
    filePath,
  );
}

/** The merge may copy the data. A small copy fits even where the data has filled the heap. */
export function checkRoomToCopy(worstCase: number, data: unknown, filePath: string): void {
  const bytes = hasRoomAtOnce(worstCase) ? 0 : sizeOfCopy(data);
  if (bytes > MIB) demandRoom(bytes, filePath);
}

export function estimateJson(text: string, filePath: string): number {
  const size = sizeOfJson(text, MAX_DEPTH);
  if (size === undefined) throw tooDeep(filePath);
  return size;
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
