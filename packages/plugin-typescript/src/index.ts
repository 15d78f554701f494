import type { Plugin } from '@proloader/core';
import { isInstalled, isTypeScript } from './resolve/file-kind.ts';
import { ModuleGraph } from './run/graph.ts';

const typescriptPlugin: Plugin = {
  name: '@proloader/plugin-typescript',
  extensions: ['ts', 'tsx', 'mts', 'cts'],
  // @proloader/watch sends JavaScript here too. An installed preset stays the host's instance.
  evaluate: (text, filePath, host) =>
    isInstalled(filePath) && !isTypeScript(filePath) ? undefined : new ModuleGraph(filePath, host).runEntry(text),
};

export default typescriptPlugin;
