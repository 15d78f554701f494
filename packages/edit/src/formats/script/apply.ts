import { applyInBrackets } from '../../brackets/apply.ts';
import { pieceInBrackets } from '../../brackets/piece.ts';
import { learnStyle, type Style } from '../../brackets/style.ts';
import { createPoll, type Quote } from '../../text/detect-style.ts';
import { skipBlanksBack } from '../../text/lines.ts';
import { replace, type Splice } from '../../text/splice.ts';
import { type Entry, entryAt, type Node, type Piece, sampleOf, shorten } from '../../tree.ts';
import type { Document, KeyPath, Step } from '../../types.ts';
import { Code } from '../../values.ts';
import type { Language } from './parse.ts';
import { scriptSyntax } from './syntax.ts';
import type { ScriptNode } from './tree.ts';

interface Literal {
  text: string;
  root: ScriptNode;
  language: Language;
  codeQuote?: () => Quote | undefined;
}

interface Writer {
  write(splices: Splice[]): string;
  reopen(text: string): Document;
}

export function styleIn({ text, root, language, codeQuote }: Literal, focus: Node): Style {
  const nodes = sampleOf([root]);
  return learnStyle(text, nodes, focus, scriptSyntax(text, language, createPoll(shorten(focus), nodes), codeQuote));
}

export function piecesInLiteral(text: string, root: ScriptNode, path: KeyPath): Piece[] {
  const { parent, entry } = entryAt(root, path);
  return entry ? [pieceInBrackets(text, parent, entry, '/')] : [];
}

/** Makes a step in an object or array literal of JSON or of code. */
export function applyToLiteral(step: Step, literal: Literal & Writer): string {
  const { text, root, write, reopen } = literal;
  const { parent, entry } = entryAt(root, step.path);
  if (step.op === 'replace' && entry && lacksPlaceFor(step.value, entry, text)) {
    return reopen(write([makeRoom(entry, styleIn(literal, parent))])).apply(step);
  }

  const splices = applyInBrackets(text, root, step, (focus) => styleIn(literal, focus));
  const edited = write(root.isArguments ? splices.map((splice) => keepParentheses(splice, root)) : splices);
  const isTwin = (other: Entry): boolean => other !== entry && other.key === entry?.key;
  const leavesTwin = step.op === 'remove' && parent.kind === 'object' && parent.entries.some(isTwin);
  return leavesTwin ? reopen(edited).apply(step) : edited;
}

/** Whether more than the old value has to go before the new one can be written. */
function lacksPlaceFor(value: unknown, { key, keyEnd, end, value: old }: Entry<ScriptNode>, text: string): boolean {
  if (old.isFiltered) return true;
  // Code does not go into a constant, where its names may be unset, nor into a cast, which may bind tighter.
  const isInCast = old.end !== end || text.charAt(skipBlanksBack(text, old.start) - 1) === '>';
  if (value instanceof Code && (old.name || isInCast)) return true;
  // A method or a shorthand has no value of its own.
  return !old.name && key !== undefined && keyEnd === undefined;
}

function makeRoom(entry: Entry, style: Style): Splice {
  if (entry.key === undefined) return replace(entry, 'null');
  const rest = `${style.afterKey()}null`;
  if (entry.keyEnd === undefined) return replace(entry, style.printKey(entry.key) + rest);
  return replace({ start: entry.keyEnd, end: entry.end }, rest);
}

/** The arguments of a call are printed as an array when all of them are new. */
function keepParentheses(splice: Splice, root: Node): Splice {
  if (splice.start !== root.start || splice.end !== root.end) return splice;
  return replace(root, `(${splice.text.replace(/^\[ ?| ?\]$/g, '')})`);
}
