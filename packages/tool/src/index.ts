export { explain, ProloadError, trace } from '@proloader/core';
export { defineTool } from './define-tool.ts';
export { code, formatError, runProloader } from './on-demand.ts';
export type { BlockNames, ConfigFile, Directives, DirectivesOf, FileOf, PartialConfig } from './types/config-file.ts';
export type { DefineConfig } from './types/define-config.ts';
export type { FormatErrorOptions, ToolError, ToolIssue } from './types/errors.ts';
export type { KnownKeys } from './types/known-keys.ts';
export type {
  CommandOptions,
  JsonSchema,
  Setting,
  Tool,
  ToolConfig,
  ToolLoadOptions,
  ToolOptions,
  ToolRunOptions,
  ToolUpdateOptions,
  ToolWatchOptions,
} from './types/tool.ts';
