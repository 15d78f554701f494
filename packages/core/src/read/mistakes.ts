// Says what is wrong with a file's text. It is a lazy file, which a well-formed config never loads.
import { readFileSync } from 'node:fs';
import { TextDecoder } from 'node:util';
import { findMisreading } from '@proloader/common/json';
import type { Mistake } from '@proloader/common/mistakes';
import { formatPlace, offsetAt, positionAt } from '@proloader/common/positions';
import { fault, hasProloadCode, ProloadError } from '../base/errors.ts';
import type { FileText } from '../types/config.ts';
import type { ParseFailure } from '../types/plugin.ts';

export interface Failure {
  filePath: string;
  line?: number | undefined;
  column?: number | undefined;
  reason: string;
  /** What to do about it. Without one, it is guessed from the text. */
  fix?: string | undefined;
  /** The file's text, from which a likelier cause than the parser's can be told. */
  text?: string | undefined;
}

function describe({ filePath, line, column, reason, fix }: Failure): string {
  return `${formatPlace(filePath, line, column)}: ${reason}${fix === undefined ? '' : `\n${fix}`}`;
}

const STRAY_CHARACTERS: [RegExp, string][] = [
  [/\uFEFF/, 'Remove the invisible byte-order mark, which joining two files can leave.'],
  [/[\u00a0\u2000-\u200b\u202f\u2060\u3000]/, 'Replace the non-breaking or invisible space with a plain one.'],
  [/[“”„‘’]/, 'Replace the curly quotes with straight ones.'],
];

function withLikelyCause(failure: Failure): Failure {
  const { text = '', line, column, reason } = failure;
  const marker = text.search(/^(<{7}|>{7})( |$)/m);
  if (marker >= 0) {
    const fix = 'Resolve the conflict, and remove the markers.';
    return { ...failure, ...positionAt(text, marker), reason: 'it holds a merge conflict marker.', fix };
  }
  if (/^\s*```/.test(text)) {
    const fix = 'Remove the lines of backticks.';
    return { ...failure, line: 1, column: 1, reason: 'it is wrapped in a Markdown code fence.', fix };
  }
  if (failure.fix !== undefined) return failure;
  const offset = offsetAt(text, line, column);
  const nearby = line ? text.slice(Math.max(0, offset - 1), offset + 2) : '';
  const fix = STRAY_CHARACTERS.find(([pattern]) => pattern.test(nearby))?.[1] ?? 'Correct the syntax there.';
  return { ...failure, reason: reason.replace(/\.?$/, '.'), fix };
}

export function parseError(given: Failure): ProloadError {
  const failure = withLikelyCause(given);
  const { filePath, line, column, reason } = failure;
  // The parser's own error holds the text of the file.
  const cause = new SyntaxError(reason);
  return fault('PARSE', `Cannot parse ${describe(failure)}`, { filePath, line, column, cause });
}

export function refuseMisreading(text: string, part: readonly string[], filePath: string): void {
  const misreading = findMisreading(text, part);
  if (!misreading) return;
  const [offset, [reason, fix]] = misreading;
  throw parseError({ filePath, ...positionAt(text, offset), reason, fix });
}

/** What a plugin threw. Without a `fix`, the lines after the first of its message stand for one. */
function failureOf(error: unknown, filePath: string): Failure {
  const { message = String(error), fix, line, column }: Partial<ParseFailure> = Object(error);
  const failure = { filePath, line, column };
  if (typeof fix === 'string') return { ...failure, reason: message, fix };
  const [reason = '', ...rest] = String(message).split('\n');
  return { ...failure, reason, fix: rest.length > 0 ? rest.join('\n') : undefined };
}

/** Turns what a plugin threw into a ProloadError: a parse error, unless it has another of our codes. */
export function adoptError(error: unknown, filePath: string, text?: string): ProloadError {
  if (error instanceof ProloadError) return error;
  const failure = failureOf(error, filePath);
  const { code, cause }: Partial<ParseFailure & Error> = Object(error);
  if (!hasProloadCode(error) || code === 'ERR_PROLOAD_PARSE') return parseError({ ...failure, text });
  const { line, column } = failure;
  return new ProloadError({ message: `Cannot load ${describe(failure)}`, code, filePath, line, column, cause });
}

export function pluginFailure(error: unknown, text: string, filePath: string, isJson: boolean): ProloadError {
  const failure = failureOf(error, filePath);
  const { line, column } = failure;
  const needsExplaining = isJson && failure.fix === undefined && !hasProloadCode(error);
  const mistake = needsExplaining && line && column && explainJson(text, offsetAt(text, line, column), false);
  if (!mistake) return adoptError(error, filePath, text);
  return parseError({ ...failure, reason: `invalid JSON: ${mistake[0]}`, fix: mistake[1], text });
}

export function strictJsonFailure(cause: Error, text: string, filePath: string): ProloadError {
  const offset = offsetOfMistake(text);
  const stated = cause.message.replace(/( in JSON)? at position[\s\S]*|, (\.\.\.)?"[\s\S]*/, '');
  if (offset === undefined) return parseError({ filePath, reason: stated, text });
  const [problem, fix] = explainJson(text, offset, true) ?? [];
  // These are the words that people search for.
  const lead = stated.startsWith('Unexpected token') ? 'Unexpected token in JSON' : 'invalid JSON';
  const reason = problem ? `${lead}: ${problem}` : stated;
  return parseError({ filePath, ...positionAt(text, offset), reason, fix, text });
}

export function encodingFailure(bytes: Uint8Array, encoding: FileText['encoding'], filePath: string): ProloadError {
  const text = new TextDecoder(encoding).decode(bytes);
  const [isBinary, fix] = [text.slice(0, 16).includes('\0'), 'Save it as UTF-8.'];
  const place = positionAt(text, isBinary ? 0 : text.indexOf('\uFFFD'));
  const invalid = encoding === 'utf-8' ? 'UTF-8, and may be in a legacy code page such as Windows-1252' : 'UTF-16';
  const reason = isBinary
    ? 'it is binary, UTF-32, or UTF-16 without a byte-order mark.'
    : `it is not valid ${invalid}.`;
  return parseError({ filePath, ...place, reason, fix });
}

export function refuseConflict(text: string, filePath: string): void {
  if (![/^<{7}( |$)/m, /^={7}$/m, /^>{7}( |$)/m].every((marker) => marker.test(text))) return;
  throw parseError({ filePath, text, reason: 'merge conflict' });
}

/** True where a broken file, in whatever encoding and quotes, has each key before a colon or a brace. */
export function mentionsKeys(filePath: string, keyPath: readonly string[]): boolean {
  const text = readFileSync(filePath, 'utf8').replaceAll('\0', '');
  const patternOf = (key: string): RegExp =>
    new RegExp(`(?<![\\w@/.:-])${key.replace(/\W/g, '\\$&')}[^\\w\\s,:./-]?\\s*[:{]`);
  return keyPath.every((key) => patternOf(key).test(text));
}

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
function offsetOfMistake(text: string): number | undefined {
  const { parse } = require('@humanwhocodes/momoa') as typeof import('@humanwhocodes/momoa');
  try {
    // Where a text ends too early, the library would blame its last token.
    return void parse(`${text}\0`);
  } catch (error) {
    return (error as { offset?: number }).offset;
  }
}

/** Names the usual mistakes at the offset where a parser gave up, each with its fix. */
function explainJson(text: string, offset: number, isStrict: boolean): Mistake | undefined {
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
