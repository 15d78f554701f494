import { attempt } from '@proloader/common/calls';
import { failure } from '@proloader/common/mistakes';
import { positionAt } from '@proloader/common/positions';
import type { Compiled } from '../types/compiler.ts';
import { type Bridge, compileModule, hasTopLevelAwait, type ModuleFunction, type Shape } from './compile/function.ts';
import { defaultVariableOf, type ImportEntry, type Outline, readOutline } from './compile/outline.ts';
import { syntaxErrorIn } from './compile/syntax-errors.ts';
import { isPlainlyAssigned, mayChange } from './compile/variables.ts';
import { type Binding, type Resolution, resolveImport } from './link/bindings.ts';
import type { Edge, LocalFile, SourceModule } from './link/modules.ts';
import { commonJsValuesOf, createImport, type Links } from './scope.ts';

const UNDECLARED = Symbol('undeclared');

/** One instance of an ES module. Its imports are plain constants wherever that gives what a live binding would. */
export class EsModule implements SourceModule {
  readonly kind = 'source';
  readonly file: LocalFile;
  readonly outline: Outline;
  readonly compiled: Compiled | undefined;
  readonly hasTopLevelAwait: boolean;
  readonly commonJs: { exports: unknown } | undefined;
  readonly initialExports: unknown;
  readonly edges: Map<string, Edge> = new Map();
  status: SourceModule['status'] = 'new';

  readonly #links: Links;
  readonly #shape: Shape;
  /** Its function for the usual case, in which no import is live. */
  readonly #plain: ModuleFunction;
  readonly #commonJsValues: unknown[];
  #getters: Map<string, () => unknown> | undefined;
  #hoisted: { steps: Generator | AsyncGenerator; ready: unknown } | undefined;

  constructor(file: LocalFile, code: string, links: Links, compiled?: Compiled) {
    this.file = file;
    this.compiled = compiled;
    this.#links = links;
    // Bun gives these names to every file.
    const hasCommonJsNames = compiled !== undefined || 'bun' in process.versions;
    try {
      this.outline = readOutline(code);
      this.hasTopLevelAwait = hasTopLevelAwait(this.outline);
      const exported = [...new Set(this.outline.exports.values())].filter((entry) => typeof entry === 'string');
      const fixed = [...this.outline.imports.keys()];
      this.#shape = { exported, fixed, live: [], isAsync: this.hasTopLevelAwait, pauses: false, hasCommonJsNames };
      this.#plain = compileModule(this.outline, this.#shape, file.filePath);
    } catch (error) {
      throw syntaxErrorIn(code, file.filePath, error as Error);
    }
    const instance = hasCommonJsNames ? links.createInstance() : undefined;
    const hasExports = this.outline.exports.size + this.outline.stars.length > 0;
    this.#commonJsValues = instance ? commonJsValuesOf(instance, links) : [];
    this.commonJs = !hasExports && compiled?.usesCommonJs?.() ? instance : undefined;
    this.initialExports = this.commonJs?.exports;
  }

  read(variable: string): unknown {
    if (!this.#getters) this.hoist();
    return this.#getters?.get(variable)?.();
  }

  isConstant(variable: string): boolean {
    return this.status === 'finished' && !mayChange(this.outline, variable);
  }

  hoist(): unknown {
    if (!this.#getters) {
      const steps = this.#start(this.#shape.fixed, true) as Generator;
      this.#hoisted = { steps, ready: steps.next() };
    }
    return this.#hoisted?.ready;
  }

  run(): unknown {
    if (this.#hoisted) return this.#hoisted.steps.next();
    const live = this.#shape.fixed.filter((variable) => {
      const resolution = this.#resolve(variable);
      return typeof resolution === 'string' ? resolution === 'pending' : !resolution.isConstant();
    });
    return this.#start(live, false);
  }

  #start(live: string[], pauses: boolean): unknown {
    const { outline } = this;
    const fixed = this.#shape.fixed.filter((variable) => !live.includes(variable));
    const isPlain = live.length === 0 && !pauses;
    const outer = isPlain
      ? this.#plain
      : compileModule(outline, { ...this.#shape, fixed, live, pauses }, this.file.filePath);
    const bridge: Bridge = {
      values: fixed.map((variable) => this.#readerOf(variable)()),
      scope: this.#createScope(live, (index, value) => bridge.setters?.[index]?.(value)),
      undeclared: UNDECLARED,
      declare: (getters) => this.#declare(getters),
    };
    return outer(createImport(this.file, this.#links), bridge, ...this.#commonJsValues).call(this.initialExports);
  }

  #declare(getters: (() => unknown)[]): void {
    const { outline, file } = this;
    const byVariable = new Map(getters.map((get, index) => [this.#shape.exported[index] as string, get]));
    this.#getters = byVariable;
    const nameless = defaultVariableOf(outline);
    const getDefault = byVariable.get(nameless);
    if (getDefault) byVariable.set(nameless, () => readDefault(getDefault, nameless));

    for (const [variable, offset] of outline.listed) {
      // The getter of a variable that is declared, and not yet initialized, throws.
      if (attempt(() => byVariable.get(variable)?.()) !== UNDECLARED) continue;
      const details = { ...positionAt(outline.body, offset), fix: 'Declare it, or correct the name.' };
      throw failure('PARSE', file.filePath, `"${variable}" is exported, but not declared.`, details);
    }
  }

  #resolve(variable: string): Resolution {
    return resolveImport(this, this.outline.imports.get(variable) as ImportEntry);
  }

  #readerOf(variable: string): () => unknown {
    let binding: Binding | undefined;
    return () => {
      const resolution = binding ?? this.#resolve(variable);
      if (resolution === 'pending') throw new ReferenceError(`Cannot access '${variable}' before initialization`);
      // Any other name that does not resolve is a type.
      if (typeof resolution === 'string') return undefined;
      binding = resolution;
      return binding.read(true);
    };
  }

  #createScope(live: string[], setOuter: (index: number, value: unknown) => void): object {
    const unscopables = Object.create(null);
    const scope = Object.create(null, { [Symbol.unscopables]: { value: unscopables } });
    for (const [index, variable] of live.entries()) {
      const get = this.#readerOf(variable);
      Object.defineProperty(scope, variable, { get, set: refuseAssignment });
      if (isPlainlyAssigned(this.outline, variable)) continue;
      // A call would get the scope as `this`. So each look-up updates a variable outside the `with`, and goes on to it.
      Object.defineProperty(unscopables, variable, {
        get() {
          setOuter(index, get());
          return true;
        },
      });
    }
    return scope;
  }
}

function refuseAssignment(): never {
  throw new TypeError('Assignment to constant variable.');
}

/** Hides our variable from errors, and from the name of an anonymous function or class. */
function readDefault(get: () => unknown, variable: string): unknown {
  let value: unknown;
  try {
    value = get();
  } catch {
    throw new ReferenceError("Cannot access 'default' before initialization");
  }
  const isNameless = typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'name')?.value === variable;
  if (isNameless) Reflect.defineProperty(value as object, 'name', { value: 'default' });
  return value;
}
