import { attempt } from '@proloader/common/attempt';
import { positionAt } from '@proloader/common/positions';
import type { EvaluateHost } from '@proloader/core';
import { failure } from '../failure.ts';
import { isJavaScript } from '../file-kind.ts';
import { type Declarations, defaultFunctionOf, readDeclarations } from '../syntax/declarations.ts';
import { scan } from '../syntax/scan.ts';
import { readUses } from '../syntax/uses.ts';
import type { CompilerOptions } from '../tsconfig/tsconfig.ts';
import type { Bridge, Compiled, Started } from './compiled.ts';
import { COMMONJS_NAMES, compiles, hiddenNameFor, toFunction } from './function.ts';
import { layOut } from './layout.ts';
import { checkSource, heapBytesOf, LARGE } from './limits.ts';
import { guardMetadata, readClass } from './metadata.ts';
import { transform } from './transform.ts';

type Outline = Omit<Compiled, 'start'>;
type Steps = Generator<void> | AsyncGenerator<void>;

const UNDECLARED = Symbol('undeclared');

const EXPORTED_TWICE = { reason: 'is exported twice.', fix: 'Remove or rename one of the exports.' };
const NOT_DECLARED = { reason: 'is exported, but not declared.', fix: 'Declare it, or correct the name.' };

function badExport(name: string, { reason, fix }: typeof NOT_DECLARED, text: string, filePath: string): Error {
  const offset = text.lastIndexOf(name);
  return failure('PARSE', filePath, `"${name}" ${reason}`, { ...(offset >= 0 && positionAt(text, offset)), fix });
}

function exportsOf({ exports, imports }: Declarations, text: string, filePath: string): Compiled['exports'] {
  const byName: Compiled['exports'] = new Map();
  for (const [name, source] of exports) {
    const entry = typeof source === 'string' ? (imports.get(source) ?? source) : source;
    // oxc exports a namespace or an enum again for each block that it is written in.
    if (byName.has(name) && (byName.get(name) !== entry || !/\b(namespace|module|enum)\s/.test(text))) {
      throw badExport(name, EXPORTED_TWICE, text, filePath);
    }
    byName.set(name, entry);
  }
  return byName;
}

/**
 * The line above the source's first. Imports come from a `with` object, so they are live with no name rewritten.
 * The inner block gives functions the scope rules of a module.
 */
function headOf(hidden: string, { imports, exports, called: calledSet, hasTopLevelAwait }: Outline): string {
  const exported = [...new Set(exports.values())].filter((entry) => typeof entry === 'string');
  const called = [...calledSet];
  const getters = exported.map((variable) => `[${JSON.stringify(variable)}]: () => ${variable}`);
  const setters = called.map((variable) => `["${variable}"]: (${hidden}) => { ${variable} = ${hidden}; }`);
  const nameless = defaultFunctionOf(hidden);
  return [
    called.length > 0 ? `var ${called.join()}; ${hidden}.setters = { ${setters.join()} };` : '',
    imports.size > 0 ? `with (${hidden}.imports)` : '',
    `return (${hasTopLevelAwait ? 'async ' : ''}function* () { 'use strict'; { ${hidden}.getters = { ${getters.join()} };`,
    exported.includes(nameless)
      ? `${hidden}.constructor.defineProperty(${nameless}, 'name', { value: 'default' });`
      : '',
    'yield;',
  ].join(' ');
}

function isUndeclared(getter: (() => unknown) | undefined): boolean {
  // The getter of a variable that is declared, and not yet initialized, throws.
  return attempt(() => getter?.()) === UNDECLARED;
}

/** Compiles TypeScript, or an ES module in JavaScript. */
export function compileModule(text: string, filePath: string, options: CompilerOptions, host: EvaluateHost): Compiled {
  const isLarge = text.length > LARGE;
  if (isLarge) checkSource(text, filePath, host);
  const { code, mappings, source } = transform(text, filePath, options);
  const tokens = scan(code);
  const hidden = hiddenNameFor(code);
  const declarations = readDeclarations(tokens, hidden);
  const { requests, imports, stars, edits } = declarations;
  // Enums, decorators and JSX grow several times over.
  if (isLarge) host.reserve(heapBytesOf(tokens, imports.size + declarations.exports.length), filePath);
  const { read, called, hasAwait, hasCommonJsExports } = readUses(tokens, declarations, hidden);
  const exports = exportsOf(declarations, text, filePath);
  const readsTypes = options.emitDecoratorMetadata === true;
  const classReader = `${hidden}$`;
  if (readsTypes) guardMetadata(tokens, declarations, classReader);
  const body = layOut(tokens, edits, source, mappings);

  // A static block refuses `await` outright, where a function would take `await (x)` for a call.
  const hasTopLevelAwait = hasAwait && !compiles(`(class { static {${body}\n} })`);
  // TypeScript configs mix both module systems. JavaScript gets only what Node would give it.
  const commonJsNames = isJavaScript(filePath) ? [] : COMMONJS_NAMES;
  const mayBeCommonJs = !isJavaScript(filePath) && (hasCommonJsExports || filePath.endsWith('.cts'));
  const isCommonJs = mayBeCommonJs && exports.size + stars.length === 0;
  const outline = { requests, imports, exports, stars, read, called, readsTypes, hasTopLevelAwait, isCommonJs };
  // A parameter shows through wherever the code exports a variable that it does not declare.
  const listed = [...new Set(declarations.listed)].filter(
    (name) => !imports.has(name) && !commonJsNames.includes(name),
  );
  const wrapped = `${headOf(hidden, outline)}\n${body}\n} }).call(${isCommonJs ? 'exports' : ''});`;
  const run = toFunction(wrapped, [hidden, classReader, ...listed, ...commonJsNames], filePath, -1);

  function start(bridge: Bridge, commonJs: unknown[]): Started {
    const steps = run(bridge, readClass, ...listed.map(() => UNDECLARED), ...commonJs) as Steps;
    const first = steps.next();
    const name = listed.find((variable) => isUndeclared(bridge.getters?.[variable]));
    if (name) throw badExport(name, NOT_DECLARED, text, filePath);
    return { ready: 'then' in first ? first : undefined, run: () => steps.next() };
  }
  return { ...outline, start };
}
