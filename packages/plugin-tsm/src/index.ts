import type { Plugin } from '@proloader/core';
import { installHooks } from './hooks.ts';

const tsmPlugin: Plugin = {
  name: '@proloader/plugin-tsm',
  extensions: ['ts', 'tsx', 'cts', 'mts'],
  register(filePath) {
    if (/\.(tsx|[cm]?ts)$/.test(filePath)) installHooks();
  },
};

export default tsmPlugin;
