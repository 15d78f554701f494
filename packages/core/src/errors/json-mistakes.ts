import type { Mistake } from '@proloader/common/mistakes';
import { positionAt } from '@proloader/common/positions';
import { endOfToken, isComment } from './json-tokens.ts';

/** The token at which a parser gave up, and what valid JSON would have there. */
interface Context {
  start: number;
  token: string;
  expected: 'key' | 'colon' | 'value' | 'comma';
  /** The offsets of the innermost open bracket, and of the last character before the token that counts. */
  open: number | undefined;
  previous: number;
}

const ADD_PLUGIN = 'or have the tool add @proloader/plugin-json';
const NEEDS_QUOTES: Mistake = [
  'this is not a number, true, false or null.',
  'Put it in double quotes if it is a string.',
];

function contextAt(text: string, offset: number): Context {
  const brackets: number[] = [];
  let expected: Context['expected'] = 'value';
  let [start, previous] = [0, -1];
  for (let end = 0; start < text.length; start = end) {
    end = endOfToken(text, start);
    const first = text[start] as string;
    const isQuote = first === '"' || first === "'";
    const isUnclosed = isQuote
      ? end - start < 2 || text[end - 1] !== first
      : text.startsWith('/*', start) && !text.endsWith('*/', end);
    if (end > offset || isUnclosed)
      return { start, token: text.slice(start, end), expected, open: brackets.at(-1), previous };
    if (/\s/.test(first) || isComment(text, start)) continue;

    if (first === '{' || first === '[') brackets.push(start);
    if (first === '}' || first === ']') brackets.pop();
    if ('{[,'.includes(first)) expected = text[brackets.at(-1) ?? -1] === '{' ? 'key' : 'value';
    else if (first === ':') expected = 'value';
    else expected = expected === 'key' && first !== '}' ? 'colon' : 'comma';
    previous = end - 1;
  }
  return { start, token: '', expected, open: brackets.at(-1), previous };
}

function explainString(text: string, offset: number, { start, token }: Context): Mistake {
  if (offset >= start + token.length) {
    return [
      'this string is not closed on its line.',
      'Add the closing quote, and write a line break inside it as \\n.',
    ];
  }
  if ((text[offset] as string) < ' ') {
    return ['this string holds a tab or another control character.', 'Write it as an escape, such as \\t.'];
  }
  return ['a backslash in this string starts no valid escape.', 'Write each backslash twice.'];
}

function explainAfterValue(text: string, { start, token, open, previous }: Context): Mistake | undefined {
  if (open === undefined)
    return ['more text follows the end of the value.', 'Remove it, or the bracket that closes too early.'];
  if (token === ';') return ['a semicolon cannot separate values.', 'Write a comma.'];
  if (token === ':' && text[open] === '[')
    return ['an array cannot hold keys.', 'Close the array before this key, or use { }.'];
  const isAdjacent = previous === start - 1;
  if (isAdjacent && /["']/.test(text.charAt(previous)) && !/^["'[{]/.test(token)) {
    return ['a quote ends this string early.', 'Put a backslash before each quote inside it.'];
  }
  if (isAdjacent && /[\w.]/.test(text.charAt(previous)) && !/^["'[{]/.test(token)) {
    return NEEDS_QUOTES;
  }
  const startOfEntry = text[open] === '{' ? /^[\p{L}"'_$]/u : /^[\p{L}\d"'[{.+-]/u;
  if (!startOfEntry.test(token)) return undefined;
  return [
    'a comma is missing before this.',
    `Add one after the previous value, on line ${positionAt(text, previous).line}.`,
  ];
}

function explainPunctuation(text: string, { token, expected, open, previous }: Context, isStrict: boolean): Mistake {
  const [opener, before] = [text[open ?? -1], text[previous]];
  if (before === ':') return ['a value is missing here.', 'Write one after the colon.'];
  if (token === ',') return ['this comma has no value before it, or follows the end.', 'Remove it.'];
  if (open === undefined) return [`this "${token}" closes nothing.`, 'Remove it, or add the bracket that opens it.'];
  if (isStrict && before === ',' && expected !== 'comma' && (opener === '{') === (token === '}')) {
    return ['strict JSON has no trailing commas.', `Remove the comma before this, ${ADD_PLUGIN}.`];
  }
  return [
    `the "${opener}" on line ${positionAt(text, open).line} is closed by "${token}".`,
    'Add the missing bracket, or correct this one.',
  ];
}

/** Says what is wrong at the offset where a parser gave up, and how to fix it. Undefined where it cannot tell. */
export function explainJson(text: string, offset: number, isStrict: boolean): Mistake | undefined {
  const context = contextAt(text, offset);
  const { start, token, expected, open, previous } = context;
  const isString = /^["']/.test(token);
  if (isStrict && token.startsWith("'"))
    return ['strict JSON has no single quotes.', `Use double quotes, ${ADD_PLUGIN}.`];
  if (isString && offset > start) return explainString(text, offset, context);
  // The parser's own words serve here, and `parseError` adds the fix.
  if (/^[“”„‘’\s\u200b\u2060]/.test(token)) return undefined;
  if (isComment(text, start)) {
    return isStrict
      ? ['strict JSON has no comments.', `Remove them, ${ADD_PLUGIN}.`]
      : ['a comment is not closed.', 'End it with */.'];
  }
  if (token === '#')
    return ['"#" does not start a comment in JSON.', `${isStrict ? 'Remove the comment' : 'Use // comments'}.`];
  if (token === '') {
    if (open === undefined) return undefined;
    return [
      `the file ends before the "${text[open]}" on line ${positionAt(text, open).line} is closed.`,
      'Add the closing bracket.',
    ];
  }
  if (previous < 0 && /^(module\.exports|exports?|import|const|let|var)\b/.test(token)) {
    return ['it holds JavaScript.', 'Give the file the extension .js, or keep only the object.'];
  }
  if (previous < 0 && /^[\p{L}-]/u.test(token))
    return ['it does not start with "{" or "[".', 'Put the settings in braces.'];
  if (expected === 'colon')
    return ['a colon is missing after the key.', 'Write "key": value, with the whole key in quotes.'];
  if (/^[,\]}]$/.test(token)) return explainPunctuation(text, context, isStrict);
  if (expected === 'comma') return explainAfterValue(text, context);
  if (expected === 'key')
    return ['a key in quotes is expected here.', 'Put the key in double quotes, or close the object.'];
  return NEEDS_QUOTES;
}
