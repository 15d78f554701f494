// The objects that show a module's exports.

import { importKindOf } from '@proloader/common/formats';
import type { Interop } from '../../types/compiler.ts';
import type { Loaded } from './modules.ts';

export type Getters = Map<string, () => unknown>;

// V8 keeps the result of `Object.create(null)` as a hash table, which is slower to read.
const createTagged = (): Record<string, unknown> =>
  Object.defineProperty(Object.setPrototypeOf({}, null), Symbol.toStringTag, { value: 'Module' });

function withGetters(getters: Getters): object {
  const object = createTagged();
  for (const [name, get] of getters) Object.defineProperty(object, name, { enumerable: true, configurable: true, get });
  return object;
}

/** A module's exports as tsc writes them for CommonJS. */
export function createExportsObject(getters: Getters): object {
  const exports = withGetters(getters);
  return getters.has('__esModule') ? exports : Object.defineProperty(exports, '__esModule', { value: true });
}

/** A namespace that is as quick to read as a real one. Unlike that, it is frozen, and has a getter for what can change. */
export function createFrozenNamespace(getters: Getters, constants: Set<string>, keep: (made: object) => void): object {
  const namespace = createTagged();
  // An export may be this very namespace.
  keep(namespace);
  for (const [name, get] of getters) {
    Object.defineProperty(namespace, name, { enumerable: true, ...(constants.has(name) ? { value: get() } : { get }) });
  }
  return Object.freeze(namespace);
}

/** A module namespace object. Only a proxy can have data properties that are live and cannot be set. */
export function createNamespace(getters: Getters): object {
  const target = createTagged();
  for (const name of getters.keys()) target[name] = undefined;
  function refreshed(key: string | symbol): object {
    const get = getters.get(key as string);
    if (get) target[key as string] = get();
    return target;
  }
  return new Proxy(Object.seal(target), {
    get: (_, key) => Reflect.get(refreshed(key), key),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(refreshed(key), key),
    ownKeys: () => [...getters.keys(), Symbol.toStringTag],
    set: () => false,
    defineProperty(_, key, descriptor) {
      const value = Reflect.get(refreshed(key), key);
      const changes = descriptor.writable === false || ('value' in descriptor && !Object.is(descriptor.value, value));
      return !(changes && typeof key === 'string') && Reflect.defineProperty(target, key, descriptor);
    },
  });
}

/** The default import of CommonJS or JSON. */
export function defaultImportOf({ exports, format }: Loaded, interop: Interop): unknown {
  const object = Object(exports);
  if (interop === 'node' || format === 'json' || !object.__esModule) return exports;
  return interop === 'transpiled' || 'default' in object ? object.default : exports;
}

/** The names that `import *` and `export *` get, apart from `default`. */
export function namesOf({ exports, format, namespace }: Loaded, interop: Interop): string[] {
  const byNode = format === 'module' ? exports : interop === 'node' && namespace;
  if (byNode) return Object.keys(byNode).filter((name) => name !== 'default');
  if (Object(exports) !== exports || Array.isArray(exports) || (format === 'json' && interop === 'node')) return [];
  const names = Object.keys(exports as object).filter((name) => name !== 'default' && name !== '__esModule');
  return interop === 'node' && Object.hasOwn(exports as object, '__esModule') ? [...names, '__esModule'] : names;
}

/** Without `esModuleInterop`, `import *` is `module.exports` itself, so its hidden and inherited members count too. */
function addHiddenMembers(view: object, exports: Record<string, unknown>): void {
  const isBuiltIn = (owner: unknown): boolean => owner === Object.prototype || owner === Function.prototype;
  for (let owner = exports; owner && !isBuiltIn(owner); owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (name in view || name === 'constructor') continue;
      const isInherited = owner !== exports;
      function get(): unknown {
        const value = exports[name];
        return isInherited && typeof value === 'function' ? value.bind(exports) : value;
      }
      Object.defineProperty(view, name, { get });
    }
  }
}

/** What `import *` gives for CommonJS or JSON. */
export function createCommonJsView(loaded: Loaded, interop: Interop): object {
  const exports = Object(loaded.exports);
  const lacksDefault = interop !== 'node' && exports.__esModule && !('default' in exports);
  const names = [...namesOf(loaded, interop), ...(lacksDefault ? [] : ['default'])];
  const getters: Getters = new Map();
  for (const name of importKindOf(interop) === 'require' ? names : names.sort()) {
    getters.set(name, name === 'default' ? () => defaultImportOf(loaded, interop) : () => exports[name]);
  }
  if (interop === 'node') return withGetters(getters);
  const view = createExportsObject(getters);
  if (exports === loaded.exports) addHiddenMembers(view, exports);
  return view;
}
