import { findLeaves, formatKeyPath } from '@proloader/common/key-paths';
import { andThen } from '@proloader/common/keys/consult';
import { overlay } from '@proloader/common/keys/overlay';
import { KeyTable } from '@proloader/common/keys/table';
import type { KeyPath, PrepareLayerContext } from '@proloader/core';
import type { Environment } from '../environment.ts';
import { orUnresolved, type Refuse, refusal } from '../variable.ts';
import { fillReferences, isOneReference, parseReferences } from './references.ts';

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
