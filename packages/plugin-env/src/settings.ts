// All that turns variables into settings. It is loaded at first use, since most loads meet no variable.
import { isDeepStrictEqual } from 'node:util';
import { remembered } from '@proloader/common/calls';
import { findLeaves, formatKeyPath } from '@proloader/common/key-paths';
import { andThen, overlay } from '@proloader/common/keys/consult';
import { KeyTable } from '@proloader/common/keys/table';
import type { KeyPath, PrepareLayerContext } from '@proloader/core';
import type { Environment } from './environment.ts';
import { type NameOptions, parseNames, prefixOf } from './options.ts';
import { fillReferences, isOneReference, parseReferences } from './references.ts';
import { orUnresolved, type Refuse, refusal } from './variable.ts';

export { inputSchemaOf, shapeOf } from '@proloader/common/schema/read';
export { toLayers } from './layers.ts';

/** By the options, with which a tool asks about each of its settings. */
const tables = new WeakMap<object, KeyTable>();

export function namesOf(keyPath: KeyPath, options: NameOptions): string[] {
  if (!keyPath.every((key) => typeof key === 'string')) return [];
  const parts = remembered(tables, options, () => new KeyTable(options, options.defaults)).spell(keyPath);
  const prefixed = parts ? [prefixOf(options, options.namespace) + parts.join('__')] : [];
  const listed = parseNames(options).flatMap(([name, path]) => (isDeepStrictEqual(path, keyPath) ? name : []));
  return [...prefixed.filter((name) => !Object.hasOwn(options.names ?? {}, name)), ...listed];
}

const isTemplate = (value: unknown): value is string => typeof value === 'string' && value.includes('${');

function refuserAt({ filePath, keyPath: start }: PrepareLayerContext, path: KeyPath): Refuse {
  return (reason, kind) => {
    const keyPath = [...start, ...path];
    throw refusal(`Cannot expand ${formatKeyPath(keyPath)} in ${filePath}: ${reason}`, kind, { filePath, keyPath });
  };
}

/** Replaces the references in one layer of a data config, or in the name of a preset. */
export function expandData(value: unknown, context: PrepareLayerContext, environment: Environment): unknown {
  const filled = findLeaves(value, isTemplate).flatMap(([path, template]) => {
    const refuse = refuserAt(context, path);
    const parts = parseReferences(template, false, refuse);
    const text = orUnresolved(() => fillReferences(parts, (name) => environment.lookUp(name), refuse));
    if (typeof text !== 'string') context.failIfKept(path, text);
    else if (text === '' && isOneReference(parts)) context.omit(path);
    else return { path, value: text, refuse, isTyped: path.length > 0 && isOneReference(parts) };
    return [];
  });
  const strings = overlay(value, filled);
  const typed = filled.filter(({ isTyped }) => isTyped);
  if (typed.length === 0) return strings;

  // Merging the lower layers runs the tool's merge rules, so it is left out where the schema tells enough.
  const declared = new KeyTable(environment.host, undefined);
  const needsLower = typed.some(({ path }) => !declared.at(path).isDeclared);
  const table = needsLower ? new KeyTable(environment.host, context.lower()) : declared;
  const choices = typed.map(({ path, value: text, refuse }) => table.read(text, path, refuse));
  // A choice has the key's new name, and the layer may still have the old one.
  const chosen = () => typed.map(({ path }, index) => ({ path, value: choices[index]?.value }));
  return andThen(table.settle(choices, strings), () => overlay(strings, chosen()));
}
