// Finds values for the keys that a schema requires, by asking the schema.
import type { SchemaShape } from '@proloader/plugin-env';
import { shapeAt } from '../../schema/shape.ts';
import { startsWith } from '../../support/key-paths.ts';
import type { Setup } from '../../types/setup.ts';
import type { JsonSchema } from '../../types/tool.ts';
import { type Change, isMissing, validate, withChange, withoutFiles } from './trial.ts';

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
export async function starterFor(setup: Setup): Promise<Change[]> {
  const changes: Change[] = [];
  const tried = new Set<string>();
  const attempt = (...more: Change[]) =>
    validate(withoutFiles(setup, [...changes, ...more].reduce<unknown>(withChange, setup.options.defaults)));

  for (let outcome = await attempt(); outcome; outcome = await attempt()) {
    const missing = outcome.issues.filter((issue) => outcome && isMissing(issue, outcome));
    const path = missing.find((issue) => issue.path.length < MAX_DEPTH && !tried.has(String(issue.path)))?.path;
    if (!path) break;
    tried.add(String(path));
    const shape = shapeAt(setup, path);
    for (const value of [...(shape ? hintsOf(shape) : []), ...GUESSES]) {
      const next = await attempt({ op: 'set', path, value });
      if (!next || next.issues.some((issue) => startsWith(issue.path, path) && !isMissing(issue, next))) continue;
      changes.push({ op: 'set', path, value });
      break;
    }
  }
  return changes;
}
