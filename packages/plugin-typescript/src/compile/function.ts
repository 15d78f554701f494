import { compileFunction } from 'node:vm';
import { failure } from '../failure.ts';

export const COMMONJS_NAMES: string[] = ['exports', 'require', 'module', '__filename', '__dirname'];

// From Node 22, V8 keeps the source of each compiled function in a cache, unless it has a scope of its own.
const uncached = () => ({ contextExtensions: [Object.create(null)] });

const NO_DECORATORS = 'only legacy decorators are supported.\nSet "experimentalDecorators" in tsconfig.json.';
const NO_ACCESSOR =
  'the "accessor" keyword is supported only with legacy decorators.\nWrite a getter and a setter, or set "experimentalDecorators" in tsconfig.json.';

export function compiles(code: string, parameters: string[] = []): boolean {
  try {
    compileFunction(code, parameters, uncached());
    return true;
  } catch {
    return false;
  }
}

/** Node heads the stack of a compile error with the file and line, the source line, and a caret. */
function describe({ message, stack = '' }: Error, filePath: string): Error {
  const [, line, source = '', indent] = /^.+:(\d+)\n(.*)\n(?:([ \t]*)\^)?/.exec(stack) ?? [];
  const place = { line: Number(line) || undefined, column: indent === undefined ? undefined : indent.length + 1 };
  const before = source.slice(0, indent?.length);
  if (/\baccessor\s*$/.test(before)) return failure('PARSE', filePath, NO_ACCESSOR, place);
  return failure('PARSE', filePath, source[before.length] === '@' ? NO_DECORATORS : message, place);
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
    throw describe(error as Error, filePath);
  }
}

/** A short name that the code does not hold. */
export function hiddenNameFor(code: string): string {
  let number = 0;
  while (code.includes(`_$${number.toString(36)}`)) number++;
  return `_$${number.toString(36)}`;
}
