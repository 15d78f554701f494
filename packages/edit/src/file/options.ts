import type { ResolveOptions } from '@proloader/core';
import { invalidCall } from '../refusal.ts';
import type { Rewrite } from '../types.ts';
import { describeValue } from '../values.ts';

export interface UpdateOptions extends ResolveOptions {
  /**
   * The file to start when there is no config, relative to `cwd`. It may be `package.json`.
   * With `filePath`, that file is started instead.
   */
  create?: string | undefined;
  /** The text that a created file starts from. */
  template?: string | undefined;
  /** Write nothing, and add `before` and `after` to the result. */
  dryRun?: boolean | undefined;
  /** Gives the edits to make in the place of each one, by what the file has at that moment. */
  rewrite?: Rewrite | undefined;
}

/** Checks the options of this package. Core checks those of the search. */
export function checkOptions(options: UpdateOptions | undefined | null): UpdateOptions {
  if (options === undefined || options === null) return {};
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw invalidCall(`The options must be an object, not ${describeValue(options)}.`);
  }
  const { create, template, dryRun } = options;
  if (create !== undefined && (typeof create !== 'string' || !/[^/\\]$/.test(create) || create.includes('\0'))) {
    throw invalidCall('The option "create" must be a file name, such as "donut.config.json".');
  }
  if (template !== undefined && typeof template !== 'string') {
    throw invalidCall(`The option "template" must be the text of a config, not ${describeValue(template)}.`);
  }
  if (dryRun !== undefined && typeof dryRun !== 'boolean') {
    throw invalidCall(`The option "dryRun" must be true or false, not ${describeValue(dryRun)}.`);
  }
  // Passing over this typo would write to a file that the caller meant to leave alone.
  const typo = Object.keys(options).find((name) => name !== 'dryRun' && /^dry[-_]?(run)?$/i.test(name));
  if (typo && dryRun === undefined) throw invalidCall(`There is no option "${typo}". Did you mean "dryRun"?`);
  return options;
}
