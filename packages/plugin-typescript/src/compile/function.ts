import { compileFunction } from 'node:vm';
import { attempt } from '@proloader/common/attempt';
import { explainSyntaxError } from './syntax-error.ts';

export const COMMONJS_NAMES: string[] = ['exports', 'require', 'module', '__filename', '__dirname'];

// From Node 22, V8 keeps the source of each compiled function in a cache, unless it has a scope of its own.
const uncached = () => ({ contextExtensions: [Object.create(null)] });

export function compiles(code: string, parameters: string[] = []): boolean {
  return attempt(() => compileFunction(code, parameters, uncached())) !== undefined;
}

export function toFunction(
  code: string,
  parameters: string[],
  filePath: string,
  lineOffset: number,
): (...values: unknown[]) => unknown {
  try {
    return compileFunction(code, parameters, { ...uncached(), filename: filePath, lineOffset }) as () => unknown;
  } catch (error) {
    throw explainSyntaxError(error as Error, code, filePath, lineOffset);
  }
}

/** A short name that the code does not hold. */
export function hiddenNameFor(code: string): string {
  let number = 0;
  while (code.includes(`_$${number.toString(36)}`)) number++;
  return `_$${number.toString(36)}`;
}
