import type { parse } from 'es-module-lexer';

type Lexer = { parse: typeof parse };

let lexer: Lexer | undefined;

/** Throws for text that cannot be JavaScript, with the offset as `idx`. */
export function lex(code: string): ReturnType<typeof parse> {
  // Node has no WebAssembly under --jitless. The other build takes ten times as long to start.
  lexer ??= ('WebAssembly' in globalThis ? require('es-module-lexer') : require('es-module-lexer/js')) as Lexer;
  return lexer.parse(code);
}

/** Whitespace and comments, as part of a pattern. */
export const GAP: string = String.raw`(?:\s|//.*(?!.)|/\*(?:[^*]|\*(?!/))*\*/)*`;

/** An identifier or a keyword, as part of a pattern. */
export const NAME: string = String.raw`(?:[\w$\\]|[^\s\0-\x7f])+`;

const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'`;
const WORD = new RegExp(String.raw`${GAP}(${STRING}|${NAME}|\S)`, 'y');

export interface Word {
  text: string;
  end: number;
}

/** The words of an import or export declaration from `start`, up to the first that `isLast` accepts. */
export function wordsFrom(code: string, start: number, isLast: (word: Word, index: number) => boolean): Word[] {
  const words: Word[] = [];
  WORD.lastIndex = start;
  for (let match = WORD.exec(code); match; match = WORD.exec(code)) {
    const word = { text: match[1] as string, end: WORD.lastIndex };
    if (isLast(word, words.push(word) - 1)) break;
  }
  return words;
}
