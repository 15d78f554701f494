import { isJavaScript } from '@proloader/common/formats';
import { failure } from '@proloader/common/mistakes';
import { positionAt } from '@proloader/common/positions';
import type * as Oxc from 'oxc-transform';
import { loadOxc } from '../libraries.ts';
import type { CompilerOptions } from '../tsconfig.ts';
import { withoutNullishTypes } from './metadata.ts';
import { withLiveVariables } from './namespace-variables.ts';

export interface Transformed {
  /** An ES module in JavaScript. */
  code: string;
  /** Those of its source map. */
  mappings: string;
  /** The text that the map refers to. */
  source: string;
}

const hasStrictNulls = ({ strictNullChecks, strict }: CompilerOptions): boolean => strictNullChecks ?? strict ?? false;

function languageOf(filePath: string): 'js' | 'jsx' | 'ts' | 'tsx' {
  if (isJavaScript(filePath)) return 'js';
  if (filePath.endsWith('.jsx')) return 'jsx';
  return filePath.endsWith('.tsx') ? 'tsx' : 'ts';
}

function oxcOptions(filePath: string, options: CompilerOptions): Oxc.TransformOptions {
  const isClassic = options.jsx === 'react' || (options.jsxFactory !== undefined && !options.jsx?.startsWith('react-'));
  const classic = { runtime: 'classic', pragma: options.jsxFactory, pragmaFrag: options.jsxFragmentFactory } as const;
  const isBeforeFields = /^es([356]|201\d|202[01])$/.test(options.target ?? '');
  const assignsFields = !(options.useDefineForClassFields ?? !isBeforeFields);
  return {
    lang: languageOf(filePath),
    sourceType: 'module',
    // One target for every Node version, so that a config behaves the same on each. Before ES2022, tsc moves fields
    // into the constructor, where they can read its parameter properties.
    target: isBeforeFields && !assignsFields ? 'es2021' : 'node20',
    sourcemap: true,
    jsx: isClassic ? classic : { runtime: 'automatic', importSource: options.jsxImportSource },
    decorator: {
      legacy: options.experimentalDecorators,
      emitDecoratorMetadata: options.emitDecoratorMetadata,
      strictNullChecks: hasStrictNulls(options),
    },
    assumptions: { setPublicClassFields: assignsFields },
    typescript: {
      jsxPragma: options.jsxFactory,
      jsxPragmaFrag: options.jsxFragmentFactory,
      removeClassFieldsWithoutInitializer: assignsFields,
      onlyRemoveTypeImports: options.verbatimModuleSyntax,
    },
  };
}

function runOxc(source: string, filePath: string, options: CompilerOptions): Oxc.TransformResult {
  const result = loadOxc(filePath).transformSync(filePath, source, oxcOptions(filePath, options));
  const error = result.errors.find(({ severity }) => severity === 'Error');
  if (!error) return result;
  // A second label is either the repeated declaration, or the bracket that was opened earlier. oxc counts bytes.
  const offset = Math.max(0, ...error.labels.map((label) => label.start));
  const { length } = Buffer.from(source).toString('utf8', 0, offset);
  throw failure('PARSE', filePath, error.message, positionAt(source, length));
}

/** Removes the types, and compiles the syntax that Node 20 lacks. Where oxc would get it wrong, it gets a new source. */
export function transform(text: string, filePath: string, options: CompilerOptions): Transformed {
  const first = runOxc(text, filePath, options);
  let source = withLiveVariables(text, first.errors);
  // The tokenizer would take the text in JSX for code.
  if (options.emitDecoratorMetadata && !hasStrictNulls(options) && languageOf(filePath) === 'ts') {
    source = withoutNullishTypes(source, first.code);
  }
  const { code, map } = source === text ? first : runOxc(source, filePath, options);
  return { code, mappings: map?.mappings ?? '', source };
}
