import type { KeyPath, Layer } from './config.ts';

/** Something that a person who checks the config should know, and that is too common for a warning. */
export interface Note {
  message: string;
  filePath?: string | undefined;
  variable?: string | undefined;
}

export interface EnvBlock {
  name: string;
  filePath: string | undefined;
  keyPath: KeyPath;
}

/** What a load has met, up to its end or its failure. */
export interface LoadReport {
  /** What the load is about to throw. Absent where it succeeds. */
  error?: unknown;
  /** What each file gave, before and after its factory and the plugins' hooks. */
  values: unknown[];
  /** Lowest first. */
  layers: Layer[];
  /** What the layers merged to, which is what the schema got. Absent where the load failed earlier. */
  merged?: unknown;
  /** Every block of each `$env`, also those that did not apply. */
  envBlocks: EnvBlock[];
  notes: Note[];
}
