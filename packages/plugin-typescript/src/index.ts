import { pluginNamesOf } from '@proloader/common/formats';
import type { Compiler, CompilerHost, Plugin } from '@proloader/core';
import { compile } from './compile/compile.ts';
import { type Format, Resolver } from './resolver.ts';
import { Tsconfigs } from './tsconfig.ts';

interface TypeScriptPlugin extends Plugin {
  /** With `format`, the config imports as if it alone were transpiled to that format for Node, whatever tsconfig says. */
  compiler(host: CompilerHost, format?: Format): Compiler;
}

const typescriptPlugin: TypeScriptPlugin = {
  ...pluginNamesOf('typescript'),
  compiler(host, format) {
    const tsconfigs = new Tsconfigs(host);
    const resolver = new Resolver(host, tsconfigs, format);
    return {
      compile(text, filePath) {
        // Options matter only to JSX, classes and imports, so other files are spared the tsconfig.
        const needsOptions = filePath.endsWith('x') || /\b(class|import|from)\b/.test(text);
        return compile(text, filePath, needsOptions ? tsconfigs.optionsOf(filePath) : {});
      },
      resolve: (specifier, fromFile, form) => resolver.resolve(specifier, fromFile, form),
    };
  },
};

export default typescriptPlugin;
