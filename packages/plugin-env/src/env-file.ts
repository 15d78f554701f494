// Reads dotenv's syntax. dotenv itself has no lines, skips what it cannot read, and fails in esbuild's ES bundles.
// No error shows a line, since it could hold a secret.
import { positionAt } from '@proloader/common/positions';
import { matchAt } from '@proloader/common/scanning';
import { decode } from './decode.ts';
import type { Variable } from './variable.ts';

const CONFLICT_MARKER = /^(?:<{7}|>{7})(?: |$)/;

const CONFLICT = 'it holds a merge conflict marker.\nResolve the conflict, and remove the markers.';

const INVALID_BYTES =
  'it is not valid UTF-8 or UTF-16 here, and may be in a legacy code page such as Windows-1252.\nSave it as UTF-8.';

const OTHER_ENCODING =
  'this line is in UTF-16 without a byte-order mark, in UTF-32, or not in the encoding of the lines before it.\nSave the file as UTF-8.';

const PATH_NAME = /(?:dir|directory|folder|path|file|root|home|out|output|src|dest|cache)s?$/i;

/** A drive, a share or a relative start; a backslash that is no line break; a lone `\r`; a well-known name or an extension. */
const PATH_SIGNS = [
  /^(?:[a-z]:|\.\.?|~|%\w+%|)\\(?<!^\\(?=[nr]))|\b[c-z]:\\/i,
  /\\(?![nr])[\w.\\]/,
  /\\r(?!\\n)/,
  /\\node_modules|^[^\s\\]+(?:\\[^\s\\]+)+\.[a-z]\w{0,4}$/i,
];

/** Why a line that is not `NAME=value` cannot be read. */
function explainLine(line: string): string {
  if (/^(\/[/*]|;)/.test(line)) return 'only "#" starts a comment in a .env file.\nStart the comment with "#".';
  if (/^[^=]*[\u200b\u2060]/.test(line)) return 'this name holds an invisible character.\nType the name again.';
  if (line.includes('=')) return 'a name may hold only ASCII letters, digits, "_", "." and "-".\nWrite NAME=value.';
  return 'this line is not NAME=value.\nWrite it so, start it with "#", or put a value of several lines in quotes.';
}

/** The names that such a line may be meant to set: those before its `=`, or else its first. */
function namesIn(line: string): string[] {
  const [head = '', value] = line.split('=', 2);
  const words = head.replace(/\$(?!env:)\{?\w+|\b(?:export|set)\s/gi, ' ').match(/\w[\w.-]*/g) ?? [''];
  return value === undefined ? words.slice(0, 1) : words;
}

function explainOpenQuote(name: string, written: string): string {
  return written.includes(written[0] as string, 1)
    ? `more text follows the closing quote of ${name}.\nPut the whole value in one pair of quotes, of a kind that it does not hold.`
    : `the quote that starts the value of ${name} is not closed.\nAdd the closing quote at the end of the value.`;
}

/** True where a part of a one-line value stands for a line break. */
const getsLineBreak = (written: string): boolean => /^"(?=.*\\[nr]).*"$/.test(written);

function isPath(name: string, text: string): boolean {
  // A key or a certificate is often the value of a name such as KEY_FILE.
  return PATH_SIGNS.some((sign) => sign.test(text)) || (PATH_NAME.test(name) && !/-----|\\n(?:\\n|$)/.test(text));
}

/** Why the reading of a value is not what its author meant. */
function findMistake(name: string, written: string): string | undefined {
  if (/^[“”„‘]/.test(written))
    return 'curly quotes would become part of this value.\nReplace them with straight quotes.';
  if (/^[^"'`]/.test(written) && /^(?:[^#]*[^\s#])?#/.test(written))
    return '"#" would start a comment and cut this value short.\nPut the value in quotes, or a space before the comment.';
  if (/^["'`]/.test(written) && written.slice(1, -1).includes(`\\${written[0]}`))
    return 'the backslash before a quote would stay in this value.\nPut the value in another kind of quotes, without the backslashes.';
  if (getsLineBreak(written) && isPath(name, written.slice(1, -1)))
    return 'in double quotes, \\n and \\r would put a line break into this path.\nUse single quotes.';
  return undefined;
}

/** Nothing tells the path "src\new" from the two lines "one\ntwo". */
function findDoubt(written: string): string | undefined {
  return getsLineBreak(written) && !/[<>|?*:]|-----|\\r\\n|\\n(?:\\n|[\s"])/.test(written) && /\\n[a-z]/.test(written)
    ? 'in double quotes, \\n is a line break.\nUse single quotes if this is a path, or else write the line break itself.'
    : undefined;
}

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
    if (CONFLICT_MARKER.test(rest)) conflict ??= start;
    const meant = recover(rest);
    const reason = meant === rest || !/[\0\u0100-\uffff]/.test(rest) ? explainLine(rest) : OTHER_ENCODING;
    const lines = meant.split('\n').filter((line) => !/^[\s\uFFFD]*(?:#|$)/.test(line));
    for (const name of lines.flatMap(namesIn).filter(isWanted))
      add(start, { name, value: '', toError: () => errorAt(start, reason) });
    return start + rest.length;
  }

  function readValue(name: string, written: string, start: number): Omit<Variable, 'name'> {
    const refused = (offset: number, reason: string) => ({
      value: '',
      toError: () => errorAt(offset, reason, { variable: name }),
    });
    const isEmpty = /^(?:#|$)/.test(written) && (/\s/.test(text[start - 1] as string) || !/^#\S/.test(written));
    const mistake = isEmpty ? undefined : findMistake(name, written);
    if (mistake) return refused(start, `${name}: ${mistake}`);
    const value = unquote(written);
    if (findInvalid(value) >= 0) return refused(start + findInvalid(written), INVALID_BYTES);
    return { value, isLiteral: written.startsWith("'"), doubt: findDoubt(written) };
  }

  /** Returns the offset at which the value ends. */
  function readStatement({ index, 0: head, 1: keyword = '', 2: name = '' }: RegExpExecArray): number {
    const start = index + head.length;
    const rest = restOfLine(text, start);
    const close = /^["'`]/.test(rest) ? findClosingQuote(text, start) : start + rest.length - 1;
    // No environment can hold a variable named __proto__ safely.
    if (isWanted(name) && name !== '__proto__') {
      const toError = (): Error => errorAt(start, explainOpenQuote(name, rest), { variable: name });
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
  if (conflict !== undefined && variables.length > 0) throw errorAt(conflict, CONFLICT);
  return variables;
}
