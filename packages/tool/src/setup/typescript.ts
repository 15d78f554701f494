import type { Plugin } from '@proloader/core';

/** Stands for plugin-typescript, whose entry holds its whole evaluator, until a file needs it. */
export const typescript: Plugin = {
  name: '@proloader/plugin-typescript',
  extensions: ['ts', 'tsx', 'mts', 'cts'],
  evaluate: (...args) => (require('@proloader/plugin-typescript') as Plugin).evaluate?.(...args),
};
