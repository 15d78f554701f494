// Loads a config as it would be after an edit, without writing anything.
import { type KeyPath, type LoadOptions, type Origin, type Plugin, ProloadError, trace } from '@proloader/core';
import { loadConfig } from '../../setup/calls.ts';
import { isPlainObject, valueAt } from '../../support/key-paths.ts';
import type { ToolIssue } from '../../types/errors.ts';
import type { Setup } from '../../types/setup.ts';

export interface Change {
  op: 'set' | 'append';
  path: (string | number)[];
  value: unknown;
}

export interface Outcome {
  /** The merged value that the schema was given. */
  value: unknown;
  issues: ToolIssue[];
}

/** A copy of `root` with the change made. */
export function withChange(root: unknown, { op, path: [key, ...path], value }: Change): unknown {
  if (key === undefined) return op === 'set' ? value : [...(Array.isArray(root) ? root : []), value];
  const item = withChange(valueAt(root, [key]), { op, path, value });
  const isArray = Array.isArray(root) || (root === undefined && typeof key === 'number');
  return isArray ? Object.assign([], root, { [key]: item }) : { ...(root as object), [key]: item };
}

/** Adds options. A trial is silent, and a file that is yet to be written is no error in it. */
export function vary(setup: Setup, more: LoadOptions<unknown>): Setup {
  return { ...setup, options: { ...setup.options, mustExist: false, onWarning: undefined, ...more } };
}

/** Leaves out variables and `overrides`. */
export function filesOnly(setup: Setup): Setup {
  return vary(setup, { overrides: undefined, plugins: setup.options.plugins?.filter(({ addLayers }) => !addLayers) });
}

/** Reads no config file, and takes `value` in place of the defaults. */
export function withoutFiles(setup: Setup, value: unknown): Setup {
  const noSearch = { accept: () => false, acceptOnly: true, packageKey: false, global: false } as const;
  return vary(setup, { ...noSearch, filePath: undefined, defaults: (value ?? {}) as object });
}

/** Makes the change in what `filePath` exports. */
export function withEditedFile(setup: Setup, filePath: string, change: Change): Setup {
  let current: string | undefined;
  const edit = (exported: unknown): unknown => {
    if (typeof exported === 'function') return async (context: unknown) => withChange(await exported(context), change);
    return withChange(exported, change);
  };
  const plugin: Plugin = {
    name: '@proloader/tool/trial',
    extensions: [],
    register(file) {
      current = file;
    },
    transform: (exported) => (current === filePath ? edit(exported) : undefined),
  };
  return vary(setup, { plugins: [plugin, ...(setup.options.plugins ?? [])] });
}

/** Undefined where the load fails before the schema is asked. */
export async function validate(setup: Setup): Promise<Outcome | undefined> {
  const outcome: Outcome = { value: undefined, issues: [] };
  const plugin: Plugin = {
    name: '@proloader/tool/outcome',
    addLayers: (value) => void Object.assign(outcome, { value }),
  };
  try {
    await loadConfig(vary(setup, { plugins: [...(setup.options.plugins ?? []), plugin] }));
    return outcome;
  } catch (error) {
    return error instanceof ProloadError && error.issues ? { ...outcome, issues: error.issues } : undefined;
  }
}

export const isMissing = (issue: ToolIssue, { value }: Outcome): boolean => valueAt(value, issue.path) === undefined;

/** The layers that set a key or what replaces its parent, lowest first. Undefined where the config does not load. */
export async function originsOf(setup: Setup, path: KeyPath): Promise<Origin[] | undefined> {
  const config = await loadConfig(vary(setup, { schema: undefined })).catch(() => undefined);
  if (!config) return undefined;
  const end = path.findIndex((_, length) => !isPlainObject(valueAt(config.value, path.slice(0, length))));
  return trace(config, end < 0 ? path : path.slice(0, end));
}
