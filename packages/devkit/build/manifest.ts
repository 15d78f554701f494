import fs from 'node:fs';
import path from 'node:path';

/** The fields of a package.json that the build reads. */
export interface Manifest {
  private?: boolean;
  bin?: Record<string, string>;
  browser?: string;
  /** Packages that the build loads out of a bundler's sight, and that file tracers must still find. */
  traced?: string[];
}

export function readManifest(directory: string): Manifest {
  return JSON.parse(fs.readFileSync(path.join(directory, 'package.json'), 'utf8'));
}
