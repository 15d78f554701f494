// The one resolve hook, which leads the imports of a reloaded module to the new versions of its files.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { moduleSystem } from '../runtime/internals.ts';
import { admit } from './graph.ts';
import { link, retain } from './groups.ts';
import { createLocalModule, type LocalModule, lookUp } from './local-module.ts';
import { type ResolveHook, registry, setRoute } from './registry.ts';
import { type Router, route, type Sighting } from './route.ts';

interface ResolveContext {
  parentURL?: string;
  conditions: Iterable<string>;
}
type Resolve = (specifier: string, context: ResolveContext) => { url: string };
type RegisterHooks = (hooks: { resolve(specifier: string, context: ResolveContext, next: Resolve): unknown }) => {
  deregister(): void;
};

function findLoaded(filePath: string): LocalModule | undefined {
  const { current, running } = registry();
  return current.get(filePath) ?? running.map(({ modules }) => modules.get(filePath)).findLast(Boolean);
}

/** Adds an import that only the hook saw to the graph. */
function record({ parentPath, specifier, filePath, token, text }: Sighting): void {
  const { running } = registry();
  const parent = findLoaded(parentPath);
  const watching = running.filter(({ modules, observe }) => observe && modules.has(parentPath));
  const observe = (path: string): void => {
    for (const scope of watching) scope.observe?.(path);
  };
  if (parent) {
    lookUp(parent, { specifier, kind: 'import' }, observe);
    retain(parent.group);
  }
  if (filePath === undefined) return;

  observe(filePath);
  let child = findLoaded(filePath);
  if (text !== undefined && (!child || child.token !== undefined)) child = createLocalModule(filePath, text);
  if (!child) return;
  if (text !== undefined) {
    Object.assign(child, { isScanned: true, isOpen: true, importsLater: true });
    setRoute(filePath, { isOpen: true });
    admit(child, token);
  }
  if (parent) link(parent, child);
  for (const { modules } of running)
    if (modules.has(parentPath) && !modules.has(filePath)) modules.set(filePath, child);
}

function registerInThisThread(registerHooks: RegisterHooks): ResolveHook {
  const { routes } = registry();
  const router: Router = { routes, report: record, toPath: fileURLToPath, readFile: readFileSync };
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      const parentPath = context.parentURL?.startsWith('file:') ? fileURLToPath(context.parentURL) : '';
      const parent = routes.get(parentPath);
      if (!parent || ![...context.conditions].includes('import')) return next(specifier, context);
      if (parent.isOpen) record({ parentPath, specifier });
      const resolved = next(parent.redirects?.[specifier] ?? specifier, context);
      return { ...resolved, url: route(router, parentPath, specifier, resolved.url) };
    },
  });
  return { remove: () => hooks.deregister() };
}

const THREAD_HOOK = `
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { receiveMessageOnPort } from 'node:worker_threads';
let port, router;
export function initialize(data) {
  port = data.port;
  router = { routes: data.routes, report: (sighting) => port.postMessage(sighting), toPath: fileURLToPath, readFile: readFileSync };
  // Node now warns of a package with no "type" from this thread, out of the reach of runtime/warnings.ts.
  const { emitWarning } = process;
  process.emitWarning = (warning, ...rest) => {
    const url = /^Module type of (file:\\S+)/.exec(warning)?.[1];
    if (!url || !router.routes.has(fileURLToPath(url))) emitWarning(warning, ...rest);
  };
}
export async function resolve(specifier, context, next) {
  for (let received; (received = receiveMessageOnPort(port)); ) router.routes.set(...received.message);
  const parentPath = context.parentURL?.startsWith('file:') ? fileURLToPath(context.parentURL) : '';
  const parent = router.routes.get(parentPath);
  if (!parent) return next(specifier, context);
  if (parent.isOpen) router.report({ parentPath, specifier });
  const resolved = await next(parent.redirects?.[specifier] ?? specifier, context);
  return { ...resolved, url: route(router, parentPath, specifier, resolved.url) };
}`;

/** Before Node 22.15, a hook runs in a thread of its own, and stays. */
function registerInHooksThread(): ResolveHook {
  const { MessageChannel, receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  const { port1: here, port2: port } = new MessageChannel();
  // From text, because a bundled core has no file of its own to name.
  const source = `const route = ${route};${THREAD_HOOK}`;
  const data = { port, routes: registry().routes };
  moduleSystem().register(`data:text/javascript,${encodeURIComponent(source)}`, { data, transferList: [port] });
  here.on('message', record).unref();
  return {
    send: (filePath, changed) => here.postMessage([filePath, changed]),
    flush() {
      for (let received = receiveMessageOnPort(here); received; received = receiveMessageOnPort(here))
        record(received.message);
    },
  };
}

export function registerHook(): ResolveHook {
  const { registerHooks } = moduleSystem() as { registerHooks?: RegisterHooks };
  return registerHooks ? registerInThisThread(registerHooks) : registerInHooksThread();
}
