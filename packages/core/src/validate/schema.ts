import type { KeyPattern } from '../keys/key-path.ts';
import { membersOf } from '../support/members.ts';
import { isObject } from '../support/values.ts';
import { settle, type Task } from '../task/task.ts';
import type { Config } from '../types/config.ts';
import type { StandardResult, StandardSchema } from '../types/standard-schema.ts';

export type Merged = Config<unknown, string | undefined>;

export type Check = (value: unknown) => Task<StandardResult>;

export interface ValidateSettings {
  namespace: string;
  pathKeys: readonly KeyPattern[];
  baseDirectory: string;
}

function asksForSchemaKey({ issues = [] }: StandardResult): boolean {
  return issues.some(({ path = [] }) => (typeof path[0] === 'object' ? path[0].key : path[0]) === '$schema');
}

/** Returns the schema's output. */
export function* validate(config: Merged, schema: StandardSchema, settings: ValidateSettings): Task<unknown> {
  const check: Check = (value) => settle(schema['~standard'].validate(value), 'the schema', config.filePath);
  const merged = config.value;
  // `$schema` speaks to editors. Only a schema that requires it gets to see it.
  let input = isObject(merged) && '$schema' in merged ? membersOf(merged, ['$schema']) : merged;
  let result = yield* check(input);
  if (input !== merged && asksForSchemaKey(result)) {
    input = merged;
    result = yield* check(input);
  }

  if (result.issues) {
    const { findFlaws, schemaError } = require('./report.ts') as typeof import('./report.ts');
    throw schemaError(config, yield* findFlaws(result.issues, input, check), settings.namespace);
  }
  if (settings.pathKeys.length === 0) return result.value;
  // A path that the schema filled in starts where those of `defaults` do.
  const { resolvePaths } = require('../keys/path-keys.ts') as typeof import('../keys/path-keys.ts');
  return resolvePaths(result.value, settings.pathKeys, settings.baseDirectory, merged);
}
