// Reads dotenv's syntax. dotenv itself has no lines, skips what it cannot read, and fails in esbuild's ES bundles.

import { positionAt } from '@proloader/common/positions';
import { matchAt } from '@proloader/common/scanning';
import type { Variable } from '../variable.ts';
import { decode } from './decode.ts';
import * as mistakes from './mistakes.ts';

const MAX_VARIABLES = 100_000;

// Lines in UTF-16 leave a null character at the start of the next line.
const GAP = /[\s\0]+|#[^\n]*/y;
const NAME = /((?:export[ \t]+)?)([\w.-]+)(?:[^\S\n]*=|:(?=[ \t]))[^\S\n]*/y;
const REST_OF_LINE = /[^\n]*/y;
const END_OF_VALUE = /[^\S\n]*(?:[#\n]|$)/y;
const AFTER_NAME = /(?<=\n(?:export )?[A-Z_][A-Z\d_]*=)["'`]#/y;

const restOfLine = (text: string, index: number): string => matchAt(REST_OF_LINE, text, index)?.[0] ?? '';

/** As for dotenv, a quote after a backslash closes the value only where no later one can. */
function findClosingQuote(text: string, start: number): number {
  const quote = text[start] as string;
  let lastEscaped = -1;
  for (let index = text.indexOf(quote, start + 1); index >= 0; index = text.indexOf(quote, index + 1)) {
    // In COLOR="#fff", the quote opens the next value.
    const endsValue = matchAt(END_OF_VALUE, text, index + 1) && !matchAt(AFTER_NAME, text, index);
    if (text[index - 1] !== '\\') return endsValue ? index : lastEscaped;
    if (endsValue) lastEscaped = index;
  }
  return lastEscaped;
}

/** `written` is a whole quoted value, or the rest of a line. */
function unquote(written: string): string {
  if (!/^["'`]/.test(written)) return (written.split('#', 1)[0] as string).trim();
  const inner = written.slice(1, -1);
  return written.startsWith('"') ? inner.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : inner;
}

/** The variables with a wanted name, in their order. A line that cannot be read gives a variable with `toError`. */
export function parseEnvFile(bytes: Uint8Array, filePath: string, isWanted: (name: string) => boolean): Variable[] {
  const { text: original, findInvalid, recover } = decode(bytes);
  const text = original.replace(/\r\n?/g, '\n');
  const variables: Variable[] = [];
  let conflict: number | undefined;
  let [line, counted] = [1, 0];

  function errorAt(offset: number, reason: string, details?: { variable: string } | { code: string }): Error {
    const place = { filePath, ...positionAt(text, offset) };
    const message = `Cannot parse ${filePath}:${place.line}:${place.column}: ${reason}`;
    return Object.assign(new SyntaxError(message), place, { code: 'ERR_PROLOAD_PARSE' }, details);
  }

  function add(offset: number, variable: Variable): void {
    if (variables.length === MAX_VARIABLES)
      throw errorAt(offset, 'it has over 100,000 variables.\nMove its data to another file.', {
        code: 'ERR_PROLOAD_LIMIT',
      });
    for (; counted < offset; counted++) if (text[counted] === '\n') line++;
    const column = offset === 0 ? 1 : offset - text.lastIndexOf('\n', offset - 1);
    variables.push({ ...variable, filePath, line, column });
  }

  /** Returns the offset at which the line ends. */
  function readStrayLine(start: number): number {
    const rest = restOfLine(text, start);
    if (mistakes.CONFLICT_MARKER.test(rest)) conflict ??= start;
    const meant = recover(rest);
    const reason =
      meant === rest || !/[\0\u0100-\uffff]/.test(rest) ? mistakes.explainLine(rest) : mistakes.OTHER_ENCODING;
    const lines = meant.split('\n').filter((line) => !/^[\s\uFFFD]*(?:#|$)/.test(line));
    for (const name of lines.flatMap(mistakes.namesIn).filter(isWanted))
      add(start, { name, value: '', toError: () => errorAt(start, reason) });
    return start + rest.length;
  }

  function readValue(name: string, written: string, start: number): Omit<Variable, 'name'> {
    const refused = (offset: number, reason: string) => ({
      value: '',
      toError: () => errorAt(offset, reason, { variable: name }),
    });
    const isEmpty = /^(?:#|$)/.test(written) && (/\s/.test(text[start - 1] as string) || !/^#\S/.test(written));
    const mistake = isEmpty ? undefined : mistakes.findMistake(name, written);
    if (mistake) return refused(start, `${name}: ${mistake}`);
    const value = unquote(written);
    if (findInvalid(value) >= 0) return refused(start + findInvalid(written), mistakes.INVALID_BYTES);
    return { value, isLiteral: written.startsWith("'"), doubt: mistakes.findDoubt(written) };
  }

  /** Returns the offset at which the value ends. */
  function readStatement({ index, 0: head, 1: keyword = '', 2: name = '' }: RegExpExecArray): number {
    const start = index + head.length;
    const rest = restOfLine(text, start);
    const close = /^["'`]/.test(rest) ? findClosingQuote(text, start) : start + rest.length - 1;
    // No environment can hold a variable named __proto__ safely.
    if (isWanted(name) && name !== '__proto__') {
      const toError = (): Error => errorAt(start, mistakes.explainOpenQuote(name, rest), { variable: name });
      const reading = close < 0 ? { value: '', toError } : readValue(name, text.slice(start, close + 1), start);
      add(index + keyword.length, { name, ...reading });
    }
    return close < 0 ? start + rest.length : close + 1;
  }

  for (let index = 0; index < text.length; ) {
    const gap = matchAt(GAP, text, index);
    const statement = gap ? null : matchAt(NAME, text, index);
    if (gap) index += gap[0].length;
    else index = statement ? readStatement(statement) : readStrayLine(index);
  }
  if (conflict !== undefined && variables.length > 0) throw errorAt(conflict, mistakes.CONFLICT);
  return variables;
}
