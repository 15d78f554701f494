import { createLineIndex, type Position } from '@proloader/common/positions';
import { checkPath, checkText } from './arguments.ts';
import { orRefusal, Refusal, toEditError } from './base/refusal.ts';
import type { Format, KeyPath, Reading } from './base/types.ts';
import { formats } from './formats/index.ts';
import { lineEnd } from './text/lines.ts';

/** Answers any number of questions about a text from one parse. */
export interface Reader {
  /** Where the key or item at `path` is written, or `undefined` if it is not. */
  locate(path: KeyPath): Position | undefined;
  /**
   * The deepest key or item of `path` that is written. `depth` is the number of keys that were found, and 0 for the
   * config itself. `length` is its width on its first line.
   */
  nearest(path: KeyPath): Position & { length: number; depth: number };
  readValue(path: KeyPath): Reading | undefined;
}

/** For `package.json`, `part` is the key that is the config, as for `parseText`. */
export function createReader(source: string, format: Format, part?: readonly string[]): Reader {
  const text = checkText(source, format);
  const reading = <Result>(action: () => Result): Result => {
    const result = orRefusal(action);
    if (result instanceof Refusal) throw toEditError(result, { text, action: 'read' });
    return result;
  };
  const view = reading(() => formats[format].view(text, { format, part }));
  const positionAt = createLineIndex(text);

  const nearest: Reader['nearest'] = (path) => {
    const trail = reading(() => view.trail(checkPath(path)));
    const { start, end } = trail.at(-1) ?? { start: view.start, end: view.start };
    const length = Math.max(1, lineEnd(text.slice(start, end), 0));
    return { ...positionAt(start), length, depth: trail.length };
  };
  return {
    nearest,
    locate(path) {
      const { line, column, depth } = nearest(path);
      return depth === path.length ? { line, column } : undefined;
    },
    readValue: (path) => reading(() => view.read(checkPath(path))),
  };
}

/** The line and column, from 1, of the key or item at `path`, or `undefined` if it is not written in the text. */
export function locate(text: string, format: Format, path: KeyPath): Position | undefined {
  return createReader(text, format).locate(path);
}

/** Reads without running: `{ value }` for data, `{ code }` for an expression, and `undefined` for a missing key. */
export function readValue(text: string, format: Format, path: KeyPath): Reading | undefined {
  return createReader(text, format).readValue(path);
}
