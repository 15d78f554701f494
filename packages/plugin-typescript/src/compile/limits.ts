// Node aborts where oxc's native stack runs out, so such a file is refused before it is compiled.
import { failure } from '@proloader/common/mistakes';
import { positionAt } from '@proloader/common/positions';
import { tokensOf } from './tokens.ts';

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

export function checkNesting(source: string, filePath: string): void {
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
