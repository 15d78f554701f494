import { parseKeyPath } from '@proloader/core';

/** A wrong call, as opposed to a fault in the config. */
export class UsageError extends Error {}

export function parseKey(key: string): (string | number)[] {
  try {
    return parseKeyPath(key);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}
