import type { TsConfigJson } from 'get-tsconfig';
import type * as Oxc from 'oxc-transform';
import { failure, placeAfter } from '../failure.ts';
import { languageOf } from '../resolve/file-kind.ts';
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

/** oxc copies `export let` of a namespace once, which is wrong only where the variable is assigned again. */
function isMiscompiled({ message, labels: [label] }: Oxc.OxcError, bytes: Buffer): boolean {
  if (!label || !message.startsWith('Namespaces exporting non-const')) return false;
  const name = /^[\w$]*/.exec(bytes.toString('utf8', label.start, label.end))?.[0].replaceAll('$', '\\$');
  const rest = `${bytes.subarray(0, label.start)};${bytes.subarray(label.end)}`;
  return new RegExp(`(\\+\\+|--)\\s*([\\w$]+\\.)*${name}\\b|\\b${name}\\s*(\\+\\+|--|[-+*/%&|^?]*=(?![=>]))`).test(
    rest,
  );
}

function throwFirstError(errors: Oxc.OxcError[], text: string, filePath: string): void {
  if (errors.length === 0) return;
  // oxc counts bytes.
  const bytes = Buffer.from(text);
  const error = errors.find((candidate) => candidate.severity === 'Error' || isMiscompiled(candidate, bytes));
  if (!error) return;
  // A second label is either the repeated declaration, or the bracket that was opened earlier.
  const offset = Math.max(0, ...error.labels.map((label) => label.start));
  throw failure('PARSE', filePath, error.message, placeAfter(bytes.toString('utf8', 0, offset)));
}

/** Removes the types, then turns the module into a function body. */
export function transform(text: string, filePath: string, options: CompilerOptions): Transformed {
  const oxc = loadOxc();
  const stripped =
    languageOf(filePath) === 'js' ? undefined : oxc.transformSync(filePath, text, oxcOptions(filePath, options));
  throwFirstError(stripped?.errors ?? [], text, filePath);

  const javascript = stripped?.code ?? text;
  const { code, map, errors } = oxc.moduleRunnerTransformSync('module.mjs', javascript, { sourcemap: true });
  throwFirstError(errors, javascript, filePath);

  return { code, origins: traceOrigins(stripped ? [map, stripped.map] : [map]) };
}
