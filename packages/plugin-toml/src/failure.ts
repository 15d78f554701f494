import { fieldsOf, INVALID_ESCAPE, type Mistake, NESTED_TOO_DEEP } from '@proloader/common/mistakes';
import type { TomlError } from 'smol-toml';

const NEEDS_QUOTES: Mistake = ['this is not a number, a date, true or false.', 'Put it in quotes if it is a string.'];
const NOT_CLOSED: Mistake = ['this string or bracket is not closed.', 'Add the closing quote or bracket.'];

const BY_REASON: [RegExp, Mistake][] = [
  [/^invalid date$/, ['this date or time does not exist.', 'Correct it, or put it in quotes if it is a string.']],
  [/escape/, INVALID_ESCAPE],
  [
    /redefine/,
    ['this key or table is defined already.', 'Remove one of the two, or write [[name]] for each table of an array.'],
  ],
  [/^unfinished/, NOT_CLOSED],
  [/key$/, ['a key and "=" are expected here.', 'Write key = value, with quotes around a key that is no plain word.']],
];

/** `before` and `after` are the parts of the line on each side of the error. */
function explain(reason: string, before: string, after: string): Mistake | undefined {
  // Core names these characters.
  if (/^[“”„‘’\u00a0\u2000-\u200b\u202f\u2060\u3000\ufeff]/.test(after)) return undefined;
  if (/^(\/[/*]|;)/.test(after) && /(^|\s)$/.test(before)) {
    return ['TOML has only "#" comments.', 'Start the comment with "#".'];
  }
  if (after === '' && (/in strings/.test(reason) || /^\s*\[/.test(before))) return NOT_CLOSED;
  const known = BY_REASON.find(([pattern]) => pattern.test(reason));
  if (known) return known[1];
  if (/^expected comma/.test(reason) && /(^|[\s"'\]}])$/.test(before)) {
    return ['a comma or a closing bracket is missing before this.', 'Add it after the previous value.'];
  }
  const isInValue = /invalid (value|date)|numeric|underscore|zero|end-of-line|expected comma/.test(reason);
  return isInValue && /^[^\s#,;]/.test(after) && !/["'\]}]\s*$/.test(before) ? NEEDS_QUOTES : undefined;
}

/** Gives an error of smol-toml the message and code that core expects. It has the line and column already. */
export function describe(error: TomlError, text: string): Error {
  const reason = error.message.replace(/^Invalid TOML document: |\n[\s\S]*/g, '');
  if (/excessively nested/.test(reason))
    return Object.assign(error, fieldsOf(NESTED_TOO_DEEP), { code: 'ERR_PROLOAD_LIMIT' });
  const line = text.split(/\r?\n/, error.line).at(-1) ?? '';
  const mistake = explain(reason, line.slice(0, error.column - 1), line.slice(error.column - 1));
  return Object.assign(error, { message: reason }, mistake && fieldsOf(mistake));
}

/**
 * The parser rolls 31 April over to 1 May. In a trial text such a day is far out of range, so the parser itself
 * refuses it where it is a date, and not in a string, key or comment.
 */
export function refuseMissingDays(text: string, parse: (trial: string) => unknown): void {
  const trial = text.replace(/(\d{4})-(\d\d)-(29|30|31)/g, (date, year, month, day) =>
    new Date(date).getUTCDate() === Number(day) ? date : `${year}-${month}-${Number(day) + 60}`,
  );
  try {
    if (trial !== text) parse(trial);
  } catch (error) {
    if (/: invalid date\n/.test((error as Error).message)) throw error;
  }
}
