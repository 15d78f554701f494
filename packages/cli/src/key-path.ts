import type { KeyPath } from '@proloader/core';
import { UsageError } from './call.ts';

const STEP = /\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]|\['([^']*)'\]|(?:^|(?<!^)\.)([^.[\]]+)/y;

/** Reads `server.port`, `list[0]` and `rules["a.b"]`. */
export function parseKeyPath(key: string): (string | number)[] {
  const path: (string | number)[] = [];
  STEP.lastIndex = 0;
  do {
    const place = STEP.lastIndex + 1;
    try {
      const [, index, doubleQuoted, singleQuoted, bare] = STEP.exec(key) as RegExpExecArray;
      path.push(index ? Number(index) : (singleQuoted ?? bare ?? JSON.parse(doubleQuoted as string)));
    } catch {
      throw new UsageError(
        `Cannot read the key ${JSON.stringify(key)} at character ${place}. Write it like server.port, list[0] or rules["a.b"].`,
      );
    }
  } while (STEP.lastIndex < key.length);
  return path;
}

export function formatKeyPath(path: KeyPath): string {
  const steps = path.map((key) =>
    typeof key === 'string' && /^[\p{L}\p{N}_$@/:-]+$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  return steps.join('').replace(/^\./, '') || '(the config)';
}
