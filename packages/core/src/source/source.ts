// Tells a file's format, reads or runs the file, and makes a layer of it.
import { basename, extname } from 'node:path';
import { extensionsOf, formatOfExtension, longestExtension } from '@proloader/common/formats';
import { holdsPackageKey } from '@proloader/common/paths';
import { isModuleNamespace, isObject } from '@proloader/common/values';
import { fault, pluginNameFor } from '../base/errors.ts';
import { copy } from '../base/members.ts';
import { startingAt } from '../base/provenance.ts';
import { settle, share, type Task } from '../base/task.ts';
import { readData } from '../read/data.ts';
import { realPathOf } from '../read/disk.ts';
import { readText } from '../read/text.ts';
import type { Entry, Run } from '../run/engine.ts';
import type { Layer, LayerKind } from '../types/config.ts';
import type { Format, Load, Request, Source } from '../types/load.ts';
import type { Plugin } from '../types/plugin.ts';

export const engine = (): typeof import('../run/engine.ts') => require('../run/engine.ts');

export const isData = ({ kind }: Format): boolean => kind !== 'code';

/** False for a plugin that at most adds a `require` hook for its files. */
const readsItself = ({ parse, evaluate, compiler }: Plugin): boolean => Boolean(parse || evaluate || compiler);

/** The longest known extension. A name such as `donut.config`, or an extra `.donutrc.local`, has none. */
export function extensionOf(filePath: string, { extensions, stems, extraNames }: Request): string {
  const name = basename(filePath);
  if (stems.some((stem) => basename(stem) === name)) return '';
  const last = extname(name).toLowerCase();
  return longestExtension(name, extensions) ?? (extraNames.includes(name) && !pluginNameFor(last) ? '' : last);
}

function formatOf(filePath: string, request: Request): Format {
  if (holdsPackageKey(filePath, request)) return { kind: 'manifest', extension: extname(filePath).toLowerCase() };
  const extension = extensionOf(filePath, request);
  const plugin = request.plugins.findLast(
    (candidate) => (readsItself(candidate) || candidate.register) && extensionsOf(candidate).includes(extension),
  );
  if (plugin) return { kind: plugin.parse ? 'data' : 'code', extension, plugin };
  if (formatOfExtension(extension) === 'javascript') return { kind: 'code', extension };
  if (extension === '' || extension === '.json') return { kind: 'data', extension };

  // The host has a hook for it already, or a plugin that names no extensions may be about to add one.
  const mayGetHook =
    !pluginNameFor(extension) && request.plugins.some(({ register, extensions }) => register && !extensions);
  return { kind: extension in engine().requireHooks() || mayGetHook ? 'code' : 'data', extension };
}

/** True for an ES module, also one that was compiled to CommonJS. */
function isModule(exported: unknown): exported is Record<string, unknown> {
  return isModuleNamespace(exported) || (isObject(exported) && exported.__esModule === true);
}

/** The default export of a module that has one. Anything else is returned as it is. */
export function defaultOf(exported: unknown): unknown {
  return isModule(exported) && 'default' in exported ? exported.default : exported;
}

/** It is made when code first needs it. */
function runOf(load: Load): Run {
  load.memory.run ??= new (engine().Run)({ ...load, pluginFor: (filePath) => formatOf(filePath, load).plugin });
  return load.memory.run as Run;
}

export function emptySource(filePath: string, realPath: string, load: Load): Source {
  const format = formatOf(filePath, load);
  return { realPath, format, raw: undefined, value: undefined, isEmpty: true, dependencies: new Set([realPath]) };
}

/** A file's default export, else its module. Undefined for a file with no content. */
function* exportOf(entry: Entry, load: Load): Task<unknown> {
  const content = readText(entry.filePath);
  if (content.text.trim() === '') return undefined;
  const exported = yield* runOf(load).runConfig(entry, content);
  return yield* runOf(load).awaitValue(entry, 'its export', () => defaultOf(exported));
}

function* createSource(filePath: string, realPath: string, load: Load): Task<Source> {
  const source = emptySource(filePath, realPath, load);
  const { format, dependencies } = source;
  const configPath = load.realPaths[0] as string;
  const entry = { filePath, realPath, configPath, sync: load.sync, dependencies, plugin: format.plugin };
  if (load.dataOnly && !isData(format)) {
    const message = `Cannot load ${filePath}: it would have to run as code, and only data is allowed here (dataOnly).\nWrite it in a data format such as JSON.`;
    throw fault('UNTRUSTED', message, { filePath });
  }
  for (const plugin of load.plugins) {
    if (!plugin.register) continue;
    const hasLost = format.plugin && plugin !== format.plugin && readsItself(format.plugin);
    if (hasLost && extensionsOf(plugin).includes(format.extension)) continue;
    yield* settle(plugin.register(filePath), `the register hook of ${plugin.name}`, filePath);
  }

  if (isData(format)) Object.assign(source, readData(filePath, format, load));
  else source.raw = yield* exportOf(entry, load);

  for (const plugin of load.plugins) {
    if (!plugin.transform || source.raw === undefined) continue;
    const result = yield* settle(plugin.transform(source.raw), `the transform hook of ${plugin.name}`, filePath);
    // The hook may have changed the data in place.
    Object.assign(source, { copy: undefined }, result !== undefined && { raw: result });
  }

  const { raw } = source;
  source.isEmpty = raw === undefined || (!isData(format) && isModule(raw));
  if (typeof raw === 'function') {
    const wait = (produce: () => unknown): Task<unknown> =>
      runOf(load).awaitValue(entry, 'its factory function', produce);
    const result = yield* wait(() => raw(load.context));
    // The `import()` of CommonJS that was compiled from an ES module gives one module inside another.
    source.value = isModule(result) ? yield* wait(() => defaultOf(defaultOf(result))) : result;
  } else if (!source.isEmpty) source.value = raw;
  return source;
}

/** Reads or runs a file, unless the load or its loader has done so. */
export function* readSource(filePath: string, load: Load): Task<Source> {
  const { underWay } = load.memory;
  const sources = (load.sourceCache ?? load.memory.sources) as Map<string, Source>;
  load.observe?.(filePath);
  const realPath = realPathOf(filePath);
  load.realPaths.push(realPath);
  if (!sources.has(realPath)) {
    const source = yield* share(underWay, realPath, load.sync, () => createSource(filePath, realPath, load));
    // A sync call may have overtaken this one.
    if (!sources.has(realPath)) sources.set(realPath, source);
  }
  return sources.get(realPath) as Source;
}

export function toLayer(kind: LayerKind, filePath: string, value: unknown, source: Source, load: Load): Layer {
  load.sources.set(filePath, source);
  return startingAt((source.format.kind === 'manifest' && load.packageKey) || [], { kind, filePath, value });
}

/** The file in which a layer is written. Options and variables have none. */
export function sourceOf({ name, filePath }: Layer, load: Load): Source | undefined {
  return name !== undefined || filePath === undefined ? undefined : load.sources.get(filePath);
}

export function isFromData(layer: Layer, load: Load): boolean {
  const source = sourceOf(layer, load);
  return source !== undefined && isData(source.format);
}

export function addDependencies(layer: Layer, load: Load): void {
  const { filePath = '' } = layer;
  const { realPath, dependencies } = sourceOf(layer, load) as Source;
  // Where the system ignores case, the real path may be another spelling of the same one.
  if (filePath.toLowerCase() !== realPath.toLowerCase()) load.dependencies.add(filePath);
  for (const dependency of dependencies) load.dependencies.add(dependency);
}

/** What a layer merges to where it is the only one. A config that is an array is returned as it is. */
export function valueOfOnly(layer: Layer, load: Load): unknown {
  if (Array.isArray(layer.value)) return layer.value;
  const source = sourceOf(layer, load);
  if (!source?.copy || source.value !== layer.value) return copy(layer.value);
  const value = source.copy;
  source.copy = undefined;
  return value;
}
