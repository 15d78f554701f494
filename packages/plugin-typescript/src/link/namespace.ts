import { attempt } from '@proloader/common/attempt';

export type Getters = Map<string, () => unknown>;

const createTagged = (): Record<string, unknown> => Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } });

/** A module's exports as tsc writes them for CommonJS. */
export function createExportsObject(getters: Getters): object {
  const exports = createTagged();
  for (const [name, get] of getters)
    Object.defineProperty(exports, name, { enumerable: true, configurable: true, get });
  return getters.has('__esModule') ? exports : Object.defineProperty(exports, '__esModule', { value: true });
}

/** A module namespace object. Only a proxy can have data properties that are live and cannot be set. */
export function createNamespace(getters: Getters): object {
  const target = createTagged();
  // `console.log` shows the target.
  for (const [name, get] of getters) target[name] = attempt(get);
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
