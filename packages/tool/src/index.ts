import type { Code } from '@proloader/edit';
import type { FormatErrorOptions } from './types/tool.ts';

export { explain, ProloadError, trace } from '@proloader/core';
export { defineTool } from './define-tool.ts';
export type { BlockNames, ConfigFile, Directives, DirectivesOf, FileOf, PartialConfig } from './types/config-file.ts';
export type { DefineConfig, KnownKeys } from './types/define-config.ts';
export type {
  CommandOptions,
  FormatErrorOptions,
  JsonSchema,
  Setting,
  Tool,
  ToolConfig,
  ToolError,
  ToolIssue,
  ToolLoadOptions,
  ToolOptions,
  ToolRunOptions,
  ToolUpdateOptions,
  ToolWatchOptions,
} from './types/tool.ts';

// A plain load calls none of these, so their code is compiled at first use.

/** What a person should read about an error: each mistake with its place and a code frame. */
export function formatError(error: unknown, options?: FormatErrorOptions): string {
  return (require('./errors/reporting.ts') as typeof import('./errors/reporting.ts')).formatError(error, options);
}

/** Marks one expression for `update`, to be written as code and not as a string. Never build it from what a user typed. */
export function code(source: string): Code {
  return (require('@proloader/edit') as typeof import('@proloader/edit')).code(source);
}

/** Runs the `proloader` command, which works on any tool's config. Returns the exit code. */
export function runProloader(argv: readonly string[], options: { version: string }): Promise<number> {
  return (require('./command/programs.ts') as typeof import('./command/programs.ts')).runProloader(argv, options);
}
