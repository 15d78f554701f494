import type { Setup } from '../types/setup.ts';
import type { Flags } from './flags.ts';

/** A command's work on one tool's config. It may return an exit code. */
export type Action = (setup: Setup, operands: string[], flags: Flags) => Promise<number | undefined>;

export interface Command {
  /** `<required>`, `[optional]` or `<repeated>...` */
  operands: string[];
  summary: string;
  flags: (keyof Flags)[];
  run(operands: string[], flags: Flags): Promise<number | undefined>;
}

/** `proloader`, or one tool's subcommand. */
export interface Program {
  /** As a user types it. */
  name: string;
  version?: string;
  /** The config that an edit starts where none is named. */
  defaultFile: string;
  commands: Record<string, Command>;
}
