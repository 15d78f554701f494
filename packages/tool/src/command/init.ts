import { startsWith } from '@proloader/common/key-paths';
import type { SchemaShape } from '@proloader/common/schema/shape';
import { formatKeyPath, ProloadError, resolve } from '@proloader/core';
import { settingsFor } from '../errors/advice.ts';
import { issuesIn } from '../errors/annotate.ts';
import { escapeInline, printMessage, shortPath } from '../output/terminal.ts';
import { shapeAt } from '../places/setting.ts';
import { knownSecrets } from '../secrets/secrets.ts';
import { loadReport } from '../setup/calls.ts';
import type { Setup } from '../types/setup.ts';
import type { JsonSchema, ToolIssue } from '../types/tool.ts';
import { defaultFileName, updateConfig } from '../update/update.ts';
import type { Action } from './call.ts';
import { type Change, issuesAlone, vary } from './preview.ts';
import { reportUpdate } from './report.ts';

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
async function initValuesFor(setup: Setup): Promise<Change[]> {
  const changes: Change[] = [];
  const tried = new Set<string>();
  const isDue = ({ missing, path }: ToolIssue) => missing && path.length < MAX_DEPTH && !tried.has(String(path));

  while (true) {
    const { path } = (await issuesAlone(setup, changes)).find(isDue) ?? {};
    if (!path) return changes;
    tried.add(String(path));
    const shape = shapeAt(setup, path);
    for (const value of [...(shape ? hintsOf(shape) : []), ...GUESSES]) {
      const change: Change = { op: 'set', path, value };
      const issues = await issuesAlone(setup, [...changes, change]);
      if (issues.some((issue) => startsWith(issue.path, path) && !issue.missing)) continue;
      changes.push(change);
      break;
    }
  }
}

/** A key that sets nothing, because a YAML or TOML file with no key counts as no config. */
function blankFor(setup: Setup): Change {
  if (shapeAt(setup, [])?.types.join() === 'array') return { op: 'set', path: [], value: [] };
  return setup.options.extends === false
    ? { op: 'set', path: ['$env'], value: {} }
    : { op: 'set', path: ['extends'], value: [] };
}

/** Writes only the keys that the schema requires, so that the new file changes no setting that is in effect. */
export const init: Action = async (given, [file], flags) => {
  const { name, options } = given;
  // A config further up is another project's, or one that this directory means to replace.
  const setup = vary(given, { stopDir: '.', global: false, ...(file && { filePath: undefined }) });
  const existing = await resolve(name, setup.options);
  if (existing) {
    const message = `There is a ${name} config already: ${shortPath(existing)}.\nEdit that file, or remove it first.`;
    throw new ProloadError({ message });
  }

  const create = file ?? String(options.filePath ?? defaultFileName(setup));
  const secrets = knownSecrets(setup, []);
  const values = await initValuesFor(setup);
  // A placeholder would pass for the secret, and invite the real one into a file that is committed.
  const placeholders = values.filter(({ path, value }) => !secrets.keys.isSecret(path, value));
  const edits = placeholders.length > 0 ? placeholders : [blankFor(setup)];
  const result = await updateConfig(setup, edits, { create, dryRun: flags['dry-run'] });
  reportUpdate(result, edits, secrets, flags);
  if (flags['dry-run']) return;

  const keys = placeholders
    .filter(({ value }) => Object(value).constructor !== Object)
    .map(({ path }) => formatKeyPath(path));
  if (keys.length > 0) printMessage(`Replace the placeholder at each required key: ${escapeInline(keys.join(', '))}.`);
  const { error } = await loadReport(setup);
  const issues = issuesIn(error);
  const unset = issues.filter(({ missing, path }) => missing && secrets.keys.isSecret(path, ''));
  for (const { path } of unset) {
    const variable = settingsFor(path, setup)[0]?.variable;
    const way = variable ? ` with the variable ${variable}` : '';
    printMessage(escapeInline(`Set the secret ${formatKeyPath(path)}${way}.`));
  }
  // What no placeholder satisfies is reported now, with its line.
  const isFine = issues.length > 0 ? unset.length === issues.length : Object(error).code === 'ERR_PROLOAD_UNTRUSTED';
  if (error && !isFine) throw error;
};
