// Standard Schema has no mark for an unknown key, so this knows how zod, valibot and arktype report one.
import { membersOf, setMember } from '../support/members.ts';
import { isPlainObject, ownValue } from '../support/values.ts';
import type { Task } from '../task/task.ts';
import type { KeyPath, SchemaIssue } from '../types/config.ts';
import type { StandardIssue } from '../types/standard-schema.ts';
import type { Check } from './schema.ts';

/** An issue, before it is traced to a layer. */
export type Flaw = Pick<SchemaIssue, 'message' | 'path' | 'unknownKey' | 'cause'>;

interface VendorIssue extends StandardIssue {
  keys?: unknown;
  type?: unknown;
  expected?: unknown;
}

const MAX_ROUNDS = 20;

const isValibotUnknownKey = ({ type, expected }: VendorIssue): boolean =>
  type === 'strict_object' && expected === 'never';

function flawsOf(issue: VendorIssue): Flaw[] {
  const steps = Array.from(issue.path ?? [], (segment) => (typeof segment === 'object' ? segment.key : segment));
  const path = steps.map((key) => (typeof key === 'number' ? key : String(key)));
  const { message, keys } = issue;
  const flaw = { message, path, cause: issue };
  if (isValibotUnknownKey(issue) || issue.expected === 'removed') return [{ ...flaw, unknownKey: path }];
  if (!Array.isArray(keys) || keys.length === 0) return [flaw];
  // zod reports unknown keys together, at their parent.
  const listsKeys = keys.length > 1 && message.startsWith('Unrecognized key');
  return keys.map((key) => ({
    ...flaw,
    message: listsKeys ? `Unrecognized key: ${JSON.stringify(key)}` : message,
    unknownKey: [...path, key],
  }));
}

function without(value: unknown, [key, ...rest]: KeyPath): unknown {
  if (key === undefined || !(Array.isArray(value) || isPlainObject(value))) return value;
  const result = Array.isArray(value) ? value.slice() : membersOf(value, rest.length > 0 ? [] : [key]);
  if (rest.length > 0) setMember(result, key, without(ownValue(value, key), rest));
  return result;
}

/** One flaw for each issue, and for each unknown key. */
export function* findFlaws(issues: readonly StandardIssue[], input: unknown, check: Check): Task<Flaw[]> {
  const flaws = Array.from(issues).flatMap(flawsOf);
  const known = new Set<string>();
  const newUnknownKeys = (some: readonly StandardIssue[]): Flaw[] =>
    Array.from(some)
      .filter(isValibotUnknownKey)
      .flatMap(flawsOf)
      .filter(({ path }) => !known.has(JSON.stringify(path)) && known.add(JSON.stringify(path)));

  // valibot stops at an object's first unknown key, so it is asked again without that one.
  let rest = input;
  let found = newUnknownKeys(issues);
  for (let round = 1; found.length > 0 && round < MAX_ROUNDS; round++) {
    rest = found.reduce((value, { path }) => without(value, path), rest);
    found = newUnknownKeys((yield* check(rest)).issues ?? []);
    for (const flaw of found) flaws.push(flaw);
  }
  return flaws;
}
