// Lays out the layers of one result. It is the entry of a lazy file, which a load of one layer never needs.
import { isProxy } from 'node:util/types';
import { isPlainObject, ownValue, type PlainObject } from '@proloader/common/values';
import { fault, warn } from '../base/errors.ts';
import { isAccessor, keysOf, membersOf, setMember } from '../base/members.ts';
import type { Task } from '../base/task.ts';
import { previewMerge } from '../merge/merge.ts';
import { realPathOf } from '../read/disk.ts';
import { findAbove, findExtraFiles, findGlobal, warnOfShadowed } from '../search/find.ts';
import { sourceOf } from '../source/source.ts';
import type { Layer } from '../types/config.ts';
import type { Found, Load } from '../types/load.ts';
import { warnOfEnvTypo } from './blocks.ts';
import { addLayers, beforeLoad, prepareLayer } from './hooks.ts';
import { applyKeyOptions } from './key-options.ts';
import { openFile, whyEmpty } from './open.ts';
import { expand } from './presets.ts';

export { mergeLayers } from '../merge/merge.ts';
export { resolveSchemaDefaults } from './key-options.ts';

function isAmong(filePath: string, files: Layer[], load: Load): boolean {
  const realPath = realPathOf(filePath);
  return files.some((file) => sourceOf(file, load)?.realPath === realPath);
}

/** The user's config and the project's, without their presets, lowest first. */
function* openConfigs(load: Load): Task<{ configs: Layer[]; places: Found[] }> {
  const configs: Layer[] = [];
  const places: Found[] = [];
  for (let found = load.found; found; found = findAbove(found, load)) {
    configs.unshift(yield* openFile('file', found.filePath, load));
    places.unshift(found);
    if (!load.cascade || ownValue(configs[0]?.value, 'root') === true) break;
  }
  const found = findGlobal(load.found, load);
  if (!found || isAmong(found.filePath, configs, load)) return { configs, places };
  return { configs: [yield* openFile('global', found.filePath, load), ...configs], places: [found, ...places] };
}

function* openExtraFiles(side: 'below' | 'above', configs: Layer[], load: Load): Task<Layer[]> {
  const files: Layer[] = [];
  for (const filePath of findExtraFiles(side, load.found, load)) {
    if (!isAmong(filePath, configs, load)) files.push(yield* openFile('file', filePath, load));
  }
  return files;
}

function reportEmpty(files: Layer[], isError: boolean, load: Load): void {
  for (const file of files.filter(({ value }) => !value)) {
    const { filePath = '' } = file;
    const { reason, hasCode } = whyEmpty(file, load);
    const message = `Cannot find a ${load.namespace} config: ${filePath} ${reason}`;
    if (isError) throw fault('NOT_FOUND', message, { filePath });
    if (hasCode) warn(load, { code: 'NO_EXPORT', message, filePath });
  }
}

/** Leaves out each `undefined`, and each object that holds nothing else, as flags that were not given make them. */
function withoutUnset(overrides: object): object {
  const results = new Map<object, object | undefined>();

  function prune(object: PlainObject): object | undefined {
    if (results.has(object)) return results.get(object);
    results.set(object, object);
    let result: PlainObject | undefined;
    for (const key of keysOf(object).filter((key) => !isAccessor(object, key))) {
      const value = object[key];
      const kept = isPlainObject(value) && !isProxy(value) ? prune(value) : value;
      if (kept !== undefined && Object.is(kept, value)) continue;
      result ??= membersOf(object);
      if (kept === undefined) delete result[key];
      else setMember(result, key, kept);
    }
    if (result) results.set(object, keysOf(result).length > 0 ? result : undefined);
    return results.get(object);
  }

  return prune(overrides as PlainObject) ?? {};
}

/** Fills the report's `layers`, and returns the file that the result is named for. */
export function* collectLayers(load: Load): Task<string | undefined> {
  yield* beforeLoad(load);
  const { configs, places } = yield* openConfigs(load);
  const below = yield* openExtraFiles('below', configs, load);
  const above = yield* openExtraFiles('above', configs, load);
  const project = load.found && configs.at(-1);
  const lower = [...configs.filter((config) => config !== project), ...below];
  const { underVariables, overrides } = yield* expand(lower, project, above, load);

  for (const found of load.onWarning ? places : []) warnOfShadowed(found, load.dependencies, load);
  warnOfEnvTypo(load);
  const top = configs.findLast(({ value }) => value);
  reportEmpty(configs.toReversed(), !top && load.mustExist !== false, load);
  reportEmpty([...below, ...above], false, load);

  const add = (layer: Layer): void => void load.report.layers.push(applyKeyOptions(layer, load));
  const mergeSoFar = (): unknown => previewMerge(load);
  for (const layer of underVariables) add(yield* prepareLayer(layer, mergeSoFar, load));
  yield* addLayers(mergeSoFar, add, load);
  for (const layer of overrides) add({ ...layer, value: withoutUnset(layer.value as object) });
  for (const filePath of load.hooks?.dependencies ?? []) load.dependencies.add(filePath);
  return top?.filePath;
}
