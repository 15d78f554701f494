// A resolve hook runs in a thread of its own here, and stays. It cannot ask the main thread, which may be waiting for it.
import { fault } from '../../errors/error.ts';
import { moduleSystem } from '../../support/node-internals.ts';
import { admit } from '../modules/graph.ts';
import { createLocalModule } from '../modules/local-module.ts';
import { type ResolveHook, registry } from '../modules/registry.ts';
import { pin } from '../modules/unit.ts';
import { resolveStep, type Sighting } from '../modules/versioned-url.ts';

/** With the version that the thread chose for a file that its unit did not have. */
type Report = Sighting & { token?: string; text?: string };

// From text, because a bundled core has no file of its own to name.
const SOURCE = `
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { receiveMessageOnPort } from 'node:worker_threads';
let port, routes;

function report(sighting) {
  const { unit, parentPath, filePath } = sighting;
  let { token } = routes.get(unit + ' ' + filePath) ?? {};
  let text;
  if (filePath && token === undefined) {
    try {
      text = readFileSync(filePath, 'utf8');
    } catch {
      return undefined;
    }
    // The plain URL may have been used before, also where no hook saw it.
    const parent = routes.get(unit + ' ' + parentPath);
    token = routes.has(filePath) || parent.token || parent.isIsolated ? unit : '';
    routes.set(unit + ' ' + filePath, { token, isOpen: true });
    if (!token) routes.set(filePath, { unit });
  }
  port.postMessage({ ...sighting, token, text });
  return token;
}

export function initialize(data) {
  ({ port, routes } = data);
  port.on('message', (message) => routes.set(...message)).unref();
  // Node now warns of a package with no "type" from this thread, out of the reach of runtime/warnings.ts.
  const { emitWarning } = process;
  process.emitWarning = (warning, ...rest) => {
    const url = /^Module type of (file:\\S+)/.exec(warning)?.[1];
    if (!url || !(url.includes('proloader=') || routes.has(fileURLToPath(url)))) emitWarning(warning, ...rest);
  };
}

export async function resolve(specifier, context, next) {
  for (let received; (received = receiveMessageOnPort(port)); ) routes.set(...received.message);
  const step = resolveStep({ routes, report, toPath: fileURLToPath }, specifier, context.parentURL);
  const resolved = await next(step.next().value, context);
  return { ...resolved, url: step.next(resolved.url).value };
}`;

/** Takes over the thread's choice. The file is loading already, so the thread reports its imports too. */
function adopt({ unit, filePath, token, text }: Report): void {
  const scope = registry().reported.get(unit);
  if (!scope || filePath === undefined || token === undefined || text === undefined) return;
  const known = scope.modules.get(filePath);
  if (known?.token === token) return;
  const module = known?.commonJs ? known : pin(createLocalModule(filePath, text), scope);
  Object.assign(module, { isScanned: true, isOpen: true, importsLater: true });
  admit(module, token, scope);
}

export function registerInHooksThread(follow: (sighting: Sighting) => void, configPath: string): ResolveHook {
  if (process.permission?.has('worker') === false) {
    const message = `Cannot load ${configPath}: this version of Node follows its imports in a thread, which the permission model forbids.\nStart Node with --allow-worker, or use Node 22.15 or later.`;
    throw fault('INVALID', message, { filePath: configPath });
  }
  const { MessageChannel, receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  const { port1: here, port2: port } = new MessageChannel();
  const url = `data:text/javascript,${encodeURIComponent(`const resolveStep = ${resolveStep};${SOURCE}`)}`;
  moduleSystem().register(url, { data: { port, routes: registry().routes }, transferList: [port] });

  function receive(report: Report): void {
    adopt(report);
    follow(report);
  }
  here.on('message', receive).unref();
  return {
    send: (key, route) => here.postMessage([key, route]),
    flush() {
      for (let received = receiveMessageOnPort(here); received; received = receiveMessageOnPort(here))
        receive(received.message);
    },
  };
}
