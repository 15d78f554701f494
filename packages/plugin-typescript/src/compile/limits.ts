// What would abort the process is refused first. Only large files come here.
import type { EvaluateHost } from '@proloader/core';
import { failure, placeAfter } from '../failure.ts';
import { scan } from '../syntax/scan.ts';
import { PUNCTUATOR, type Tokens } from '../syntax/tokens.ts';

// oxc recurses on the native stack, and survives more than these. V8 refuses brackets at about half this depth.
const MAX_BRACKETS = 5000;
const MAX_OPERATORS = 45_000;

// The most that compiling, running and copying took of the heap, over data of many shapes.
const BYTES_PER_CHARACTER = 4;
const BYTES_PER_TOKEN = 96;
const BYTES_PER_CLASS = 1024;

// Less than this is taken for granted, because asking loads more code.
const SPARE_BYTES = 16 * 2 ** 20;

function reserve(bytes: number, filePath: string, host: EvaluateHost): void {
  if (bytes > SPARE_BYTES) host.reserve(bytes, filePath);
}

/** A quick look, which takes strings and comments for code too. */
function mayBeTooDeep(text: string): boolean {
  let depth = 0;
  let statementStart = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char === 44 || char === 59) {
      if (at - statementStart > MAX_OPERATORS) return true;
      statementStart = at;
    } else if (char === 40 || (char | 32) === 123) {
      if (++depth > MAX_BRACKETS) return true;
    } else if (char === 41 || (char | 32) === 125) {
      if (depth > 0) depth--;
    }
  }
  return text.length - statementStart > MAX_OPERATORS;
}

/** The index of the token at which the code is too deep for oxc. */
function tooDeepAt(tokens: Tokens): number | undefined {
  let depth = 0;
  let operators = 0;
  for (let index = 0; index < tokens.count; index++) {
    const text = tokens.kinds[index] === PUNCTUATOR ? tokens.text(index) : '';
    const startsStatement = !text && tokens.kinds[index - 1] !== PUNCTUATOR;
    if (text === ',' || text === ';' || startsStatement) operators = 0;
    else if (text === '(' || text === '[' || text === '{') depth++;
    else if (text === ')' || text === ']' || text === '}') depth--;
    else if (text) operators++;
    if (depth > MAX_BRACKETS || operators > MAX_OPERATORS) return index;
  }
  return undefined;
}

export function checkSource(text: string, filePath: string, host: EvaluateHost): void {
  reserve(text.length * BYTES_PER_CHARACTER, filePath, host);
  if (!mayBeTooDeep(text)) return;
  const tokens = scan(text);
  const index = tooDeepAt(tokens);
  if (index === undefined) return;
  const reason = 'its code is nested too deeply to compile.\nFlatten it, or split the expression into several.';
  throw failure('LIMIT', filePath, reason, placeAfter(text.slice(0, tokens.starts[index])));
}

export function checkCompiled(tokens: Tokens, sourceLength: number, filePath: string, host: EvaluateHost): void {
  let classes = 0;
  for (const keyword = /\bclass\b/g; keyword.test(tokens.code); ) classes++;
  const forTokens = tokens.count * BYTES_PER_TOKEN + Math.min(classes, tokens.count / 3) * BYTES_PER_CLASS;
  reserve(forTokens + sourceLength * 2, filePath, host);
}
