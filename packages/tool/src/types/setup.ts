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
  /** The arguments that are no flags. Set only where `flags` is an array, and so has the flags of `settings()`. */
  args?: string[] | undefined;
}
