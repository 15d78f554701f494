import type { TsConfigJson } from 'get-tsconfig';
import type * as Oxc from 'oxc-transform';
import { failure, placeAfter } from '../failure.ts';
import { languageOf } from '../resolve/file-kind.ts';
import { addCompanions, applyCompanions, isAboutVariable } from './namespace-variables.ts';
import { type Origins, traceOrigins } from './origins.ts';
import { loadOxc } from './oxc.ts';

export type CompilerOptions = TsConfigJson.CompilerOptions;

export interface Transformed {
  /** A function body, in which imports and exports are calls of `__vite_ssr_` names. */
  code: string;
  origins: Origins;
}

function oxcOptions(filePath: string, options: CompilerOptions): Oxc.TransformOptions {
  const isClassic = options.jsx === 'react' || (options.jsxFactory !== undefined && !options.jsx?.startsWith('react-'));
  const classic = { runtime: 'classic', pragma: options.jsxFactory, pragmaFrag: options.jsxFragmentFactory } as const;
  const assignsFields = options.useDefineForClassFields === false;
  return {
    lang: languageOf(filePath),
    sourceType: 'module',
    // One target for every Node version, so that a config behaves the same on each.
    target: 'node20',
    sourcemap: true,
    jsx: isClassic ? classic : { runtime: 'automatic', importSource: options.jsxImportSource },
    decorator: { legacy: options.experimentalDecorators, emitDecoratorMetadata: options.emitDecoratorMetadata },
    assumptions: { setPublicClassFields: assignsFields },
    typescript: {
      jsxPragma: options.jsxFactory,
      jsxPragmaFrag: options.jsxFragmentFactory,
      removeClassFieldsWithoutInitializer: assignsFields,
    },
  };
}

function throwFirstError(errors: Oxc.OxcError[], text: string, filePath: string): void {
  const error = errors.find(({ severity }) => severity === 'Error');
  if (!error) return;
  // A second label is either the repeated declaration, or the bracket that was opened earlier. oxc counts bytes.
  const offset = Math.max(0, ...error.labels.map((label) => label.start));
  throw failure('PARSE', filePath, error.message, placeAfter(Buffer.from(text).toString('utf8', 0, offset)));
}

function stripTypes(
  text: string,
  filePath: string,
  options: CompilerOptions,
): Pick<Oxc.TransformResult, 'code' | 'map'> {
  const strip = (source: string): Oxc.TransformResult =>
    loadOxc().transformSync(filePath, source, oxcOptions(filePath, options));
  const result = strip(text);
  throwFirstError(result.errors, text, filePath);
  const warnings = result.errors.filter(isAboutVariable);
  if (warnings.length === 0) return result;
  const { code, map } = strip(addCompanions(text, warnings));
  return { code: applyCompanions(code), map };
}

/** Removes the types, then turns the module into a function body. */
export function transform(text: string, filePath: string, options: CompilerOptions): Transformed {
  const stripped = languageOf(filePath) === 'js' ? undefined : stripTypes(text, filePath, options);
  const javascript = stripped?.code ?? text;
  const { code, map, errors } = loadOxc().moduleRunnerTransformSync('module.mjs', javascript, { sourcemap: true });
  throwFirstError(errors, javascript, filePath);
  return { code, origins: traceOrigins(stripped ? [map, stripped.map] : [map]) };
}
