import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parentOf } from '@proloader/common/paths';
import type envPaths from 'env-paths';
import type { CommonOptions } from './types.ts';

const MANIFESTS = ['package.json', 'package.yaml'];

type Strategy = Pick<CommonOptions, 'searchStrategy' | 'stopDir'>;

function isLast(directory: string, { searchStrategy, stopDir }: Strategy): boolean {
  if (searchStrategy === 'none') return true;
  if (searchStrategy === 'project') return MANIFESTS.some((name) => existsSync(join(directory, name)));
  return directory === resolve(stopDir ?? homedir());
}

/** The directory that is searched after this one, if any. */
export function nextDirectory(directory: string, strategy: Strategy): string | undefined {
  return isLast(directory, strategy) ? undefined : parentOf(directory);
}

/** Where the operating system keeps a user's config for the tool. */
export function globalDirectory(moduleName: string): string {
  return (require('env-paths') as typeof envPaths)(moduleName, { suffix: '' }).config;
}
