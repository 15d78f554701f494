// Calls the hooks that plugins have for one result.
import { isProxy } from 'node:util/types';
import { MAX_DATA_BYTES } from '@proloader/common/limits';
import { isContainer, isObject, isPlainObject } from '@proloader/common/values';
import { describeValue, fault, hasProloadCode, ProloadError, warn } from '../base/errors.ts';
import { copyMember, keysOf } from '../base/members.ts';
import { startOf } from '../base/provenance.ts';
import { settle, type Task } from '../base/task.ts';
import { isFile, isPipe } from '../read/disk.ts';
import { readBytes, readTextUpTo } from '../read/text.ts';
import { directoriesOf } from '../search/find.ts';
import { isFromData } from '../source/source.ts';
import type { Layer } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import type { LoadHost, Plugin, PrepareContext } from '../types/plugin.ts';

function createHost(load: Load, dependencies: Set<string>): LoadHost {
  const { namespace, dataOnly = false, schema, renamedKeys = [], found } = load;
  const observe = (path: string): void => load.observe?.(path);
  return {
    namespace,
    cwd: load.baseDirectory,
    dataOnly,
    schema,
    configDirectories: found ? directoriesOf(found) : [],
    renamedKeys,
    observe,
    warn: (warning) => warn(load, warning),
    note: (note) => void load.report.notes.push(note),
    readText(filePath) {
      observe(filePath);
      return isFile(filePath) ? readTextUpTo(MAX_DATA_BYTES, filePath).text : undefined;
    },
    readBytes(filePath) {
      // Each read changes a pipe's times, so a watcher that followed it would never rest.
      if (!dataOnly && isPipe(filePath)) return readBytes(filePath, MAX_DATA_BYTES, true);
      observe(filePath);
      if (!isFile(filePath)) return undefined;
      dependencies.add(filePath);
      return readBytes(filePath, MAX_DATA_BYTES);
    },
    addDependency(filePath) {
      observe(filePath);
      dependencies.add(filePath);
    },
  };
}

function hooksOf(load: Load): NonNullable<Load['hooks']> {
  if (load.hooks) return load.hooks;
  const dependencies = new Set<string>();
  load.hooks = { host: createHost(load, dependencies), dependencies, drafts: new Map() };
  return load.hooks;
}

function* callHook<T>(hook: string, plugin: Plugin, call: () => T, filePath?: string): Task<Awaited<T>> {
  try {
    return yield* settle(call(), `the ${hook} hook of ${plugin.name}`, filePath);
  } catch (cause) {
    if (cause instanceof ProloadError || !hasProloadCode(cause)) throw cause;
    throw new ProloadError({ filePath, ...(cause as object), message: (cause as Error).message, cause });
  }
}

function wrongResult(hook: string, plugin: Plugin, expected: string, filePath?: string): ProloadError {
  return fault('INVALID', `The ${hook} hook of ${plugin.name} must return ${expected}.`, { filePath });
}

/**
 * A copy that a hook may change. In code, an array's items keep their identity, as they do in the merge.
 * What files share, their copies share too, through `drafts`.
 */
function draftOf(value: unknown, isData: boolean, drafts: Map<unknown, object>): unknown {
  if (isProxy(value) || !(Array.isArray(value) || isPlainObject(value))) return value;
  const known = drafts.get(value);
  if (known) return known;
  const draft = Array.isArray(value) ? value.slice() : {};
  drafts.set(value, draft).set(draft, draft);
  const copyOf = (member: unknown): unknown => draftOf(member, isData, drafts);
  if (!Array.isArray(draft)) for (const key of keysOf(value)) copyMember(draft, value, key, copyOf);
  else if (isData) for (const [index, item] of draft.entries()) draft[index] = copyOf(item);
  return draft;
}

export function* beforeLoad(load: Load): Task<void> {
  for (const plugin of load.plugins) {
    if (plugin.beforeLoad) yield* callHook('beforeLoad', plugin, () => plugin.beforeLoad?.(hooksOf(load).host));
  }
}

export function* prepare(given: unknown, context: PrepareContext, isData: boolean, load: Load): Task<unknown> {
  const plugins = load.plugins.filter((plugin) => plugin.prepare);
  if (plugins.length === 0 || !(isContainer(given) || typeof given === 'string')) return given;
  const [{ filePath }, { host, drafts }] = [context, hooksOf(load)];
  let value = draftOf(given, isData, drafts);
  for (const plugin of plugins) {
    const result = yield* callHook('prepare', plugin, () => plugin.prepare?.(value, context, host), filePath);
    if (result === undefined) continue;
    if (!isContainer(result) && typeof result !== 'string') {
      throw wrongResult('prepare', plugin, `a config or undefined, not ${describeValue(result)}`, filePath);
    }
    value = result;
  }
  return value;
}

/** `lower` gives what the layers merge to so far. */
export function* prepareLayer(layer: Layer, lower: () => unknown, load: Load): Task<Layer> {
  const { filePath } = layer;
  let { value } = layer;
  for (const plugin of load.plugins) {
    if (!plugin.prepareLayer || filePath === undefined) continue;
    const context = { filePath, keyPath: startOf(layer), isData: isFromData(layer, load), lower };
    const call = (): unknown => plugin.prepareLayer?.(value, context, hooksOf(load).host);
    const result = yield* callHook('prepareLayer', plugin, call, filePath);
    if (result === undefined) continue;
    if (result === null || typeof result !== typeof value) {
      throw wrongResult('prepareLayer', plugin, `the type that it was given, not ${describeValue(result)}`, filePath);
    }
    value = result;
  }
  return { ...layer, value };
}

export function* addLayers(lower: () => unknown, add: (layer: Layer) => void, load: Load): Task<void> {
  for (const plugin of load.plugins) {
    if (!plugin.addLayers) continue;
    const merged = lower();
    const added = (yield* callHook('addLayers', plugin, () => plugin.addLayers?.(merged, hooksOf(load).host))) ?? [];
    if (!Array.isArray(added) || !added.every((layer) => typeof layer?.name === 'string' && isObject(layer.value))) {
      const expected = 'an array of layers, each with a string as "name" and an object as "value"';
      throw wrongResult('addLayers', plugin, expected);
    }
    for (const { name, filePath, line, column, suggestion, sets, value } of added) {
      const details = Object.entries({ filePath, line, column, suggestion, provenance: sets && { sets } });
      add({ kind: 'variable', name, ...Object.fromEntries(details.filter(([, detail]) => detail)), value });
    }
  }
}
