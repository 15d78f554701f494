// Where a value ends, in any format. No parser can tell, because the file may be broken.
// Where the text leaves a doubt, the value is taken to be the longer one.

const QUOTES = ['"""', "'''", '"', "'", '`'];

/** The end of what `pattern` matches at `offset`. The pattern is sticky. */
export function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

const startsWith = (pattern: RegExp, text: string, offset: number): boolean => skip(pattern, text, offset) > offset;
const endOfLine = (text: string, offset: number): number => skip(/[^\r\n]*/y, text, offset);

function endOfString(text: string, start: number, quote: string): number {
  for (let offset = start + quote.length; offset < text.length; offset++) {
    if (text[offset] === '\\') offset++;
    else if (text.startsWith(quote, offset)) return offset + quote.length;
  }
  return text.length;
}

/** The end of the string or the brackets that open at `start`, or else `start`. */
function endOfEnclosed(text: string, start: number): number {
  let depth = 0;
  let offset = start;
  do {
    const character = text.charAt(offset);
    const quote = QUOTES.find((candidate) => text.startsWith(candidate, offset));
    if ('[{('.includes(character)) depth++;
    else if (depth === 0 && !quote) return start;
    else if (']})'.includes(character)) depth--;
    offset = quote ? endOfString(text, offset, quote) : offset + 1;
  } while (depth > 0 && offset < text.length);
  return Math.min(offset, text.length);
}

function indentationAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !'\r\n'.includes(text.charAt(start - 1))) start--;
  return skip(/[ \t]*(?:- +)*/y, text, start) - start;
}

/** The end of the value that follows a key, whose separator ends at `start`. */
export function endOfValue(text: string, start: number): number {
  const first = skip(/\s*/y, text, start);
  const closed = endOfEnclosed(text, first);
  if (closed > first && startsWith(/[ \t]*[,;}\])]/y, text, closed)) return closed;

  const indentation = indentationAt(text, start);
  const isBlock = startsWith(/[ \t]*(?:[|>#&!\r\n])/y, text, start);
  let end = endOfLine(text, closed > first ? closed : start);
  while (end < text.length) {
    const content = skip(/\s*/y, text, end);
    const depth = /[ \t]*$/.exec(text.slice(end, content))?.[0].length ?? 0;
    const isNextKey = startsWith(/[\]}]|[^\s:-][^\r\n:]*:(?:\s|$)/y, text, content);
    if (content === text.length || (depth <= indentation && (!isBlock || isNextKey))) break;
    end = endOfLine(text, content);
  }
  return end;
}

/** The same, for a key that follows a brace or a comma on its line. Its value ends at the next of either. */
export function endOfInlineValue(text: string, start: number): number {
  const first = skip(/\s*/y, text, start);
  let end = first;
  while (end < text.length && !',}\r\n'.includes(text.charAt(end))) end = Math.max(end + 1, endOfEnclosed(text, end));
  return end > first && ',}'.includes(text.charAt(end)) ? end : Math.max(end, endOfValue(text, start));
}

/** The end of the TOML table whose header ends at `start`. */
export function endOfTable(text: string, start: number): number {
  let end = start;
  while (end < text.length && !startsWith(/\s*\[/y, text, end)) {
    const separator = skip(/\s*[^\r\n=#]*=/y, text, end);
    end = endOfLine(text, separator > end ? endOfValue(text, separator) : skip(/\s*/y, text, end));
  }
  return end;
}
