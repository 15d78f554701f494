// The functions that a plain load never calls. Their code is compiled at first use.
import type { Code } from '@proloader/edit';
import type { FormatErrorOptions } from './types/errors.ts';
import type { Setup } from './types/setup.ts';
import type { JsonSchema } from './types/tool.ts';

/** What a person should read about an error: each mistake with its place and a code frame. */
export function formatError(error: unknown, options?: FormatErrorOptions): string {
  return (require('./errors/reporting.ts') as typeof import('./errors/reporting.ts')).formatError(error, options);
}

/** Marks one expression for `update`, to be written as code and not as a string. Never build it from what a user typed. */
export function code(source: string): Code {
  return (require('@proloader/edit') as typeof import('@proloader/edit')).code(source);
}

export function toJsonSchema(setup: Setup): JsonSchema {
  return (require('./schema/json-schema.ts') as typeof import('./schema/json-schema.ts')).toJsonSchema(setup);
}

/** Runs the `proloader` command, which works on any tool's config. Returns the exit code. */
export function runProloader(argv: readonly string[], options: { version: string }): Promise<number> {
  return (require('./command/programs.ts') as typeof import('./command/programs.ts')).runProloader(argv, options);
}
