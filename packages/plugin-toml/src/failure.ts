import { fieldsOf, type Mistake, NESTED_TOO_DEEP } from '@proloader/common/mistakes';
import type { TomlError } from 'smol-toml';

const NEEDS_QUOTES: Mistake = ['this is not a number, a date, true or false.', 'Put it in quotes if it is a string.'];

const BY_REASON: [RegExp, Mistake][] = [
  [/^invalid date$/, ['this date or time does not exist.', 'Correct it, or put it in quotes if it is a string.']],
  [
    /^invalid date-time/,
    ['this is not a date as TOML writes one.', 'Write 2027-03-01 or 2027-03-01T10:00:00Z, or put it in quotes.'],
  ],
  [
    /escape/,
    [
      'a backslash in double quotes starts an escape, and this one is not valid.',
      'Use single quotes, or write each backslash twice.',
    ],
  ],
  [
    /redefine/,
    ['this key or table is defined already.', 'Remove one of the two, or write [[name]] for each table of an array.'],
  ],
  [/^unfinished (array|table)/, ['this bracket is not closed.', 'Add the closing bracket.']],
  [/^unfinished string/, ['this string is not closed.', 'Add the closing quote.']],
  [/leading zero/, ['a number cannot start with 0.', 'Remove the zero, or put the value in quotes if it is a string.']],
];

/** `before` and `after` are the parts of the line on each side of the error. */
function explain(reason: string, before: string, after: string): Mistake | undefined {
  // Core names these characters.
  if (/^[“”„‘’\u00a0\u2000-\u200b\u202f\u2060\u3000\ufeff]/.test(after)) return undefined;
  const known = BY_REASON.find(([pattern]) => pattern.test(reason));
  if (known) return known[1];
  if (/in strings/.test(reason) && after === '') {
    return ['this string is not closed on its line.', 'Add the closing quote, or use three quotes for several lines.'];
  }
  if (/^(\/[/*]|;)/.test(after) && /(^|\s)$/.test(before))
    return ['TOML has only "#" comments.', 'Start the comment with "#".'];
  if (/key$/.test(reason)) {
    if (/^\s*\[/.test(before) && after === '') return ['this table name is not closed.', 'Add the closing bracket.'];
    if (after === '' || /^:(\s|$)/.test(after) || (!after.includes('=') && !/^\s*\[/.test(before)))
      return ['a key and "=" are expected here.', 'Write key = value.'];
    return ['a key without quotes may hold only letters, digits, "_" and "-".', 'Put the key in quotes.'];
  }
  if (/^expected comma/.test(reason) && /(^|[\s"'\]}])$/.test(before)) {
    return ['a comma or a closing bracket is missing before this.', 'Add it after the previous value.'];
  }
  if (/end-of-line/.test(reason) && /^[,;]\s*(#|$)/.test(after))
    return [`a line cannot end with "${after[0]}".`, 'Remove it.'];
  if (/end-of-line/.test(reason) && /["'\]}]\s*$/.test(before)) {
    return ['more text follows the value.', 'Move it to a line of its own, or inside the quotes.'];
  }
  if (!/invalid value|numeric|underscore|end-of-line|expected comma/.test(reason)) return undefined;
  if (/^(#|$)/.test(after) && /=\s*$/.test(before))
    return ['a value is missing here.', 'Write it on this line, in quotes if it is a string.'];
  if (/^(null|nil|none)\s*(#|$)/i.test(after))
    return ['TOML has no null.', 'Leave the key out, or put the value in quotes if it is a string.'];
  return /^(true|false)\s*(#|$)/i.test(after)
    ? ['TOML writes true and false in lower case.', 'Correct it, or put it in quotes.']
    : NEEDS_QUOTES;
}

/** Gives an error of smol-toml the message and code that core expects. It has the line and column already. */
export function describe(error: TomlError, text: string): Error {
  const reason = error.message.replace(/^Invalid TOML document: |\n[\s\S]*/g, '');
  if (/excessively nested/.test(reason))
    return Object.assign(error, fieldsOf(NESTED_TOO_DEEP), { code: 'ERR_PROLOAD_LIMIT' });
  const line = text.split(/\r?\n/, error.line).at(-1) ?? '';
  const mistake = explain(reason, line.slice(0, error.column - 1), line.slice(error.column - 1));
  return Object.assign(error, { message: reason, parserMessage: reason }, mistake && fieldsOf(mistake));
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
