import { fault } from '../errors/error.ts';
import { explain } from '../merge/explain.ts';
import { settle, type Task } from '../task/task.ts';
import type { Config, KeyPath, Layer, SchemaIssue } from '../types/config.ts';
import type { StandardIssue, StandardSchema } from '../types/standard-schema.ts';

type Merged = Config<unknown, string | undefined>;

function formatKeyPath(path: KeyPath): string {
  const parts = path.map((key) =>
    typeof key === 'string' && /^[\w$-]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  return parts.join('').replace(/^\./, '') || '(the config)';
}

/** The layer that set a value. For a missing key, the last file that set its parent. */
function blame(config: Merged, path: KeyPath): Pick<Layer, 'kind' | 'filePath'> {
  let layer = path.length > 0 ? explain(config, path).at(-1) : undefined;
  for (let length = path.length - 1; !layer && length > 0; length--) {
    layer = explain(config, path.slice(0, length)).findLast(({ filePath }) => filePath);
  }
  return layer ?? { kind: config.layers.at(-1)?.kind ?? 'file', filePath: config.filePath };
}

function describeIssue(config: Merged, issue: StandardIssue): { issue: SchemaIssue; line: string } {
  const keys = Array.from(issue.path ?? [], (segment) => (typeof segment === 'object' ? segment.key : segment));
  const path = keys.map((key) => (typeof key === 'number' ? key : String(key)));
  // zod reports unknown keys at their parent, and lists them apart.
  const unknownKeys = (issue as { keys?: string[] }).keys;
  const { kind, filePath } = blame(config, Array.isArray(unknownKeys) ? [...path, ...unknownKeys.slice(0, 1)] : path);
  return {
    issue: { message: issue.message, path, filePath },
    line: `  ${formatKeyPath(path)}: ${issue.message} (in ${filePath ?? `the ${kind}`})`,
  };
}

export function* validate(config: Merged, schema: StandardSchema, namespace: string): Task<unknown> {
  const result = yield* settle(schema['~standard'].validate(config.value), 'the schema', config.filePath);
  if (!result.issues) return result.value;

  const described = Array.from(result.issues, (issue) => describeIssue(config, issue));
  const lines = [
    `The ${namespace} config is not valid:`,
    ...described.map(({ line }) => line),
    'Correct these settings.',
  ];
  throw fault('SCHEMA', lines.join('\n'), { filePath: config.filePath, issues: described.map(({ issue }) => issue) });
}
