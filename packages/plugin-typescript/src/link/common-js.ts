// What an `import` sees of CommonJS.
import { type Interop, importKindOf } from '../resolve/interop.ts';
import type { Edge, Module } from './modules.ts';
import { createExportsObject, type Getters } from './namespace.ts';

type View = { exports: unknown; namespace: object };

const views = new WeakMap<Module, Partial<Record<Interop, View>>>();

/** TypeScript takes the `default` of a module that was compiled from an ES module, where Node takes all its exports. */
export function defaultOf(exports: unknown, interop: Interop): unknown {
  const object = Object(exports);
  if (interop === 'node' || !object.__esModule) return exports;
  return interop === 'transpiled' || 'default' in object ? object.default : exports;
}

export function namesOf(exports: unknown): string[] {
  if (Object(exports) !== exports || Array.isArray(exports)) return [];
  return Object.keys(exports as object).filter((name) => name !== 'default' && name !== '__esModule');
}

const isBuiltInPrototype = (object: object): boolean => object === Object.prototype || object === Function.prototype;

function createView(exports: unknown, interop: Interop): object {
  const object = Object(exports);
  const isCompiled = interop !== 'node' && object.__esModule;
  const names = isCompiled && !('default' in object) ? namesOf(exports) : [...namesOf(exports), 'default'];
  const getters: Getters = new Map();
  for (const name of importKindOf(interop) === 'require' ? names : names.sort()) {
    getters.set(name, () => (name === 'default' ? defaultOf(exports, interop) : object[name]));
  }
  const namespace = createExportsObject(getters);
  // Without `esModuleInterop`, `import *` is `module.exports` itself, so its hidden and inherited members count too.
  for (
    let owner = object === exports ? object : null;
    owner && !isBuiltInPrototype(owner);
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (name in namespace || name === 'constructor') continue;
      const isInherited = owner !== object;
      const get = () => (isInherited && typeof object[name] === 'function' ? object[name].bind(object) : object[name]);
      Object.defineProperty(namespace, name, { get });
    }
  }
  return namespace;
}

export function commonJsNamespaceOf(exports: unknown, { target, interop }: Edge): object {
  const known = views.get(target) ?? {};
  let view = known[interop];
  if (!view || view.exports !== exports) view = { exports, namespace: createView(exports, interop) };
  views.set(target, { ...known, [interop]: view });
  return view.namespace;
}
