import { startsWith, valueAt } from '@proloader/common/key-paths';
import { formatKeyPath } from '@proloader/common/key-syntax';
import { isObject, isPlainObject, ownValue } from '@proloader/common/values';
import { fault } from '../errors/error.ts';
import { keysOf, membersOf, setMember } from '../support/members.ts';
import { beforeRenames, describeLayer } from '../support/provenance.ts';
import type { KeyPath, Rename } from '../types/config.ts';
import type { Warning } from '../types/warning.ts';
import type { Written } from './written.ts';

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

function move(written: Written, rename: Rename, warn: (warning: Warning) => void): Written {
  const { from, to } = rename;
  const { filePath, name: variable, renamed = [], sets } = written;
  const inFile = (keys: KeyPath): KeyPath => [...written.keyPath, ...beforeRenames(keys, renamed)];
  const [oldKey, newKey] = [formatKeyPath(beforeRenames(from, renamed)), formatKeyPath(to)];

  const rest = without(written.value as object, from);
  const isTaken = (keys: KeyPath): boolean => {
    const value = valueAt(rest, keys);
    return value !== undefined && (keys === to || !isPlainObject(value));
  };
  const taken = [...parentsOf(to), to].find(isTaken);
  if (taken) {
    const otherKey = formatKeyPath(beforeRenames(taken, renamed));
    const message = `Cannot load ${describeLayer(written)}: it sets both "${oldKey}" and "${otherKey}".\nRemove "${oldKey}", which is the old name of "${newKey}".`;
    throw fault('INVALID', message, { filePath, variable, keyPath: inFile(from) });
  }

  const message = `The key "${oldKey}" in ${describeLayer(written)} is deprecated.\nSet "${newKey}" instead.`;
  warn({ code: 'DEPRECATED', message, filePath: filePath ?? '', ...(variable && { variable }) });
  return {
    ...written,
    value: withValue(rest, to, valueAt(written.value, from)),
    renamed: [...renamed, rename],
    ...(sets && startsWith(sets, from) && { sets: [...to, ...sets.slice(from.length)] }),
  };
}

/** Moves each old key of a layer. A key that was renamed twice moves twice. */
export function renameKeys(given: Written, renames: readonly Rename[], warn: (warning: Warning) => void): Written {
  if (!isObject(given.value)) return given;
  // A key leaves an object before that object moves, and an object arrives before a key is put into it.
  const pending = new Set(
    renames.toSorted((first, second) => second.from.length - first.from.length || first.to.length - second.to.length),
  );
  let written = given;
  while (true) {
    const next = [...pending].find((rename) => applies(rename, written.value));
    if (!next) return written;
    pending.delete(next);
    written = move(written, next, warn);
  }
}
