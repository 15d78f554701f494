// oxc and V8 check the syntax, so this only has to split valid code. A parser would add 7 ms or more to each start.
import { endOfMatch } from '@proloader/common/sticky';
import { expectsOperand } from './slash.ts';
import { NAME, NUMBER, PUNCTUATOR, REGEXP, STRING, TEMPLATE, Tokens } from './tokens.ts';

const NUMERAL = /0[box]\w*|[\d_]*\.?[\d_]*(?:e[+-]?[\d_]+)?n?/iy;
const OPERATOR = /\.\.\.|=>|\+\+|--|\?\.(?!\d)|[=!]==|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>=!])=?|./y;
const REST_OF_LINE = /.*/y;

const isDigit = (char: number): boolean => char >= 48 && char <= 57;
const isBlank = (char: number): boolean => char <= 32 || (char > 127 && /\s/.test(String.fromCharCode(char)));

/** Letters, digits, `$`, `_`, the `#` of a private name and the `\` of an escape. */
export function isNamePart(char: number): boolean {
  if (char > 127) return !isBlank(char);
  const isLetter = (char >= 97 && char <= 122) || (char >= 65 && char <= 90);
  return isLetter || isDigit(char) || char === 36 || char === 95 || char === 35 || char === 92;
}

function endOfName(code: string, start: number): number {
  let end = start + 1;
  while (end < code.length && isNamePart(code.charCodeAt(end))) end++;
  return end;
}

function endOfBlockComment(code: string, start: number): number {
  const close = code.indexOf('*/', start + 2);
  return close < 0 ? code.length : close + 2;
}

function endOfString(code: string, start: number): number {
  for (let at = start + 1; at < code.length; at++) {
    const char = code[at];
    if (char === '\\') at += code.startsWith('\r\n', at + 1) ? 2 : 1;
    else if (char === code[start] || char === '\n') return at + 1;
  }
  return code.length;
}

function endOfTemplatePart(code: string, start: number): number {
  for (let at = start + 1; at < code.length; at++) {
    const char = code[at];
    if (char === '\\') at++;
    else if (char === '`') return at + 1;
    else if (char === '$' && code[at + 1] === '{') return at + 2;
  }
  return code.length;
}

/** Zero where the line ends first, so that the slash must be a division. */
function endOfRegExp(code: string, start: number): number {
  let isInClass = false;
  for (let at = start + 1; at < code.length && code[at] !== '\n'; at++) {
    const char = code[at];
    if (char === '\\') at++;
    else if (char === '[' || char === ']') isInClass = char === '[';
    else if (char === '/' && !isInClass) return endOfName(code, at);
  }
  return 0;
}

/** Adds the token at `start`, unless it is a comment, and returns where it ends. `open` holds the open brackets. */
function scanToken(tokens: Tokens, start: number, open: number[]): number {
  const { code } = tokens;
  const char = code[start];
  let kind = PUNCTUATOR;
  let end = start + 1;
  switch (char) {
    case ',':
    case ':':
    case ';':
      break;
    case '(':
    case '[':
    case '{':
      open.push(tokens.count);
      break;
    case ')':
    case ']':
    case '}':
    case '`': {
      const opener = char === '`' ? tokens.count : (open.pop() ?? tokens.count);
      const isTemplate = char === '`' || tokens.kinds[opener] === TEMPLATE;
      if (isTemplate) end = endOfTemplatePart(code, start);
      const index = tokens.add(isTemplate ? TEMPLATE : PUNCTUATOR, start, end);
      tokens.partners[opener] = index;
      tokens.partners[index] = opener;
      if (isTemplate && code[end - 1] === '{') open.push(index);
      return end;
    }
    case '"':
    case "'":
      kind = STRING;
      end = endOfString(code, start);
      break;
    case '/': {
      if (code[end] === '/') return endOfMatch(REST_OF_LINE, code, start);
      if (code[end] === '*') return endOfBlockComment(code, start);
      const regExpEnd = expectsOperand(tokens, tokens.count - 1) ? endOfRegExp(code, start) : 0;
      if (regExpEnd) kind = REGEXP;
      end = regExpEnd || endOfMatch(OPERATOR, code, start);
      break;
    }
    default:
      if (isDigit(code.charCodeAt(char === '.' ? end : start))) kind = NUMBER;
      else if (isNamePart(code.charCodeAt(start))) kind = NAME;
      end = kind === NAME ? endOfName(code, start) : endOfMatch(kind === NUMBER ? NUMERAL : OPERATOR, code, start);
  }
  tokens.add(kind, start, end);
  return end;
}

/** Splits code into tokens, without its comments, and pairs its brackets. */
export function scan(code: string): Tokens {
  const tokens = new Tokens(code);
  const open: number[] = [];
  let at = code.startsWith('#!') ? endOfMatch(REST_OF_LINE, code, 0) : 0;
  while (at < code.length) at = isBlank(code.charCodeAt(at)) ? at + 1 : scanToken(tokens, at, open);
  return tokens;
}
