import type { Warning } from '@proloader/core';
import type { Setup } from '../types/setup.ts';

/** Makes a missing config an error. That error names a file with a similar name itself, so no warning repeats it. */
export function requireConfig(setup: Setup): Setup {
  const onWarning = (warning: Warning): void => {
    const isAboutFileName = warning.code === 'NEAR_MISS' && warning.env === undefined && !warning.variable;
    if (!isAboutFileName) setup.options.onWarning?.(warning);
  };
  return { ...setup, options: { ...setup.options, mustExist: true, onWarning } };
}
