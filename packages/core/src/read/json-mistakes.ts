import type { Mistake } from '@proloader/common/mistakes';
import { positionAt } from '@proloader/common/positions';

type Hint = [pattern: RegExp, ...Mistake];

const ADD_PLUGIN = 'or have the tool add @proloader/plugin-json';
const STRING_OR_COMMENT = /("(?:[^"\\\r\n]|\\.)*")|(?<!:)\/\/.*|\/\*[\s\S]*?\*\//g;
// Only this much text before a mistake is looked at, however big the file is.
const REACH = 4000;

// Each pattern sees the text without its comments, with "‸" at the place where the parser gave up.
const IN_STRICT_JSON: Hint[] = [
  [/‸\/[/*]/, 'strict JSON has no comments.', `Remove them, ${ADD_PLUGIN}.`],
  [/‸'/, 'strict JSON has no single quotes.', `Use double quotes, ${ADD_PLUGIN}.`],
  [/,\s*‸[\]}]/, 'strict JSON has no trailing commas.', `Remove the comma before this, ${ADD_PLUGIN}.`],
  [/[{,]\s*‸[\w$-]+\s*:/, 'strict JSON has no keys without quotes.', `Put it in double quotes, ${ADD_PLUGIN}.`],
];
const IN_ANY_JSON: Hint[] = [
  [/^\s*‸(module\.|export|import|const)/, 'it holds JavaScript.', 'Give the file the extension .js.'],
  [/^\s*(‸\w+|"[^"]*"\s*‸):/, 'it does not start with "{".', 'Put the settings in braces.'],
  [/\\(u\w{0,3})?‸|‸\\/, 'a backslash in this string starts no valid escape.', 'Write each backslash twice.'],
  [/‸[\r\n]/, 'this string is not closed on its line.', 'Add the closing quote, and write a line break as \\n.'],
  [/‸$/, 'the file ends too early.', 'Close the bracket or comment that is still open.'],
  [/‸#/, '"#" does not start a comment in JSON.', 'Remove the comment.'],
  [/:\s*‸[,\]}]/, 'a value is missing here.', 'Write one after the colon.'],
  [/[,[{]\s*‸,/, 'this comma has no value before it.', 'Remove it.'],
  [/‸[\]}]/, 'this bracket comes too early, or closes none that is open.', 'Check the brackets before it.'],
  [/‸=/, 'a colon is missing after the key.', 'Write "key": value.'],
  [/"‸\w/, 'a quote ends this string early.', 'Put a backslash before each quote inside it.'],
  [
    /[:[,]\s*[\w./]*‸[\w./@*]/,
    'this is not a number, true, false or null.',
    'Put it in double quotes if it is a string.',
  ],
  [/(\w |["'\]}]) *‸[\w"'[{-]/, 'a comma or a colon is missing before this.', 'Add it.'],
];

/** `JSON.parse` does not always say where it gave up. Undefined for text that is too deep to tell. */
export function offsetOfMistake(text: string): number | undefined {
  const { parse } = require('@humanwhocodes/momoa') as typeof import('@humanwhocodes/momoa');
  try {
    // Where a text ends too early, the library would blame its last token.
    return void parse(`${text}\0`);
  } catch (error) {
    return (error as { offset?: number }).offset;
  }
}

/** Names the usual mistakes at the offset where a parser gave up, each with its fix. */
export function explainJson(text: string, offset: number, isStrict: boolean): Mistake | undefined {
  const start = Math.max(0, offset - REACH);
  const blank = (found: string, string: string): string => (string ? found : found.replace(/./g, ' '));
  const marked = `${text.slice(start, offset).replace(STRING_OR_COMMENT, blank)}‸${text.slice(offset, offset + 100)}`;

  // A bracket that is not indented starts a second document.
  const previousValue = marked.search(/[\w"'\]}][ \t]*[\r\n]\s*(?:‸[\w"'-]|[ \t]‸[[{])/);
  if (previousValue >= 0) {
    const { line } = positionAt(text, start + previousValue);
    return ['a comma is missing before this.', `Add one after the previous value, on line ${line}.`];
  }
  const hint = [...(isStrict ? IN_STRICT_JSON : []), ...IN_ANY_JSON].find(([pattern]) => pattern.test(marked));
  return hint && [hint[1], hint[2]];
}
