import type { LoadOptions, Rename } from '@proloader/core';
import type { EnvOptions } from '@proloader/plugin-env';

/** The names that a tool's blocks are written with. */
export interface BlockKeys {
  key: string;
  files: string;
  exclude: string;
  /** The key that holds a block's settings. Without it, they stand beside `files`. */
  settings?: string | undefined;
}

/** All that one call needs to know of a tool. */
export interface Setup {
  name: string;
  /** As core takes them. */
  options: LoadOptions<unknown>;
  secrets: readonly string[];
  /** False under `secrets: false`, where no key is a secret for its name alone. */
  hidesByName: boolean;
  variables: EnvOptions | false;
  blocks?: BlockKeys | undefined;
  renamed: readonly Rename[];
  shortFlags?: Readonly<Record<string, string>> | undefined;
  /** Those of the call's arguments that are no flags. */
  args?: string[];
  /** True where `flags` is an array, so that the tool has the flags that `settings()` lists. */
  hasArguments?: boolean;
}
