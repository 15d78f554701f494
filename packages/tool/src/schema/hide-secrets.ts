import { targetOf } from '@proloader/common/schema/refs';
import { isObject } from '@proloader/common/values';
import type { KeyPath } from '@proloader/core';
import type { Secrets } from '../secrets/secrets.ts';
import { Visits } from '../secrets/visits.ts';
import type { JsonSchema } from '../types/tool.ts';
import { mapSubschemas } from './subschemas.ts';

/**
 * Takes the values of secrets out of a JSON Schema, in place.
 * A definition that a secret shares with another key loses them for both, since they are the same values.
 */
export function hideSecrets(root: JsonSchema, secrets: Secrets): void {
  const visits = new Visits<true>(secrets.keys);

  function visit(schema: unknown, path: KeyPath): void {
    if (!isObject(schema) || visits.earlier(schema, path, true)) return;
    const node: JsonSchema = schema;
    for (const keyword of ['default', 'examples', 'const', 'enum'].filter((name) => name in node)) {
      if ([node[keyword]].flat().some((value) => secrets.keys.isSecret(path, value))) delete node[keyword];
    }
    if ('default' in node) node.default = secrets.mask(node.default, path);
    if (Array.isArray(node.examples)) node.examples = node.examples.map((example) => secrets.mask(example, path));
    if (node.$ref) visit(targetOf(node.$ref, root), path);
    mapSubschemas(node, (inner, { key }) => visit(inner, key === undefined ? path : [...path, key]));
  }
  visit(root, []);
}
