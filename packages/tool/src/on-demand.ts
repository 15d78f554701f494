// The public functions that a plain load never calls. Their code is compiled at first use.
import type { FormatErrorOptions } from './types/errors.ts';

/** What a person should read about an error: each mistake with its place and a code frame. */
export function formatError(error: unknown, options?: FormatErrorOptions): string {
  return (require('./errors/reporting.ts') as typeof import('./errors/reporting.ts')).formatError(error, options);
}

/** Runs the `proloader` command, which works on any tool's config. Returns the exit code. */
export function runProloader(argv: readonly string[], options: { version: string }): Promise<number> {
  return (require('./command/programs.ts') as typeof import('./command/programs.ts')).runProloader(argv, options);
}
