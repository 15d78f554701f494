// Turns a parser's reason into the mistake that people make, and its fix.
import { fieldsOf, INVALID_ESCAPE, type Mistake, NESTED_TOO_DEEP, TOO_MANY_ALIASES } from '@proloader/common/mistakes';
import { splitLines } from '@proloader/common/positions';
import { YAMLException } from 'js-yaml';

type Mark = NonNullable<YAMLException['mark']>;

interface Explanation {
  mistake: Mistake;
  line?: number;
  column?: number;
}

/** A line, without its line ending. `value` is what follows its indentation, dashes and key. */
interface Line {
  number: number;
  text: string;
  value: string;
  hasKey: boolean;
}

const UP_TO_VALUE = /^[ \t]*(?:-[ \t]+){0,99}((?:"[^"]*"|'[^']*'|[^\s"'#[{].*?)[ \t]*:(?:[ \t]+|$))?/;
const CLOSED_STRING = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'(?!'))/;
const INVISIBLE = /\uFEFF|(?<=^ *|[:"'\]}-] *)[\u00a0\u2000-\u200b\u202f\u2060\u3000]/;
// Only this much text around a mistake is looked at, however big the file is.
const REACH = 4000;

export const TEMPLATE: Mistake = [
  'YAML reads "{{" as an object inside an object.',
  'Put the value in quotes, or fill in the template first.',
];
const NO_KEY: Mistake = [
  'this line is not a key, an item or a comment.',
  'Write "key: value", "- item" or "# comment", each with its space.',
];
const BAD_INDENTATION: Mistake = [
  'this line does not fit the indentation above it.',
  'Line it up with its siblings, and indent only under a key that has no value.',
];

const BY_REASON: [RegExp, Mistake][] = [
  [/^duplicated mapping key/, ['duplicated key: this object has it already.', 'Remove one of the two.']],
  [
    /^unidentified alias|^name of an alias/,
    [
      '"*" starts an alias, and no anchor above has this name.',
      'Put the value in quotes if it is a string, such as a glob.',
    ],
  ],
  [
    /^unknown \w+ tag|^(undeclared |named )?tag (handle|name|suffix)/,
    [
      'unknown tag: "!" starts a tag, and only the standard ones can be read.',
      'Put the value in quotes if it is a string.',
    ],
  ],
  [/escape sequence|hexadecimal/, INVALID_ESCAPE],
];

function lineOf(text: string, number: number): Line {
  const [lead = '', key] = UP_TO_VALUE.exec(text) ?? [];
  return { number, text, value: text.slice(lead.length), hasKey: key !== undefined };
}

/** The line of the mark, then those above it that have content. */
function linesUpFrom({ buffer, position, line }: Mark): Line[] {
  const restOfLine = /.*/.exec(buffer.slice(position, position + REACH))?.[0] ?? '';
  const texts = splitLines(buffer.slice(Math.max(0, position - REACH), position) + restOfLine).reverse();
  return texts
    .map((text, above) => lineOf(text, line + 1 - above))
    .filter(({ text }, above) => above === 0 || !/^[ \t]*(#|$)/.test(text));
}

const at = ({ number, text, value }: Line, mistake: Mistake): Explanation => ({
  mistake,
  line: number,
  column: text.length - value.length + 1,
});

/** A quote or bracket that stays open makes the parser fail only on a later line. */
function explainUnclosed(reason: string, lines: Line[]): Explanation | undefined {
  if (!/deficient indentation|unexpected end of|missed comma/.test(reason)) return undefined;
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  let closed = 0;
  for (const line of /missed comma|deficient/.test(reason) ? lines.slice(1) : lines) {
    if (/^["']/.test(line.value) && !CLOSED_STRING.test(line.value)) {
      return at(line, [
        'this string is not closed.',
        'Add the closing quote, and indent any further lines of the string.',
      ]);
    }
    closed += count(line.text, /[\]}]/g) - count(line.text, /[[{]/g);
    if (closed >= 0 || reason.includes('comma')) continue;
    return at(line, [
      'a bracket that opens here is not closed.',
      'Add the closing bracket, and indent the lines inside it.',
    ]);
  }
  return undefined;
}

/** A value that needs quotes or a comma. `character` is the one at which the parser gave up. */
function explainValue(reason: string, { value, text, hasKey }: Line, character: string): Mistake | undefined {
  if (text.includes('{{')) return TEMPLATE;
  const special = /^[@`%]/.exec(character) ?? /^[\s-]*([@`%*])/.exec(text) ?? /^[@`%,>|&*]/.exec(value);
  if (special) return [`YAML reserves "${special.at(-1)}" at the start of a key or value.`, 'Put it in quotes.'];
  if (reason.includes('missed comma')) {
    return ['a comma is missing here, or an item needs quotes.', 'Add the comma, or quote the item.'];
  }
  if (hasKey && /^[^"'[{#][^#]*:(\s|$)/.test(value)) {
    return ['this value holds ": ", which starts another key.', 'Put it in quotes, or move that key to its own line.'];
  }
  if (!/^(["'[{]).*(\1|[\]}])\s*[^\s#]/.test(value)) return undefined;
  return ['more text follows the closing quote or bracket.', 'Put the whole value in quotes of a kind that it lacks.'];
}

function explain(reason: string, mark: Mark): Explanation | undefined {
  const lines = linesUpFrom(mark);
  const [line, above = line] = lines as [Line, Line?];
  const known = BY_REASON.find(([pattern]) => pattern.test(reason));
  if (known) return { mistake: known[1] };
  if (/^ *\t/.test(line.text)) {
    return { mistake: ['YAML cannot be indented with tabs.', 'Replace the tab with spaces.'] };
  }
  // Inside a value of several lines, the parser marks the end of the first.
  const below = lineOf(splitLines(mark.buffer.slice(mark.position, mark.position + REACH))[1] ?? '', line.number + 1);
  for (const { text, number } of [line, above, below]) {
    const column = text.search(INVISIBLE) + 1;
    const name = text.includes('\uFEFF') ? 'an invisible byte-order mark' : 'a non-breaking or invisible space';
    if (column > 0)
      return { mistake: [`it holds ${name}.`, 'Remove it, or type a plain space.'], line: number, column };
  }
  const mistake = explainValue(reason, line, mark.buffer.charAt(mark.position));
  const found = explainUnclosed(reason, lines) ?? (mistake && { mistake });
  // Core names curly quotes.
  if (found || /[“”„‘’]/.test(line.text)) return found;
  // The parser may notice a line with no key only on the next one.
  const keyless = [line, ...(reason.includes('indentation') ? [] : [above])].find(
    ({ text, hasKey }) => !hasKey && !/^\s*(-(\s|$)|["'[\]{}]|$)|^(---|\.\.\.)/.test(text),
  );
  if (keyless) return at(keyless, NO_KEY);
  return /indentation|end of the stream|read a document/.test(reason) ? { mistake: BAD_INDENTATION } : undefined;
}

function exceededLimit(reason: string): Mistake | undefined {
  if (reason.includes('maxDepth')) return NESTED_TOO_DEEP;
  return reason.includes('maxTotalMergeKeys') ? TOO_MANY_ALIASES : undefined;
}

/** Gives an error of js-yaml the fields that core expects. */
export function explainFailure(error: unknown): unknown {
  if (!(error instanceof YAMLException)) return error;
  const { reason, mark } = error;
  const place = mark && { line: mark.line + 1, column: mark.column + 1 };
  const limit = exceededLimit(reason);
  if (limit) return Object.assign(error, place, fieldsOf(limit), { code: 'ERR_PROLOAD_LIMIT' });
  const { mistake, ...betterPlace } = (mark && explain(reason, mark)) ?? {};
  return Object.assign(error, { ...place, ...betterPlace, message: reason }, mistake && fieldsOf(mistake));
}
