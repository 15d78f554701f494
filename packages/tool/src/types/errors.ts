import type { ProloadError, SchemaIssue } from '@proloader/core';

export interface ToolIssue extends SchemaIssue {
  /** From 1. Set with `filePath`, and worked out when it is first read. */
  line?: number;
  column?: number;
  /** For an unknown key, the nearest known one. */
  suggestion?: string;
  /** How to correct it, in whole sentences. */
  hint?: string;
}

/** A `ProloadError` as a tool throws it. */
export interface ToolError extends ProloadError {
  issues?: ToolIssue[];
}

export interface FormatErrorOptions {
  /** Default: whether standard error shows color. */
  color?: boolean | undefined;
}
