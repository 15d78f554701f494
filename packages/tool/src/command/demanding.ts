import type { Warning } from '@proloader/core';
import type { Setup } from '../types/setup.ts';

/** Makes a missing config an error. That error names a near miss itself, so no warning repeats it. */
export function demanding(setup: Setup): Setup {
  const onWarning = (warning: Warning): void => {
    if (warning.code !== 'NEAR_MISS') setup.options.onWarning?.(warning);
  };
  return { ...setup, options: { ...setup.options, mustExist: true, onWarning } };
}
