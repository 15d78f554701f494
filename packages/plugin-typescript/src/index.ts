import type { Plugin } from '@proloader/core';
import { isInstalled, isTypeScript } from './file-kind.ts';
import { graphOf } from './run/graph.ts';

const typescriptPlugin: Plugin = {
  name: '@proloader/plugin-typescript',
  extensions: ['ts', 'tsx', 'mts', 'cts'],
  // A tool may send JavaScript here too. An installed preset then stays the host's instance.
  evaluate: (text, filePath, host) =>
    isInstalled(filePath) && !isTypeScript(filePath) ? undefined : graphOf(host).runEntry(text, filePath, host),
};

export default typescriptPlugin;
