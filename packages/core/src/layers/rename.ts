import { formatKeyPath, startsWith, valueAt } from '@proloader/common/key-paths';
import { isObject, isPlainObject, ownValue } from '@proloader/common/values';
import { describeLayer, fault, warn } from '../base/errors.ts';
import { keysOf, membersOf, setMember } from '../base/members.ts';
import { beforeRenames, keyPathInFile } from '../base/provenance.ts';
import type { KeyPath, Layer, Rename } from '../types/config.ts';
import type { Load } from '../types/load.ts';

/** A copy without the key, and without the objects around it that held nothing else. */
function without(object: object, [key = '', ...rest]: KeyPath): object {
  const inner = rest.length > 0 ? without(ownValue(object, key) as object, rest) : {};
  const isEmpty = keysOf(inner).length === 0;
  const result = membersOf(object, isEmpty ? [key] : []);
  if (!isEmpty) setMember(result, key, inner);
  return result;
}

function withValue(object: unknown, [key, ...rest]: KeyPath, value: unknown): unknown {
  if (key === undefined) return value;
  const result = membersOf(object ?? {});
  setMember(result, key, withValue(ownValue(object, key), rest, value));
  return result;
}

/** The keys that lead to `keyPath`, the nearest to the top first. */
const parentsOf = (keyPath: KeyPath): KeyPath[] => keyPath.slice(1).map((_, index) => keyPath.slice(0, index + 1));

function applies({ from, to }: Rename, config: unknown): boolean {
  const value = valueAt(config, from);
  // Under `cache: 'cache.dir'`, an object at the old key is the new form.
  if (value === undefined || (startsWith(to, from) && isPlainObject(value))) return false;
  return parentsOf(from).every((parent) => isPlainObject(valueAt(config, parent)));
}

function move(layer: Layer, rename: Rename, load: Load): Layer {
  const { from, to } = rename;
  const { filePath, name: variable, provenance = {} } = layer;
  const [oldKey, newKey] = [formatKeyPath(beforeRenames(layer, from)), formatKeyPath(to)];

  const rest = without(layer.value as object, from);
  const isTaken = (keys: KeyPath): boolean => {
    const value = valueAt(rest, keys);
    return value !== undefined && (keys === to || !isPlainObject(value));
  };
  const taken = [...parentsOf(to), to].find(isTaken);
  if (taken) {
    const otherKey = formatKeyPath(beforeRenames(layer, taken));
    const message = `Cannot load ${describeLayer(layer)}: it sets both "${oldKey}" and "${otherKey}".\nRemove "${oldKey}", which is the old name of "${newKey}".`;
    throw fault('INVALID', message, { filePath, variable, keyPath: keyPathInFile(layer, from) });
  }

  const message = `The key "${oldKey}" in ${describeLayer(layer)} is deprecated.\nSet "${newKey}" instead.`;
  warn(load, { code: 'DEPRECATED', message, filePath: filePath ?? '', ...(variable && { variable }) });
  const { renamed = [], sets } = provenance;
  const moved = sets && startsWith(sets, from) && { sets: [...to, ...sets.slice(from.length)] };
  const value = withValue(rest, to, valueAt(layer.value, from));
  return { ...layer, value, provenance: { ...provenance, renamed: [...renamed, rename], ...moved } };
}

/** Moves each old key of a layer. A key that was renamed twice moves twice. */
export function renameKeys(given: Layer, load: Load): Layer {
  const { renamedKeys: renames = [] } = load;
  if (renames.length === 0 || !isObject(given.value)) return given;
  // A key leaves an object before that object moves, and an object arrives before a key is put into it.
  const pending = new Set(
    renames.toSorted((first, second) => second.from.length - first.from.length || first.to.length - second.to.length),
  );
  let layer = given;
  while (true) {
    const next = [...pending].find((rename) => applies(rename, layer.value));
    if (!next) return layer;
    pending.delete(next);
    layer = move(layer, next, load);
  }
}
