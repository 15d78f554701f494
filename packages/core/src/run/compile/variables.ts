// What a module's text tells of a variable. Scopes, strings and comments are not told apart, so each answer errs
// towards "yes".
import { remembered } from '@proloader/common/calls';
import type { Outline } from './outline.ts';
import { GAP, NAME } from './outline.ts';

// A name that is no property, and is not being declared.
const USE = String.raw`(?<![\w$]|[^.]\.|\b(?:const|let|var)[ \t]+)(${NAME})(?![\w$])`;
const ASSIGNS = String.raw`=(?![=>])|(?:of|in)\b`;
const UPDATES = String.raw`(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)=|\+\+|--`;

const MENTIONED = new RegExp(`${USE}(?!['"])`, 'g');
const PLAINLY_ASSIGNED = new RegExp(String.raw`${USE}\s*=(?![=>])`, 'g');
const BEFORE_OPERATOR = new RegExp(String.raw`${USE}(?=(?:${GAP}\))*${GAP}(?:${ASSIGNS}|${UPDATES}))`, 'g');
const AFTER_OPERATOR = new RegExp(String.raw`(?:\+\+|--)(?=(?:${GAP}\()*${GAP}(${NAME}))`, 'g');
// As in `[a, b] = pair`, and `for ({ a } of list)`.
const PATTERN_END = new RegExp(String.raw`[\]}]${GAP}(?:${ASSIGNS})`, 'g');
const IN_PATTERN = new RegExp(String.raw`${USE}(?=${GAP}[,\]}])`, 'g');
const LONGEST_PATTERN = 500;

const namesIn = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, name = '']) => name);

function changedIn(body: string): string[] {
  const patterns = Array.from(body.matchAll(PATTERN_END), ({ index }) => {
    const before = body.slice(Math.max(0, index - LONGEST_PATTERN), index + 1);
    return before.slice(before.lastIndexOf(';') + 1);
  });
  const inPatterns = patterns.flatMap((pattern) => namesIn(pattern, IN_PATTERN));
  return [...namesIn(body, BEFORE_OPERATOR), ...namesIn(body, AFTER_OPERATOR), ...inPatterns];
}

/** Searches each module once, however many variables are asked about. */
function testFor(find: (body: string) => string[]): (outline: Outline, variable: string) => boolean {
  const found = new WeakMap<Outline, Set<string>>();
  return (outline, variable) => remembered(found, outline, () => new Set(find(outline.body))).has(variable);
}

type Test = ReturnType<typeof testFor>;

export const isMentioned: Test = testFor((body) => namesIn(body, MENTIONED));
export const isPlainlyAssigned: Test = testFor((body) => namesIn(body, PLAINLY_ASSIGNED));
const isChanged = testFor(changedIn);

/** False only where an exported variable keeps the value that it has once its module has run. */
export const mayChange: Test = (outline, variable) => !outline.constants.has(variable) && isChanged(outline, variable);
