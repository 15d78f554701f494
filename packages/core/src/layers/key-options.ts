// The options that rewrite particular keys of each layer: `renamedKeys`, `moduleKeys` and `pathKeys`.

import { dirname, join, resolve, sep } from 'node:path';
import { formatKeyPath, startsWith, valueAt } from '@proloader/common/key-paths';
import { isNegated, toPath } from '@proloader/common/paths';
import { findHome } from '@proloader/common/project';
import { dueRenames, hasOldKey, parentsOf } from '@proloader/common/renames';
import { isObject, isPlainObject, ownValue } from '@proloader/common/values';
import { describeLayer, fault, nameFieldOf, warn } from '../base/errors.ts';
import { patternUnder } from '../base/keys.ts';
import { copyMember, isAccessor, keysOf, membersOf, replaceAt, setMember } from '../base/members.ts';
import { beforeRenames, keyPathInFile } from '../base/provenance.ts';
import { failIfKept } from '../merge/unresolved.ts';
import type { KeyPath, Layer, Rename } from '../types/config.ts';
import type { KeyPattern, Load } from '../types/load.ts';
import { fromFileOf, isFromString } from './open.ts';
import { findModule } from './specifiers.ts';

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
function renameKeys(given: Layer, load: Load): Layer {
  const { renamedKeys: renames = [] } = load;
  if (renames.length === 0 || !isObject(given.value)) return given;
  let layer = given;
  for (const rename of dueRenames(renames, (one) => hasOldKey(layer.value, one))) layer = move(layer, rename, load);
  return layer;
}

// A scheme has at least two letters, unlike a drive. Any other name with a colon may be that of a file.
const URL_START = /^(?:[a-z][a-z\d+.-]+:\/\/|(?:blob|data|mailto|node|npm|urn):)/i;

/** A path of a config, made absolute from `directory`. */
function toAbsolutePath(path: string, directory: string): string {
  if (isNegated(path)) return `!${toAbsolutePath(path.slice(1), directory)}`;
  if (path.startsWith('file:///')) return resolve(toPath(path));
  if (URL_START.test(path)) return path;
  const home = ['~', '~/', `~${sep}`].includes(path.slice(0, 2)) ? findHome() : undefined;
  return resolve(directory, home ? join(home, path.slice(1)) : path);
}

interface MapOptions {
  /** Where this has a value too, the string stays as it is. */
  settled?: unknown;
  /** Takes an array that is an item for `[name, options]`, of which only the name is converted. */
  takesPairs?: boolean;
}

/**
 * Converts the strings at `patterns`, and those in an array there, in a copy of what leads to them.
 * All else keeps its identity.
 */
function mapStrings(
  root: unknown,
  patterns: readonly KeyPattern[],
  convert: (string: string, keyPath: KeyPath) => string,
  { settled, takesPairs = false }: MapOptions,
): unknown {
  function visit(value: unknown, rest: readonly KeyPattern[], keyPath: KeyPath, before: unknown): unknown {
    if (rest.length === 0) return value;
    const isMatch = before === undefined && rest.some((pattern) => pattern.length === 0);
    if (typeof value === 'string') return isMatch ? convert(value, keyPath) : value;
    const patternsAt = (key: PropertyKey): KeyPattern[] =>
      rest.map((pattern) => patternUnder(pattern, key)).filter((pattern) => pattern !== undefined);
    const visitAt = (key: string | number, member: unknown, more: KeyPattern[] = []): unknown =>
      visit(member, [...patternsAt(key), ...more], [...keyPath, key], ownValue(before, key));

    if (Array.isArray(value)) {
      const isPair = takesPairs && typeof keyPath.at(-1) === 'number';
      const counts = (item: unknown, index: number): boolean =>
        typeof item === 'string' ? !isPair || index === 0 : takesPairs && !isPair;
      const items = value.map((item, index) => visitAt(index, item, isMatch && counts(item, index) ? [[]] : []));
      return items.some((item, index) => item !== value[index]) ? items : value;
    }
    if (!(value === root ? isObject(value) : isPlainObject(value))) return value;
    const keys = keysOf(value as object).filter((key) => patternsAt(key).length > 0) as string[];
    if (keys.length === 0) return value;
    const result = membersOf(value as object);
    for (const key of keys) copyMember(result, value as object, key, (member) => visitAt(key, member));
    const isChanged = (key: string): boolean => isAccessor(result, key) || result[key] !== ownValue(value, key);
    return keys.some(isChanged) ? result : value;
  }
  return visit(root, patterns, [], settled);
}

function resolveNames(layer: Layer, load: Load, settled?: unknown): unknown {
  if (load.moduleKeys.length + load.pathKeys.length === 0) return layer.value;
  function toModulePath(specifier: string, keys: KeyPath): string {
    const found = findModule(specifier, layer, load);
    if (found.filePath) return found.filePath;
    const { filePath, line, column } = layer;
    const keyPath = keyPathInFile(layer, isFromString(layer, load) ? [] : keys);
    const message = `Cannot find the module "${specifier}", named in ${describeLayer(layer)}.\n${found.fix}`;
    const error = fault('INVALID', message, { filePath, keyPath, ...nameFieldOf(layer), line, column });
    failIfKept(layer, keys, error, load);
    return specifier;
  }

  const directory = dirname(fromFileOf(layer, load));
  const value = mapStrings(layer.value, load.moduleKeys, toModulePath, { settled, takesPairs: true });
  return mapStrings(value, load.pathKeys, (path) => toAbsolutePath(path, directory), { settled });
}

export function applyKeyOptions(layer: Layer, load: Load): Layer {
  const renamed = renameKeys(layer, load);
  return { ...renamed, value: resolveNames(renamed, load) };
}

/** A path or a module that the schema filled in starts where those of `defaults` do. */
export function resolveSchemaDefaults(output: unknown, load: Load): unknown {
  return resolveNames({ kind: 'defaults', value: output }, load, load.report.merged);
}
