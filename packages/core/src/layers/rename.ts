import { formatKeyPath, startsWith, valueAt } from '@proloader/common/key-paths';
import { dueRenames, hasOldKey, parentsOf } from '@proloader/common/renames';
import { isObject, isPlainObject, ownValue } from '@proloader/common/values';
import { describeLayer, fault, nameFieldOf, warn } from '../base/errors.ts';
import { keysOf, membersOf, replaceAt, setMember } from '../base/members.ts';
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

function move(layer: Layer, rename: Rename, load: Load): Layer {
  const { from, to } = rename;
  const { filePath, provenance = {} } = layer;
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
    throw fault('INVALID', message, { filePath, ...nameFieldOf(layer), keyPath: keyPathInFile(layer, from) });
  }

  const message = `The key "${oldKey}" in ${describeLayer(layer)} is deprecated.\nSet "${newKey}" instead.`;
  warn(load, { code: 'DEPRECATED', message, filePath: filePath ?? '', ...nameFieldOf(layer) });
  const { renamed = [], sets } = provenance;
  const moved = sets && startsWith(sets, from) && { sets: [...to, ...sets.slice(from.length)] };
  const value = replaceAt(rest, to, valueAt(layer.value, from));
  return { ...layer, value, provenance: { ...provenance, renamed: [...renamed, rename], ...moved } };
}

/** Moves each old key of a layer. A key that was renamed twice moves twice. */
export function renameKeys(given: Layer, load: Load): Layer {
  const { renamedKeys: renames = [] } = load;
  if (renames.length === 0 || !isObject(given.value)) return given;
  let layer = given;
  for (const rename of dueRenames(renames, (one) => hasOldKey(layer.value, one))) layer = move(layer, rename, load);
  return layer;
}
