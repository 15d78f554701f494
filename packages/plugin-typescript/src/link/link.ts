import type { ImportEntry } from '../syntax/declarations.ts';
import { type Task, wait } from '../task.ts';
import { type Binding, resolveImport } from './bindings.ts';
import type { SourceModule } from './modules.ts';
import { refuseUnresolved } from './unresolved.ts';

function readerOf(module: SourceModule, variable: string, entry: ImportEntry): () => unknown {
  let binding: Binding | undefined;
  return () => {
    const resolution = binding ?? resolveImport(module, entry);
    if (resolution === 'pending') throw new ReferenceError(`Cannot access '${variable}' before initialization`);
    // Any other name that does not resolve is a type.
    if (typeof resolution === 'string') return undefined;
    binding = resolution;
    return binding.read();
  };
}

/** Fills the object in whose `with` statement the module's code runs. */
function bindImports(module: SourceModule): void {
  const { bridge, compiled } = module;
  const unscopables = Object.create(null);
  bridge.imports = Object.create(null, { [Symbol.unscopables]: { value: unscopables } });
  for (const [variable, entry] of compiled.imports) {
    const get = readerOf(module, variable, entry);
    Object.defineProperty(bridge.imports, variable, {
      get,
      set() {
        throw new TypeError('Assignment to constant variable.');
      },
    });
    if (!compiled.called.has(variable)) continue;
    // A call would get the object as `this`. So each look-up updates a variable outside the `with`, and goes on to it.
    Object.defineProperty(unscopables, variable, {
      get() {
        bridge.setters?.[variable]?.(get());
        return true;
      },
    });
  }
}

/** Throws for a name that a module imports, or exports again, and that does not exist. */
export function checkImports(module: SourceModule): void {
  const { imports, exports } = module.compiled;
  for (const entry of new Set([...imports.values(), ...exports.values()])) {
    if (typeof entry === 'string') continue;
    const resolution = resolveImport(module, entry);
    if (typeof resolution === 'string' ? resolution === 'pending' : !resolution.isAbsent) continue;
    refuseUnresolved(module, entry, resolution);
  }
}

/** Creates the variables of modules whose edges are known, and connects their imports. It runs none of their code. */
export function* link(modules: SourceModule[]): Task<void> {
  for (const module of modules) checkImports(module);
  for (const module of modules) {
    if (module.started) continue;
    bindImports(module);
    module.started = module.compiled.start(module.bridge, module.commonJsValues);
  }
  const waits = modules.flatMap(({ started }) => started?.ready ?? []);
  if (waits.length > 0) yield* wait(Promise.all(waits));
}
