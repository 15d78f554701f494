import type { Plugin } from '@proloader/core';
import { installHooks } from './hooks.ts';

const tsmPlugin: Plugin = {
  name: '@proloader/plugin-tsm',
  extensions: ['ts', 'tsx', 'cts', 'mts'],
  register(filePath) {
    // Bun requires TypeScript by itself, and the hook of tsm would break that.
    if (!process.versions.bun && /\.(tsx|[cm]?ts)$/.test(filePath)) installHooks();
  },
};

export default tsmPlugin;
