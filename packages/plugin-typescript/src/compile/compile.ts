import { failure } from '@proloader/common/mistakes';
import { positionAt } from '@proloader/common/positions';
import type { Compiled } from '@proloader/core';
import type { CompilerOptions } from '../tsconfig.ts';
import { layOut } from './layout.ts';
import { metadataGuards } from './metadata.ts';
import { tokensOf } from './tokens.ts';
import { transform } from './transform.ts';

// oxc survives more than these.
const MAX_BRACKETS = 5000;
const MAX_OPERATORS = 45_000;
const LONG_EXPRESSION = new RegExp(`(?:^|[,;])[^,;]{${MAX_OPERATORS}}`);

const depthChangeAt = (char: string | undefined): number =>
  char === '(' || char === '[' || char === '{' ? 1 : char === ')' || char === ']' || char === '}' ? -1 : 0;

/** Counts what is in strings and comments too, which spares nearly every file the tokenizer. */
function mayBeDeep(text: string): boolean {
  if (text.length <= MAX_BRACKETS) return false;
  let depth = 0;
  for (let at = 0; at < text.length && depth <= MAX_BRACKETS; at++) depth += depthChangeAt(text[at]);
  return depth > MAX_BRACKETS || LONG_EXPRESSION.test(text);
}

/** Node aborts where oxc's native stack runs out, so such a file is refused before it is compiled. */
function checkNesting(source: string, filePath: string): void {
  if (!mayBeDeep(source)) return;
  let depth = 0;
  let operators = 0;
  let followsWord = false;
  for (const { type, text, start } of tokensOf(source)) {
    const isWord = type !== 'Punctuator';
    if (text === ',' || text === ';' || (isWord && followsWord)) operators = 0;
    else if (depthChangeAt(text) !== 0) depth += depthChangeAt(text);
    else if (!isWord) operators++;
    followsWord = isWord;
    if (depth > MAX_BRACKETS || operators > MAX_OPERATORS) {
      const fix = 'Flatten it, or split the expression into several.';
      throw failure('LIMIT', filePath, 'its code is nested too deeply to compile.', {
        ...positionAt(source, start),
        fix,
      });
    }
  }
}

const NO_DECORATORS = {
  reason: 'only legacy decorators are supported.',
  fix: 'Set "experimentalDecorators" in tsconfig.json.',
};
const NO_ACCESSOR = {
  reason: 'the "accessor" keyword is supported only with legacy decorators.',
  fix: 'Write a getter and a setter, or set "experimentalDecorators" in tsconfig.json.',
};

/** oxc leaves these as they are, and no runtime has them. */
function refuseUnsupported(code: string, filePath: string): void {
  if (!/(?<!['"\w])@|\baccessor\s/.test(code)) return;
  const tokens = [...tokensOf(code)];
  for (const [index, { text, start }] of tokens.entries()) {
    const isAccessor =
      text === 'accessor' && /^(?!(in|instanceof|of|from|as|extends)$)[\w$#]/.test(tokens[index + 1]?.text ?? '');
    const unsupported = text === '@' ? NO_DECORATORS : isAccessor && NO_ACCESSOR;
    if (unsupported)
      throw failure('PARSE', filePath, unsupported.reason, { ...positionAt(code, start), fix: unsupported.fix });
  }
}

function namesCommonJsExports(code: string): boolean {
  const words = [...tokensOf(code)].map(({ text }) => text);
  return words.some(
    (word, index) => /^(module|exports)$/.test(word) && words[index - 1] !== '.' && words[index + 1] !== ':',
  );
}

function mentionsAsType(source: string, name: string): boolean {
  const words = [...tokensOf(source)].map(({ text }) => text);
  const hasName = words.some((word, index) => word === name || (word === 'type' && words[index + 1] === '*'));
  return hasName && words.some((word) => /^(type|interface|declare|namespace)$/.test(word));
}

function compileAnew(text: string, filePath: string, options: CompilerOptions): Compiled {
  checkNesting(text, filePath);
  const transformed = transform(text, filePath, options);
  const readsTypes = options.emitDecoratorMetadata === true;
  const code = layOut(transformed, readsTypes ? metadataGuards(transformed.code) : new Map());
  refuseUnsupported(code, filePath);
  return {
    code,
    readsTypes,
    usesCommonJs: () => filePath.endsWith('.cts') || namesCommonJsExports(code),
    mayExportType: (name) => mentionsAsType(text, name),
  };
}

// One entry for each file, so that edits do not add up.
const latest = new Map<string, { text: string; optionsKey: string; compiled: Compiled }>();

export function compile(text: string, filePath: string, options: CompilerOptions): Compiled {
  const optionsKey = JSON.stringify(options);
  const known = latest.get(filePath);
  if (known?.text === text && known.optionsKey === optionsKey) return known.compiled;
  const compiled = compileAnew(text, filePath, options);
  latest.set(filePath, { text, optionsKey, compiled });
  return compiled;
}
