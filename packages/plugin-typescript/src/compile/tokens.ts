import type { default as jsTokens, Token as LexedToken } from 'js-tokens';

export interface Token {
  type: LexedToken['type'];
  text: string;
  start: number;
}

const LAYOUT = new Set([
  'WhiteSpace',
  'LineTerminatorSequence',
  'SingleLineComment',
  'MultiLineComment',
  'HashbangComment',
]);

/** The tokens of some code, without its whitespace and comments. */
export function* tokensOf(code: string): Generator<Token> {
  let start = 0;
  for (const { type, value: text } of (require('js-tokens') as typeof jsTokens)(code)) {
    if (!LAYOUT.has(type)) yield { type, text, start };
    start += text.length;
  }
}
