export { defineTool } from './define-tool.ts';
export { formatError, runProloader } from './on-demand.ts';
export type { ConfigFile, DefineConfig, Directives, KnownKeys, PartialConfig } from './types/define-config.ts';
export type { FormatErrorOptions, ToolError, ToolIssue } from './types/errors.ts';
export type {
  CommandOptions,
  JsonSchema,
  Tool,
  ToolConfig,
  ToolLoadOptions,
  ToolOptions,
  ToolUpdateOptions,
  ToolWatchOptions,
} from './types/tool.ts';
