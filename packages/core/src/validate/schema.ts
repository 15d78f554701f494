import { flattenIssues } from '@proloader/common/schema/issues';
import { isObject } from '@proloader/common/values';
import { membersOf } from '../support/members.ts';
import { settle, type Task } from '../task/task.ts';
import type { StandardResult, StandardSchema } from '../types/standard-schema.ts';
import type { Merged } from './blame.ts';
import { type Check, withEveryUnknownKey } from './issues.ts';
import { schemaError } from './report.ts';

function asksForSchemaKey({ issues = [] }: StandardResult): boolean {
  return issues.some(({ path = [] }) => (typeof path[0] === 'object' ? path[0].key : path[0]) === '$schema');
}

/** Returns the schema's output. */
export function* validate(config: Merged, schema: StandardSchema, { namespace }: { namespace: string }): Task<unknown> {
  const run = (value: unknown): Task<StandardResult> =>
    settle(schema['~standard'].validate(value), 'the schema', config.filePath);
  const merged = config.value;
  // `$schema` speaks to editors. Only a schema that requires it gets to see it.
  let input = isObject(merged) && '$schema' in merged ? membersOf(merged, ['$schema']) : merged;
  let result = yield* run(input);
  if (input !== merged && asksForSchemaKey(result)) {
    input = merged;
    result = yield* run(input);
  }

  if (result.issues) {
    const check: Check = function* (value) {
      return flattenIssues((yield* run(value)).issues ?? [], value, schema);
    };
    const issues = yield* withEveryUnknownKey(flattenIssues(result.issues, input, schema), input, check);
    throw yield* schemaError({ ...config, value: input }, issues, check, namespace);
  }
  return result.value;
}
