import { pluginNamesOf } from '@proloader/common/formats';
import { isInstalled } from '@proloader/common/paths';
import type { EvaluateHost, Plugin } from '@proloader/core';
import { isTypeScript } from './file-kind.ts';
import { graphOf } from './run/graph.ts';

interface TypeScriptPlugin extends Plugin {
  /** With `format`, the file imports as if it alone were transpiled to that format for Node, whatever tsconfig says. */
  evaluate?(text: string, filePath: string, host: EvaluateHost, format?: 'module' | 'commonjs'): unknown;
}

const typescriptPlugin: TypeScriptPlugin = {
  ...pluginNamesOf('typescript'),
  evaluate(text, filePath, host, format) {
    // A tool may send JavaScript here too. An installed preset then stays the host's instance.
    if (isInstalled(filePath) && !isTypeScript(filePath)) return undefined;
    return graphOf(host, format && { filePath, format }).runEntry(text, filePath, host);
  },
};

export default typescriptPlugin;
