// Finds values for the keys that a schema requires, by asking the schema.

import { startsWith } from '@proloader/common/key-paths';
import type { SchemaShape } from '@proloader/common/schema/shape';
import { issuesIn } from '../../errors/issues.ts';
import { shapeAt } from '../../schema/shape.ts';
import type { Setup } from '../../types/setup.ts';
import type { JsonSchema } from '../../types/tool.ts';
import { type Change, inspectAlone } from './preview.ts';

const PLACEHOLDER = 'change-me';
const GUESSES = [PLACEHOLDER, 'https://example.com', 'me@example.com', 1, 0, false, [], [PLACEHOLDER], [1], {}];
// A schema can require itself.
const MAX_DEPTH = 10;

/** The values that the constraints of a shape suggest. */
function hintsOf(shape: SchemaShape, depth = 0): unknown[] {
  const hints = shape.nodes.flatMap((node: JsonSchema) => {
    const { examples = [], minimum, exclusiveMinimum, maximum, minLength, maxLength, minItems } = node;
    const text = (minLength ?? maxLength) && PLACEHOLDER.padEnd(minLength ?? 0, '-').slice(0, maxLength);
    const itemAt = (index: number): unknown => hintsOf(shape.at(index), depth + 1)[0] ?? PLACEHOLDER;
    const array = minItems && depth < MAX_DEPTH ? Array.from({ length: minItems }, (_, at) => itemAt(at)) : undefined;
    const number = exclusiveMinimum === undefined ? minimum : exclusiveMinimum + 1;
    const bounds = [number, maximum].filter((bound) => Math.abs(bound) < Number.MAX_SAFE_INTEGER);
    return [...examples, text, array, ...bounds].filter((hint) => hint !== undefined);
  });
  return [...shape.values, ...hints];
}

/** The changes that give each required key a value that the schema takes, where one can be found. */
export async function initValuesFor(setup: Setup): Promise<Change[]> {
  const changes: Change[] = [];
  const tried = new Set<string>();
  const issuesWith = async (...more: Change[]) => issuesIn((await inspectAlone(setup, [...changes, ...more])).error);
  const nextMissing = async () =>
    (await issuesWith()).find(({ missing, path }) => missing && path.length < MAX_DEPTH && !tried.has(String(path)))
      ?.path;

  for (let path = await nextMissing(); path; path = await nextMissing()) {
    tried.add(String(path));
    const shape = shapeAt(setup, path);
    for (const value of [...(shape ? hintsOf(shape) : []), ...GUESSES]) {
      const change: Change = { op: 'set', path, value };
      if ((await issuesWith(change)).some((issue) => startsWith(issue.path, change.path) && !issue.missing)) continue;
      changes.push(change);
      break;
    }
  }
  return changes;
}
