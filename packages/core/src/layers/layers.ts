// Lays out the layers of one result. It is the entry of a lazy file, which a load of one layer never needs.
import { isProxy } from 'node:util/types';
import { isPlainObject, ownValue, type PlainObject } from '@proloader/common/values';
import { fault, warn } from '../base/errors.ts';
import { isAccessor, keysOf, membersOf, setMember } from '../base/members.ts';
import type { Task } from '../base/task.ts';
import { previewMerge } from '../merge/merge.ts';
import { realPathOf } from '../read/disk.ts';
import { refuseOutside, refusePlanted } from '../read/trust.ts';
import { directoriesOf, findAbove, findExtraFiles, findGlobal, warnOfShadowed } from '../search/find.ts';
import { sourceOf } from '../source/source.ts';
import type { Layer } from '../types/config.ts';
import type { Found, Load } from '../types/load.ts';
import { warnOfEnvTypo } from './blocks.ts';
import { addLayers, announce, prepareLayer } from './hooks.ts';
import { applyKeyOptions } from './key-options.ts';
import { openFile, whyEmpty } from './open.ts';
import { expand, type Opened } from './presets.ts';

export { mergeLayers } from '../merge/merge.ts';
export { resolveSchemaDefaults } from './key-options.ts';

/** A config, without its presets. */
interface Config extends Opened {
  found: Found;
}

function isAmong(filePath: string, files: Opened[], load: Load): boolean {
  const realPath = realPathOf(filePath);
  return files.some(({ file }) => sourceOf(file, load)?.realPath === realPath);
}

/** The project's configs, the nearest first. */
function* openConfigs(load: Load): Task<Config[]> {
  const configs: Config[] = [];
  for (let found = load.found; found; ) {
    const file = yield* openFile('file', found.filePath, load);
    configs.push({ file, found, root: found.root ?? load.root });
    found = load.cascade && ownValue(file.value, 'root') !== true ? findAbove(found, load.start, load) : undefined;
    if (found) load.places.unshift(found);
    if (found) yield* announce('beforeCascade', load);
  }
  return configs;
}

function* openGlobal(configs: Config[], load: Load): Task<Config[]> {
  const found = findGlobal(load.found, load);
  if (!found || isAmong(found.filePath, configs, load)) return [];
  return [{ file: yield* openFile('global', found.filePath, load), found, root: load.root }];
}

/** The extra files of a config, lowest first. `opened` gains them, so that a file goes with its nearest config. */
function* openExtraFiles(
  config: Config | undefined,
  opened: Opened[],
  load: Load,
): Task<Record<'below' | 'above', Opened[]>> {
  const directories = config ? directoriesOf(config.found) : [load.root];
  const sides = { below: [] as Opened[], above: [] as Opened[] };
  for (const side of ['below', 'above'] as const) {
    for (const filePath of findExtraFiles(side, directories, load)) {
      if (isAmong(filePath, opened, load)) continue;
      refuseOutside(filePath, load);
      refusePlanted(filePath, directories, load.start, load);
      const extra = { file: yield* openFile('file', filePath, load), root: config?.root ?? load.root };
      opened.push(extra);
      sides[side].push(extra);
    }
  }
  return sides;
}

function reportEmpty(files: Opened[], isError: boolean, load: Load): void {
  for (const { file } of files.filter((opened) => !opened.file.value)) {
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
  yield* announce('beforeLoad', load);
  const configs = yield* openConfigs(load);
  const global = yield* openGlobal(configs, load);
  const [project, ...farther] = configs;
  const all = [...configs, ...global];
  const opened: Opened[] = [...all];
  const { below: lower, above } = yield* openExtraFiles(project, opened, load);
  for (const config of farther) {
    const extra = yield* openExtraFiles(config, opened, load);
    lower.unshift(...extra.below, config, ...extra.above);
  }
  const { underVariables, overrides } = yield* expand([...global, ...lower], project, above, load);

  for (const { found } of load.onWarning ? all.toReversed() : []) warnOfShadowed(found, load.dependencies, load);
  warnOfEnvTypo(load);
  const top = all.find(({ file }) => file.value)?.file;
  reportEmpty(all, !top && load.mustExist !== false, load);
  reportEmpty(opened.slice(all.length), false, load);

  const add = (layer: Layer): void => void load.report.layers.push(applyKeyOptions(layer, load));
  const mergeSoFar = (): unknown => previewMerge(load);
  for (const layer of underVariables) add(yield* prepareLayer(layer, mergeSoFar, load));
  yield* addLayers(mergeSoFar, add, load);
  for (const layer of overrides) add({ ...layer, value: withoutUnset(layer.value as object) });
  for (const filePath of load.hooks?.dependencies ?? []) load.dependencies.add(filePath);
  return top?.filePath;
}
