// Makes a function of a module, which can run anew and be freed.
import { compileFunction, constants, Script } from 'node:vm';
import { attempt } from '@proloader/common/calls';
import { failure } from '@proloader/common/mistakes';
import { lineStartsOf } from '@proloader/common/positions';
import { firstIndex } from '@proloader/common/scanning';
import { isNode } from '../../base/node-internals.ts';
import { type Outline, withoutHashbang } from './outline.ts';

export const COMMONJS_NAMES: string[] = ['exports', 'require', 'module', '__filename', '__dirname'];

/** What a module's function and the engine give each other. */
export interface Bridge {
  /** The values of the imports that are not live. */
  values: unknown[];
  /** The object in whose `with` statement the code finds the live ones. */
  scope: object;
  /** The code sets this. Each function sets a variable of a live import's name, outside the `with`. */
  setters?: ((value: unknown) => void)[];
  /** The value of an exported variable that the code does not declare. */
  undeclared: symbol;
  /** Gets a function that reads each exported variable, before any other code runs. */
  declare(getters: (() => unknown)[]): void;
}

export interface Shape {
  /** The exported variables. */
  exported: string[];
  /** The imported variables that never change. */
  fixed: string[];
  /** The others. One of these makes each global slow to look up. */
  live: string[];
  isAsync: boolean;
  /** With `true` it is a generator, which pauses once its functions are hoisted. */
  pauses: boolean;
  hasCommonJsNames: boolean;
}

type Callable<Result = unknown> = (...values: unknown[]) => Result;

/** Takes `import`, the bridge and the values of `COMMONJS_NAMES`, and returns the function that holds the code. */
export type ModuleFunction = Callable<Callable>;

export const compiles = (code: string, parameters: string[] = []): boolean =>
  attempt(() => compileFunction(code, parameters)) !== undefined;

function refusalOf(script: string): string | undefined {
  try {
    return void new Script(script);
  } catch (error) {
    return (error as Error).message;
  }
}

/** Bun and Deno do not say where code fails to compile. It is the first line up to which it fails in the same way. */
function placeSyntaxError(code: string, filePath: string, lineOffset: number): Error | undefined {
  const script = `(function () {${withoutHashbang(code)}\n})`;
  const reason = refusalOf(script);
  const lineEnds = lineStartsOf(script).slice(1);
  const line = firstIndex(lineEnds, (end) => refusalOf(script.slice(0, end)) === reason) + 1 + lineOffset;
  return reason === undefined ? undefined : failure('PARSE', filePath, reason, { line });
}

export function toFunction(code: string, parameters: string[], filename: string, lineOffset = 0): Callable {
  // Only an `import()` inside `eval` comes to that loader.
  const importModuleDynamically = constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
  try {
    return compileFunction(code, parameters, { filename, lineOffset, importModuleDynamically }) as Callable;
  } catch (error) {
    throw (isNode() ? undefined : placeSyntaxError(code, filename, lineOffset)) ?? error;
  }
}

/** A static block refuses `await` outright, where a function would take `await (x)` for a call. */
export const hasTopLevelAwait = ({ body }: Outline): boolean =>
  /\bawait\b/.test(body) && !compiles(`(class { static {${body}\n} })`);

export function compileModule(outline: Outline, shape: Shape, filePath: string): ModuleFunction {
  const { hidden, listed, body } = outline;
  const { exported, fixed, live, isAsync, pauses } = shape;
  const bridge = `${hidden}$`;
  const names = shape.hasCommonJsNames ? COMMONJS_NAMES : [];
  const mayBeUndeclared = [...listed.keys()].filter((variable) => !names.includes(variable));
  const setters = live.map((variable) => `(${hidden}) => { ${variable} = ${hidden}; }`);
  const head = [
    ...mayBeUndeclared.map((variable) => `var ${variable} = ${bridge}.undeclared;`),
    live.length > 0 ? `var ${live.join()}; ${bridge}.setters = [${setters.join()}]; with (${bridge}.scope)` : '',
    // The inner block gives functions the scope rules of a module.
    `return (${isAsync ? 'async ' : ''}function${pauses ? '*' : ''} () { 'use strict'; {`,
    `${bridge}.declare([${exported.map((variable) => `() => ${variable}`).join()}]);`,
    pauses ? 'yield;' : `const [${fixed.join()}] = ${bridge}.values;`,
  ];
  return toFunction(`${head.join(' ')}\n${body}\n} });`, [hidden, bridge, ...names], filePath, -1) as ModuleFunction;
}
