import type { LoadOptions } from '@proloader/core';

/** All that one call needs to know of a tool. */
export interface Setup {
  name: string;
  /** As core takes them. */
  options: LoadOptions<unknown>;
  secrets: readonly string[];
  /** The .env files, as the tool names them. */
  variableFiles?: readonly string[] | undefined;
}
