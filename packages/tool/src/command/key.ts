import { formatKeyPath, type KeyPath, parseKeyPath } from '@proloader/core';
import { escapeInline } from '../output/controls.ts';
import { printMessage } from '../output/terminal.ts';
import { blockOf, withNewName } from '../places/setting.ts';
import type { Setup } from '../types/setup.ts';
import { UsageError } from './usage-error.ts';

function parse(key: string): KeyPath {
  try {
    return parseKeyPath(key);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** Reads a key of the command line. An old name stands for the new one, and the user is told so. */
export function parseKey(key: string, setup: Setup): KeyPath {
  const path = parse(key);
  const current = withNewName(path, setup);
  const nameOf = (keys: KeyPath): string => formatKeyPath(keys.slice(blockOf(path, setup).length));
  if (current !== path) printMessage(escapeInline(`${nameOf(path)} is now called ${nameOf(current)}.`));
  return current;
}
