import { applyInBrackets } from '../../brackets/apply.ts';
import { learnStyle, type Style } from '../../brackets/style.ts';
import { createPoll, type Quote } from '../../text/detect-style.ts';
import { skipBlanksBack } from '../../text/lines.ts';
import { replace, type Splice } from '../../text/splice.ts';
import type { Text } from '../../text/text.ts';
import { type Entry, followPath, type Node, sampleOf, shorten } from '../../tree.ts';
import type { Step } from '../../types.ts';
import { Code } from '../../values.ts';
import type { Language } from './parse.ts';
import { scriptSyntax } from './syntax.ts';
import type { ScriptNode } from './tree.ts';

interface Literal {
  language: Language;
  /** The text and its tree, as they are now. */
  read(): { text: Text; root: ScriptNode };
  write(splices: Splice[]): void;
  codeQuote?: () => Quote | undefined;
}

export function styleIn(text: Text, root: Node, focus: Node, literal: Pick<Literal, 'language' | 'codeQuote'>): Style {
  const nodes = sampleOf([root]);
  const syntax = scriptSyntax(text, literal.language, createPoll(shorten(focus), nodes), literal.codeQuote);
  return learnStyle(text, nodes, focus, syntax);
}

/** Makes a step in an object or array literal of JSON or of code. */
export function applyToLiteral(step: Step, literal: Literal): void {
  const { text, root } = literal.read();
  const styleAt = (focus: Node): Style => styleIn(text, root, focus, literal);

  const trail = followPath(root, step.path);
  const entry = trail[step.path.length - 1];
  const parent = trail[step.path.length - 2]?.value ?? root;
  if (step.op === 'replace' && entry && lacksPlaceFor(step.value, entry, text)) {
    literal.write([makeRoom(entry, styleAt(parent))]);
    applyToLiteral(step, literal);
    return;
  }

  const isTwin = (other: Entry): boolean => other !== entry && other.key === entry?.key;
  const leavesTwin = step.op === 'remove' && parent.kind === 'object' && parent.entries.some(isTwin);
  const splices = applyInBrackets(text, root, step, styleAt);
  literal.write(root.isArguments ? splices.map((splice) => keepParentheses(splice, root)) : splices);
  if (leavesTwin) applyToLiteral(step, literal);
}

/** Whether more than the old value has to go before the new one can be written. */
function lacksPlaceFor(value: unknown, { key, keyEnd, end, value: old }: Entry<ScriptNode>, text: Text): boolean {
  if (old.isFiltered) return true;
  // Code does not go into a constant, where its names may be unset, nor into a cast, which may bind tighter.
  const isInCast = old.end !== end || text.charAt(skipBlanksBack(text, old.start) - 1) === '>';
  if (value instanceof Code && (old.isDetached || isInCast)) return true;
  // A method or a shorthand has no value of its own.
  return !old.isDetached && key !== undefined && keyEnd === undefined;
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
