// Turns a parser's reason into the mistake that people make, and its fix.
import type { Mistake } from '@proloader/common/mistakes';
import type { YAMLException } from 'js-yaml';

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
// Only this much text around a mistake is looked at, however big the file is.
const REACH = 4000;

export const COLLECTION_AS_KEY: Mistake = [
  'an array or object cannot be a key.',
  'Put it in quotes if it is a string.',
];
export const TEMPLATE: Mistake = [
  'YAML reads "{{" as an object inside an object.',
  'Put the value in quotes, or fill in the template first.',
];
const SLASH_COMMENT: Mistake = ['YAML has no // or /* comments.', 'Start the comment with "#".'];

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
    /^cannot resolve .*timestamp/,
    ['this is not a date that exists.', 'Write it as 2027-03-01 or 2027-03-01T10:00:00Z.'],
  ],
  [/^cannot resolve/, ['this value does not fit its tag.', 'Correct the value, or remove the tag.']],
  [
    /^unknown \w+ tag|^(undeclared |named )?tag (handle|name|suffix)/,
    [
      'unknown tag: "!" starts a tag, and only the standard ones can be read.',
      'Put the value in quotes if it is a string.',
    ],
  ],
  [
    /escape sequence|hexadecimal/,
    [
      'a backslash in double quotes starts an escape, and this one is not valid.',
      'Use single quotes, or write each backslash twice.',
    ],
  ],
  [/^cannot merge/, ['"<<" can merge only objects.', 'Give it an alias of an object, or an array of such aliases.']],
  [
    /non-printable|valid JSON character|null byte/,
    ['it holds a control character.', 'Remove it, or write it as an escape in double quotes.'],
  ],
  [/complex keys/, COLLECTION_AS_KEY],
  [/found ','/, ['this comma has no value before it.', 'Remove it.']],
];

function lineOf(text: string, number: number): Line {
  const [lead = '', key] = UP_TO_VALUE.exec(text) ?? [];
  return { number, text, value: text.slice(lead.length), hasKey: key !== undefined };
}

/** The line of the mark, then those above it that have content. */
function linesUpFrom({ buffer, position, line }: Mark): Line[] {
  const restOfLine = /.*/.exec(buffer.slice(position, position + REACH))?.[0] ?? '';
  const texts = (buffer.slice(Math.max(0, position - REACH), position) + restOfLine).split(/\r\n?|\n/).reverse();
  return texts
    .map((text, above) => lineOf(text, line + 1 - above))
    .filter(({ text }, above) => above === 0 || !/^[ \t]*(#|$)/.test(text));
}

function lineBelow({ buffer, position, line }: Mark): Line {
  return lineOf(buffer.slice(position, position + REACH).split(/\r\n?|\n/)[1] ?? '', line + 2);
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

function explainValue(reason: string, line: Line, character: string): Mistake | undefined {
  const { value, text, hasKey } = line;
  if (text.includes('{{')) return TEMPLATE;
  if (/^\s*\/[/*]/.test(text) || (character === '/' && /\s\/[/*]/.test(text))) return SLASH_COMMENT;
  const special = /^[@`%]/.exec(character) ?? /^[\s-]*([@`%*])/.exec(text) ?? /^[@`%,\]}>|&*]|^[-?](?= |$)/.exec(value);
  if (special) return [`YAML reserves "${special.at(-1)}" at the start of a key or value.`, 'Put it in quotes.'];
  if (/missed comma/.test(reason)) {
    return [
      'a comma is missing here, or an item needs quotes.',
      'Add the comma, or quote the item if it holds a bracket or ": ".',
    ];
  }
  if (/^["']/.test(value) && !/^\s*(#|$)/.test(value.replace(CLOSED_STRING, ''))) {
    return [
      'more text follows the closing quote.',
      'Put the whole value in one pair of quotes, of a kind that it does not hold.',
    ];
  }
  if (hasKey && /^[[{]/.test(value))
    return [`YAML reads "${value[0]}" as the start of an array or object.`, 'Put the value in quotes.'];
  if (hasKey && /:(\s|$)/.test(value.replace(/\s#.*/, '')) && !/^["']/.test(value)) {
    return [
      'this value holds ": ", which starts another key.',
      'Put the value in quotes, or move that key to its own line.',
    ];
  }
  return undefined;
}

/** A line that is meant as a key and is none. The parser may notice only on the next one. */
function explainKeyless(line: Line | undefined): Explanation | undefined {
  if (!line || line.hasKey || /^\s*-(\s|$)|^(---|\.\.\.)/.test(line.text)) return undefined;
  if (/^\/[/*]/.test(line.value)) return at(line, SLASH_COMMENT);
  if (/^[\w"'.-]+\s*=/.test(line.value)) return at(line, ['YAML has no "=".', 'Write key: value.']);
  if (/^[\w"'.$-]+:[!-~]/.test(line.value))
    return at(line, ['a space is missing after the colon.', 'Write key: value.']);
  if (/^-[!-~]/.test(line.value)) return at(line, ['a space is missing after the dash.', 'Write - item.']);
  return undefined;
}

export function explain(reason: string, mark: Mark): Explanation | undefined {
  const lines = linesUpFrom(mark);
  const [line, above] = lines as [Line, Line?];
  const known = BY_REASON.find(([pattern]) => pattern.test(reason));
  if (known) return { mistake: known[1] };
  if (/^ *\t/.test(line.text))
    return { mistake: ['YAML cannot be indented with tabs.', 'Replace the tab with spaces.'] };

  // Inside a value of several lines, the parser marks the end of the first.
  for (const suspect of [line, above ?? line, lineBelow(mark)]) {
    const column = suspect.text.search(/\uFEFF|(?<=^ *|[:"'\]}-] *)[\u00a0\u2000-\u200b\u202f\u2060\u3000]/) + 1;
    if (column === 0) continue;
    const mistake: Mistake = suspect.text.includes('\uFEFF')
      ? ['it holds an invisible byte-order mark.', 'Remove it. Joining two files can leave one.']
      : ['YAML does not count a non-breaking or invisible space as a space.', 'Replace it with a plain one.'];
    return { mistake, line: suspect.number, column };
  }
  const mistake = explainValue(reason, line, mark.buffer.charAt(mark.position));
  const found =
    explainUnclosed(reason, lines) ?? (mistake ? { mistake } : (explainKeyless(line) ?? explainKeyless(above)));
  if (found || /[“”„‘’]/.test(line.text)) return found;
  if (/expected ':'|multiline key/.test(reason)) {
    const keyless = line.hasKey && above ? above : line;
    return at(keyless, ['this line has no key.', 'Write key: value, or indent the line if it continues a value.']);
  }
  if (!/indentation|end of the stream|read a document/.test(reason)) return undefined;
  return {
    mistake: [
      'this line does not fit the indentation above it.',
      'Line it up with its siblings, and indent only under a key that has no value.',
    ],
  };
}
