// What a module's text tells of a variable. Scopes, strings and comments are not told apart, so each answer errs
// towards "yes".
import { GAP } from './lexer.ts';
import type { Outline } from './outline.ts';

const OPERATOR = String.raw`(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=(?![=>])|\+\+|--|(?:of|in)\b`;
// As in `[a, b] = pair`, and `for ({ a } of list)`.
const REST_OF_PATTERN = String.raw`(?=[,\]}])[^;]{0,500}?[\]}]${GAP}(?:=(?![=>])|(?:of|in)\b)`;

/** The variable, but not a property or a declaration of that name. */
function use(variable: string): string {
  const name = variable.replace(/[$\\]/g, '\\$&');
  return String.raw`${name}(?![\w$])(?<!(?:[\w$]|[^.]\.|\b(?:const|let|var)[ \t]+)${name})`;
}

const holds = ({ body }: Outline, pattern: string): boolean => new RegExp(pattern).test(body);

export const isMentioned = (outline: Outline, variable: string): boolean => holds(outline, `${use(variable)}(?!['"])`);

export const isPlainlyAssigned = (outline: Outline, variable: string): boolean =>
  holds(outline, String.raw`${use(variable)}\s*=(?![=>])`);

/** False only where an exported variable keeps the value that it has once its module has run. */
export function mayChange(outline: Outline, variable: string): boolean {
  if (outline.constants.has(variable)) return false;
  const changed = String.raw`${use(variable)}(?:${GAP}\))*${GAP}(?:${OPERATOR}|${REST_OF_PATTERN})`;
  return [changed, String.raw`(?:\+\+|--)(?:${GAP}\()*${GAP}${use(variable)}`, String.raw`\beval\s*\(`].some(
    (pattern) => holds(outline, pattern),
  );
}
