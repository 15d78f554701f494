import { targetOf } from '@proloader/common/schema/refs';
import { isObject } from '@proloader/common/values';
import type { KeyPath } from '@proloader/core';
import type { Secrets } from '../secrets/secrets.ts';
import type { JsonSchema } from '../types/tool.ts';
import { mapSubschemas } from './subschemas.ts';

/**
 * Takes the values of secrets out of a JSON Schema, in place.
 * A definition that a secret shares with another key loses them for both, since they are the same values.
 */
export function hideSecrets(root: JsonSchema, secrets: Secrets): void {
  const emptied = new Set<JsonSchema>();

  /** `followed` are the references that led here without a step to another key. */
  function visit(schema: unknown, path: KeyPath, followed: string[]): void {
    if (!isObject(schema) || emptied.has(schema) || !secrets.touches(path)) return;
    const node: JsonSchema = schema;
    if (secrets.covers(path)) {
      emptied.add(node);
      for (const keyword of ['default', 'examples', 'const', 'enum']) delete node[keyword];
    }
    if ('default' in node) node.default = secrets.mask(node.default, path);
    if (Array.isArray(node.examples)) node.examples = node.examples.map((example) => secrets.mask(example, path));

    const { $ref } = node;
    if ($ref && !followed.includes($ref)) visit(targetOf($ref, root), path, [...followed, $ref]);
    mapSubschemas(node, (inner, { key }) =>
      key === undefined ? visit(inner, path, followed) : visit(inner, [...path, key], []),
    );
  }
  visit(root, [], []);
}
