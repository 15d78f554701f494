// Node aborts where the heap or oxc's native stack runs out, so such a file is refused before it is compiled.
import { positionAt } from '@proloader/common/positions';
import type { EvaluateHost } from '@proloader/core';
import { failure } from '../failure.ts';
import { scan } from '../syntax/scan.ts';
import { PUNCTUATOR, REGEXP, type Tokens } from '../syntax/tokens.ts';

/** A shorter text is within every limit. */
export const LARGE = 10_000;

// oxc survives more than these. V8 refuses brackets at about half this depth.
const MAX_BRACKETS = 5000;
const MAX_OPERATORS = 45_000;

// Measured over code of many shapes.
const COPIES_OF_TEXT = 6;
const BYTES_PER_TOKEN = 96;
const BYTES_PER_COSTLY_TOKEN = 1024;

function checkNesting(tokens: Tokens, filePath: string): void {
  let depth = 0;
  let operators = 0;
  for (let index = 0; index < tokens.count; index++) {
    const text = tokens.kinds[index] === PUNCTUATOR ? tokens.text(index) : '';
    const startsStatement = !text && tokens.kinds[index - 1] !== PUNCTUATOR;
    if (text === ',' || text === ';' || startsStatement) operators = 0;
    else if (text === '(' || text === '[' || text === '{') depth++;
    else if (text === ')' || text === ']' || text === '}') depth--;
    else if (text) operators++;
    if (depth > MAX_BRACKETS || operators > MAX_OPERATORS) {
      const place = positionAt(tokens.code, tokens.starts[index] as number);
      const fix = 'Flatten it, or split the expression into several.';
      throw failure('LIMIT', filePath, 'its code is nested too deeply to compile.', { ...place, fix });
    }
  }
}

/** The most that compiling and running this code takes of the heap. `variables` counts its imports and exports. */
export function heapBytesOf(tokens: Tokens, variables = 0): number {
  const bytesPerCharacter = /[\u0100-\uffff]/.test(tokens.code) ? 2 : 1;
  let bytes = tokens.code.length * bytesPerCharacter * COPIES_OF_TEXT + variables * BYTES_PER_COSTLY_TOKEN;
  let depth = 0;
  for (let index = 0; index < tokens.count; index++) {
    // oxc indents its output.
    depth += Math.sign((tokens.partners[index] as number) - index);
    const isCostly = tokens.kinds[index] === REGEXP || tokens.text(index) === 'class';
    bytes += depth + (isCostly ? BYTES_PER_COSTLY_TOKEN : BYTES_PER_TOKEN);
  }
  return bytes;
}

export function checkSource(text: string, filePath: string, host: EvaluateHost): void {
  const tokens = scan(text);
  checkNesting(tokens, filePath);
  host.reserve(heapBytesOf(tokens), filePath);
}
