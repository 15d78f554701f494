import { formatKeyPath } from '@proloader/common/key-paths';
import { shapeOf } from '@proloader/common/schema/read';
import { isPlainObject } from '@proloader/common/values';
import type { KeyPath, PrepareLayerContext } from '@proloader/core';
import type { Environment } from '../environment.ts';
import { currentPath, Known } from '../keys/known.ts';
import { Choice } from '../values/choice.ts';
import { andThen, consult } from '../values/consult.ts';
import { overlay } from '../values/overlay.ts';
import type { Refuse } from '../variable.ts';
import { fillReferences, isOneReference, parseReferences } from './references.ts';

/** The strings that may hold a reference. `outer` ends a cycle, which YAML's anchors can make. */
function* templatesIn(value: unknown, path: KeyPath = [], outer: unknown[] = []): Generator<[KeyPath, string]> {
  if (typeof value === 'string' && value.includes('${')) yield [path, value];
  if (!(Array.isArray(value) || isPlainObject(value)) || outer.includes(value)) return;
  const members = Array.isArray(value) ? value.entries() : Object.entries(value);
  for (const [key, member] of members) yield* templatesIn(member, [...path, key], [...outer, value]);
}

function refuserAt({ filePath, keyPath: start }: PrepareLayerContext, path: KeyPath): Refuse {
  return (reason, kind = 'INVALID') => {
    const keyPath = [...start, ...path];
    const error = new Error(`Cannot expand ${formatKeyPath(keyPath)} in ${filePath}: ${reason}`);
    throw Object.assign(error, { code: `ERR_PROLOAD_${kind}`, filePath, keyPath });
  };
}

/** Replaces the references in one layer of a data config, or in the name of a preset. */
export function expandData(value: unknown, context: PrepareLayerContext, environment: Environment): unknown {
  const { schema, renamedKeys } = environment.host;
  const filled = Array.from(templatesIn(value), ([path, template]) => {
    const refuse = refuserAt(context, path);
    const parts = parseReferences(template, refuse);
    const text = fillReferences(parts, (name) => environment.lookUp(name), refuse);
    return { path, text, refuse, isTyped: path.length > 0 && isOneReference(parts) };
  });
  const strings = overlay(
    value,
    filled.map(({ path, text }) => [path, text]),
  );
  const typed = filled.filter(({ isTyped }) => isTyped);
  if (typed.length === 0) return strings;

  // Merging the lower layers runs the tool's merge rules, so it is left out where the schema tells enough.
  const shape = schema && shapeOf(schema);
  const declared = Known.root(shape, undefined, renamedKeys);
  const needsLower = typed.some(({ path }) => !declared.atPath(path).isDeclared);
  const root = needsLower ? Known.root(shape, context.lower(), renamedKeys) : declared;
  const entries = typed.map(({ path, text, refuse }) => ({
    path,
    choice: new Choice(text, currentPath(path, renamedKeys), root.atPath(path), refuse, Boolean(schema)),
  }));
  const choices = entries.map(({ choice }) => choice);
  return andThen(schema && choices.some(({ isOpen }) => isOpen) ? consult(schema, strings, choices) : undefined, () =>
    overlay(
      strings,
      entries.map(({ path, choice }) => [path, choice.value]),
    ),
  );
}
