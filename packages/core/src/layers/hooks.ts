// Calls the hooks that plugins have for one result.
import { isProxy } from 'node:util/types';
import { MAX_DATA_BYTES } from '@proloader/common/limits';
import { isContainer, isObject, isPlainObject } from '@proloader/common/values';
import { describeSetting, fault, hasProloadCode, ProloadError, warn } from '../base/errors.ts';
import { copyMember, keysOf, without } from '../base/members.ts';
import { startOf } from '../base/provenance.ts';
import { settle, type Task } from '../base/task.ts';
import { failIfKept } from '../merge/unresolved.ts';
import { isFile, isNullDevice, isPipe } from '../read/disk.ts';
import { readBytes, readTextUpTo } from '../read/text.ts';
import { refuseOutside, refusePlanted } from '../read/trust.ts';
import { directoriesOf } from '../search/find.ts';
import { isFromData } from '../source/source.ts';
import type { KeyPath, Layer } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import type { LoadHost, Plugin, PrepareContext } from '../types/plugin.ts';

function directoriesAround({ places, filePath, root, baseDirectory }: Load): string[] {
  const isSearched = places.length > 0 && filePath === undefined;
  const all = [...(isSearched ? [] : [root]), ...places.flatMap(directoriesOf), baseDirectory];
  return all.filter((directory, index) => index === all.lastIndexOf(directory));
}

function createHost(load: Load, dependencies: Set<string>): LoadHost {
  const { namespace, sync, dataOnly = false, schema, renamedKeys = [], found } = load;
  const observe = (path: string): void => load.observe?.(path);
  function checkTrust(filePath: string, isCallers = false): void {
    refuseOutside(filePath, load, isCallers);
    if (!isCallers) refusePlanted(filePath, directoriesAround(load), load.start, load);
  }
  return {
    namespace,
    cwd: load.baseDirectory,
    dataOnly,
    sync,
    schema,
    configDirectories: found ? directoriesOf(found) : [],
    get directories() {
      return directoriesAround(load);
    },
    scope: load.memory.scopes.plugins,
    renamedKeys,
    observe,
    warn: (warning) => warn(load, warning),
    note: (note) => void load.report.notes.push(note),
    readText(filePath) {
      observe(filePath);
      if (!isFile(filePath)) return undefined;
      checkTrust(filePath);
      return readTextUpTo(MAX_DATA_BYTES, filePath).text;
    },
    readBytes(filePath, options) {
      const waits = !dataOnly && isPipe(filePath);
      // Each read changes a pipe's times, so a watcher that followed it would never rest.
      if (!waits) observe(filePath);
      if (!isFile(filePath)) return undefined;
      if (isNullDevice(filePath)) return new Uint8Array();
      checkTrust(filePath, options?.isCallers);
      if (!waits) dependencies.add(filePath);
      return readBytes(filePath, MAX_DATA_BYTES, waits);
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

/** Plugins do not import core, so an error with one of its codes becomes one of its own. */
function adopt(error: unknown, filePath?: string): unknown {
  if (error instanceof ProloadError || !hasProloadCode(error)) return error;
  return new ProloadError({ filePath, ...(error as object), message: (error as Error).message, cause: error });
}

function* callHook<T>(hook: string, plugin: Plugin, call: () => T, filePath?: string): Task<Awaited<T>> {
  try {
    return yield* settle(call(), `the ${hook} hook of ${plugin.name}`, filePath);
  } catch (error) {
    throw adopt(error, filePath);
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

export function* announce(hook: 'beforeLoad' | 'beforeCascade', load: Load): Task<void> {
  for (const plugin of load.plugins) {
    if (plugin[hook]) yield* callHook(hook, plugin, () => plugin[hook]?.(hooksOf(load).host));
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
      throw wrongResult('prepare', plugin, `a config or undefined, not ${describeSetting(result)}`, filePath);
    }
    value = result;
  }
  return value;
}

/** `lower` gives what the layers merge to so far. The name of a preset becomes `undefined` where a plugin omits it. */
export function* prepareLayer(layer: Layer, lower: () => unknown, load: Load): Task<Layer> {
  const { filePath } = layer;
  let { value } = layer;
  const omitted: KeyPath[] = [];
  for (const plugin of load.plugins) {
    if (!plugin.prepareLayer || filePath === undefined) continue;
    const context = {
      filePath,
      keyPath: startOf(layer),
      isData: isFromData(layer, load),
      lower,
      omit: (keys: KeyPath) => void omitted.push(keys),
      failIfKept(keys: KeyPath, error: Error): void {
        // The name of a preset is used at once.
        if (keys.length === 0) throw error;
        failIfKept(layer, keys, adopt(error, filePath), load);
      },
    };
    const call = (): unknown => plugin.prepareLayer?.(value, context, hooksOf(load).host);
    const result = yield* callHook('prepareLayer', plugin, call, filePath);
    if (result === undefined) continue;
    if (result === null || typeof result !== typeof value) {
      throw wrongResult('prepareLayer', plugin, `the type that it was given, not ${describeSetting(result)}`, filePath);
    }
    value = result;
  }
  const dropped = omitted.filter((keys) => typeof keys.at(-1) === 'number');
  const rest = omitted[0]?.length === 0 ? undefined : without(value, omitted);
  return { ...layer, value: rest, ...(dropped.length > 0 && { provenance: { ...layer.provenance, dropped } }) };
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
    for (const { kind, name, filePath, line, column, suggestion, sets, value, error } of added) {
      const details = Object.entries({ filePath, line, column, suggestion, provenance: sets && { sets } });
      const layer: Layer = {
        kind: kind === 'flag' ? kind : 'variable',
        name,
        ...Object.fromEntries(details.filter(([, detail]) => detail)),
        value,
      };
      if (error) failIfKept(layer, sets ?? [], adopt(error), load);
      add(layer);
    }
  }
}
