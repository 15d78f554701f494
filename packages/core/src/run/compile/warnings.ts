import { isPromise } from '@proloader/common/values';

const OUR_WARNINGS = /^(Module type of file:|stripTypeScriptTypes )/;

let users = 0;
let restore: () => void;

function mute(): void {
  const { emitWarning } = process;
  const filter = (warning: unknown, ...rest: unknown[]): void => {
    if (users === 0 || !OUR_WARNINGS.test(String(warning))) Reflect.apply(emitWarning, process, [warning, ...rest]);
  };
  process.emitWarning = filter;
  restore = () => {
    if (process.emitWarning === filter) process.emitWarning = emitWarning;
  };
}

function release(): void {
  if (--users === 0) restore();
}

/**
 * Node warns about ES module syntax in a package with no "type", and has no switch for one import.
 * This drops that warning, and the one for our own call of `stripTypeScriptTypes`, until `action` is done.
 */
export function withoutWarnings<T>(action: () => T): T {
  if (users++ === 0) mute();
  let result: T | undefined;
  try {
    result = action();
    return result;
  } finally {
    if (isPromise(result)) result.then(release, release);
    else release();
  }
}
