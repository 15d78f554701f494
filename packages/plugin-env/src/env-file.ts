// dotenv gives each value. It passes over what it cannot read, so each statement is first checked to be whole.
import { parse } from 'dotenv';
import { hasPrefix, type Variable } from './variable.ts';

const MAX_VARIABLES = 100_000;

const GAP = /\s+|#[^\n]*/y;
const NAME = /((?:export[ \t]+)?)([\w.-]+)(?:[^\S\n]*=|:(?=[ \t]))[^\S\n]*/y;
const REST_OF_LINE = /[^\n]*/y;
const CONFLICT_MARKER = /^(<{7}|={7}|>{7})( |$)/;
const ONLY_COMMENT = /^\s*(?:#|$)/;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

const restOfLine = (text: string, index: number): string => matchAt(REST_OF_LINE, text, index)?.[0] ?? '';

/** The line itself is never shown, since it could hold a secret. */
function explainLine(line: string): string {
  if (CONFLICT_MARKER.test(line))
    return 'it holds a merge conflict marker.\nResolve the conflict, and remove the markers.';
  if (/^(\/[/*]|;)/.test(line)) return 'only "#" starts a comment in a .env file.\nStart the comment with "#".';
  if (/^[^=]*[\u200b\u2060]/.test(line)) return 'this name holds an invisible character.\nType the name again.';
  if (line.includes('=')) return 'a name may hold only ASCII letters, digits, "_", "." and "-".\nWrite NAME=value.';
  return 'this line is not NAME=value.\nWrite it so, start it with "#", or put a value of several lines in quotes.';
}

/** As for dotenv, a quote after a backslash closes the value only where no later one can. */
function findClosingQuote(text: string, start: number): number {
  const quote = text[start] as string;
  let lastEscaped = -1;
  for (let index = text.indexOf(quote, start + 1); index >= 0; index = text.indexOf(quote, index + 1)) {
    const endsValue = /^[^\S\n]*(?:[#\n]|$)/.test(text.slice(index + 1, index + 200));
    if (text[index - 1] !== '\\') return endsValue ? index : lastEscaped;
    if (endsValue) lastEscaped = index;
  }
  return lastEscaped;
}

/** Why dotenv's reading of a value is probably not what its author meant. */
function findDoubt(written: string): string | undefined {
  if (/^[“”„‘]/.test(written))
    return 'curly quotes would become part of this value.\nReplace them with straight quotes.';
  if (/^[^"'`]/.test(written) && /^(?:[^#]*[^\s#])?#/.test(written)) {
    return '"#" would start a comment and cut this value short.\nPut the value in quotes, or a space before the comment.';
  }
  if (written.startsWith('"') && /^"[a-z]:(?=\\).*\\[nr]/i.test(written)) {
    return 'in double quotes, \\n and \\r would put a line break into this path.\nUse single quotes.';
  }
  if (/^["'`]/.test(written) && written.slice(1, -1).includes(`\\${written[0]}`)) {
    return 'the backslash before a quote would stay in this value.\nPut the value in another kind of quotes, without the backslashes.';
  }
  return undefined;
}

/** The variables that have the prefix, in their order. Other programs share the file, so their lines may be wrong. */
export function parseEnvFile(original: string, filePath: string, prefix: string): Variable[] {
  const text = original.replace(/\r\n?/g, '\n');
  const variables: Variable[] = [];
  let [line, counted] = [1, 0];

  function placeAt(offset: number): { filePath: string; line: number; column: number } {
    for (; counted < offset; counted++) if (text[counted] === '\n') line++;
    return { filePath, line, column: offset === 0 ? 1 : offset - text.lastIndexOf('\n', offset - 1) };
  }

  function fail(offset: number, reason: string, details?: { variable: string } | { code: string }): never {
    const place = placeAt(offset);
    const message = `Cannot parse ${filePath}:${place.line}:${place.column}: ${reason}`;
    throw Object.assign(new SyntaxError(message), place, { code: 'ERR_PROLOAD_PARSE' }, details);
  }

  function endOfValue(start: number, variable: string): number {
    const rest = restOfLine(text, start);
    if (!/^["'`]/.test(rest)) return start + rest.length;
    const close = findClosingQuote(text, start);
    if (close >= 0) return close + 1;
    if (!hasPrefix(variable, prefix)) return start + rest.length;
    const reason = rest.includes(rest[0] as string, 1)
      ? `more text follows the closing quote of ${variable}.\nPut the whole value in one pair of quotes, of a kind that it does not hold.`
      : `the quote that starts the value of ${variable} is not closed.\nAdd the closing quote at the end of the value.`;
    return fail(start, reason, { variable });
  }

  for (let index = 0; index < text.length; ) {
    const gap = matchAt(GAP, text, index);
    if (gap) {
      index += gap[0].length;
      continue;
    }
    const statement = matchAt(NAME, text, index);
    if (!statement) {
      const rest = restOfLine(text, index);
      const isOurs = rest.toUpperCase().includes(prefix.toUpperCase());
      if (isOurs || CONFLICT_MARKER.test(rest)) fail(index, explainLine(rest));
      index += rest.length;
      continue;
    }
    const [head, keyword = '', name = ''] = statement;
    const start = index + head.length;
    const end = endOfValue(start, name);
    // No environment can hold a variable named __proto__ safely.
    if (hasPrefix(name, prefix) && name !== '__proto__') {
      const written = text.slice(start, end);
      const isEmpty = ONLY_COMMENT.test(written) && (/\s$/.test(head) || !/^#\S/.test(written));
      const doubt = isEmpty ? undefined : findDoubt(written);
      if (doubt) fail(start, `${name}: ${doubt}`, { variable: name });
      if (variables.length === MAX_VARIABLES)
        fail(index, 'it has over 100,000 variables.\nMove its data to another file.', { code: 'ERR_PROLOAD_LIMIT' });
      const value = parse(`VALUE=${written}`, { fast: true }).VALUE ?? '';
      variables.push({ name, value, ...placeAt(index + keyword.length) });
    }
    index = end;
  }
  return variables;
}
