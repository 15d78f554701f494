import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt } from './attempt.ts';

/** The absolute path `cwd`, or its directory where it names a file. */
export const baseDirectoryOf = (cwd: string): string => (attempt(() => statSync(cwd))?.isFile() ? dirname(cwd) : cwd);
