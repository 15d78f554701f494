export type Namespace = Record<string, unknown>;

// For each of our namespaces, those that `export *` from it.
const followers = new WeakMap<object, Set<object>>();

export function createNamespace(): Namespace {
  const namespace = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' }, __esModule: { value: true } });
  followers.set(namespace, new Set());
  return namespace;
}

/** `export *`. In a loop of imports the source can gain names later, which are then passed on. */
export function exportAll(target: object, source: object): void {
  followers.get(source)?.add(target);
  const reached = new Set([target]);
  for (const namespace of reached) {
    forward(namespace, source);
    for (const follower of followers.get(namespace) ?? []) reached.add(follower);
  }
}

/** Adds live bindings for the names that `target` lacks. `default` is never passed on. */
function forward(target: object, source: object, names: string[] = Object.keys(source)): void {
  for (const name of names) {
    if (name === 'default' || name in target) continue;
    Object.defineProperty(target, name, { enumerable: true, configurable: true, get: () => Reflect.get(source, name) });
  }
}

/**
 * What an `import` of CommonJS exports sees. TypeScript takes the `default` of a module that was
 * compiled from ESM, where Node takes all of its exports.
 */
export function namespaceOf(exported: unknown, names: string[], asTypeScript: boolean): Namespace {
  const source = Object(exported);
  const namespace = createNamespace();
  namespace.default = asTypeScript && source.__esModule && 'default' in source ? source.default : exported;
  forward(
    namespace,
    source,
    source === exported && !Array.isArray(source) ? [...Object.keys(source), ...names] : names,
  );
  return namespace;
}
