import { isNamePart } from '../syntax/scan.ts';
import { expectsOperand } from '../syntax/slash.ts';
import { NUMBER, REGEXP, type Tokens } from '../syntax/tokens.ts';
import { forgetMoved, lineStartsOf, originsOf, UNKNOWN } from './origins.ts';
import { Output } from './output.ts';

const TAKES_OPERAND = /^(return|throw|yield)$/;
const ENDS_LINE = /^(async|break|continue)$/;
const NO_OPERAND = /^([:;)\]},=*(])$/;

/** What must be written before a line break ahead of this token. Undefined where a break would change the meaning. */
function leadInToBreak(tokens: Tokens, index: number): string | undefined {
  const before = tokens.word(index - 1);
  const text = tokens.text(index);
  // A condition that is always false keeps the statement open, and gives the operand as it is.
  if (before && TAKES_OPERAND.test(before)) return NO_OPERAND.test(text) ? undefined : ' 0?0:';
  const isPostfix = (text === '++' || text === '--') && !expectsOperand(tokens, index - 1);
  return isPostfix || text === '=>' || (before && ENDS_LINE.test(before)) ? undefined : '';
}

/** Whether two tokens would run together with no space between them. */
function wouldJoin(lastKind: number | undefined, last: number, next: number): boolean {
  if (isNamePart(next)) return isNamePart(last) || lastKind === REGEXP || lastKind === NUMBER;
  // `+ +`, `- -`, `/ /`, `< !--` and `1 .a`
  if (last === next) return next === 43 || next === 45 || next === 47;
  return (last === 60 && next === 33) || (lastKind === NUMBER && next === 46);
}

/** Source maps leave out most operators and brackets. Such a token is likely the next thing in the source. */
function guessOrigin(source: string, from: number, char: number): number {
  if (from === UNKNOWN) return UNKNOWN;
  let at = from;
  while (source.charCodeAt(at) <= 32) at++;
  return source.charCodeAt(at) === char ? at : UNKNOWN;
}

/** oxc writes `'"'` as `"\""`, which would push the rest of the line to the right. */
function asWritten(literal: string, source: string, origin: number): string | undefined {
  if (!literal.includes('\\"') || literal.includes("'")) return undefined;
  const written = `'${literal.slice(1, -1).replaceAll('\\"', '"')}'`;
  return source.startsWith(written, origin) ? written : undefined;
}

/**
 * Writes compiled tokens at their lines and columns in the source, with `edits` applied. Stacks are then true without
 * source map support, which is process-wide, and also in a function that the tool calls long after the load.
 */
export function layOut(tokens: Tokens, edits: Map<number, string>, source: string, mappings: string): string {
  const { code, starts, ends, kinds, count } = tokens;
  const lineStarts = lineStartsOf(source);
  const origins = originsOf(tokens, mappings, lineStarts);
  const isEdited = new Uint8Array(count);
  for (const [index, text] of edits) {
    isEdited[index] = 1;
    if (text === '') origins[index] = UNKNOWN;
  }
  forgetMoved(origins);

  const output = new Output(source.length + 64);
  let line = 0;
  let afterLast = UNKNOWN;
  for (let index = 0; index < count; index++) {
    let edit = isEdited[index] ? edits.get(index) : undefined;
    if (edit === '') continue;
    const start = starts[index] as number;
    const end = ends[index] as number;
    const char = edit ? edit.charCodeAt(0) : code.charCodeAt(start);
    const isMapped = origins[index] !== UNKNOWN;
    const origin = isMapped ? (origins[index] as number) : guessOrigin(source, afterLast, char);
    if (char === 34 && source.charCodeAt(origin) === 39) edit ??= asWritten(tokens.text(index), source, origin);
    afterLast = origin === UNKNOWN || edit ? UNKNOWN : origin + end - start;

    if (origin >= (lineStarts[line] as number)) {
      while (line + 1 < lineStarts.length && (lineStarts[line + 1] as number) <= origin) line++;
      const leadIn = line > output.line ? leadInToBreak(tokens, index) : '';
      if (leadIn) output.write(leadIn);
      if (leadIn !== undefined && line >= output.line) output.moveTo(line, origin - (lineStarts[line] as number));
    }
    if (output.lastChar > 32 && wouldJoin(kinds[index - 1], output.lastChar, char)) output.write(' ');
    if (edit) output.write(edit);
    else output.write(code, start, end);
  }
  return output.toString();
}
