// Writes in the object and array literals of code, and in JSON.
import { lazily } from '@proloader/common/calls';
import { cannotHold } from '../../base/refusal.ts';
import { type Entry, entryAt, type Node, nodesAlong, type Piece } from '../../base/tree.ts';
import type { Document, Format, KeyPath, Step } from '../../base/types.ts';
import { Code, describeValue } from '../../base/values.ts';
import { insertEntry, layoutWithin, removeEntry, replaceValue, type Target } from '../../brackets/entries.ts';
import { learnStyle, type Style } from '../../brackets/print.ts';
import { pieceInBrackets } from '../../text/comments.ts';
import { skipBlanksBack } from '../../text/lines.ts';
import { applySplices, replace, type Splice } from '../../text/splice.ts';
import { createPoll, doubleQuoted, printNumber, type Quote, quoteAt, sampleOf } from '../../text/style.ts';
import { languageOf } from './ast.ts';
import type { ScriptNode } from './tree.ts';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function quoted(value: string, quote: Quote): string {
  const source = doubleQuoted(value);
  if (quote === '"') return source;
  const swaps: Record<string, string> = { '\\"': '"', "'": "\\'" };
  return `'${source.slice(1, -1).replace(/\\.|'/g, (match) => swaps[match] ?? match)}'`;
}

/** The config in a text of JSON or of code. */
export interface Literal {
  text: string;
  format: Format;
  root: ScriptNode;
  /** The quote of the code around it. */
  codeQuote?: Quote | undefined;
}

/** How to write inside `focus`. */
export function styleIn({ text, format, root, codeQuote }: Literal, focus: Node): Style {
  const sample = sampleOf<Node>([root]);
  const poll = createPoll(focus, sample);
  const [isCode, isStrict] = [format === 'js' || format === 'ts', format === 'json'];
  const keyQuote = lazily(() => poll(({ key, start }) => (key ? quoteAt(text, start) : undefined)));
  const quote = lazily(
    () => poll(({ value }) => quoteAt(text, value.start)) ?? codeQuote ?? keyQuote() ?? (isStrict ? '"' : "'"),
  );
  // A key that needs its quotes says nothing about the author's taste.
  const quotesKeys = lazily(
    () =>
      poll(({ key = '', start }) => (IDENTIFIER.test(key) ? !!quoteAt(text, start) : undefined)) ??
      (isStrict || (!isCode && keyQuote() === '"')),
  );

  return learnStyle(text, sample, focus, {
    comment: '/',
    assignment: ':',
    defaults: { lastComma: isCode, oneLineArrays: !isStrict },
    printKey(key) {
      if (isCode && key === '__proto__') return `[${quoted(key, quote())}]`;
      return quotesKeys() || !IDENTIFIER.test(key) ? quoted(key, keyQuote() ?? quote()) : key;
    },
    printScalar(value, oldQuote) {
      if (typeof value === 'string') return quoted(value, oldQuote ?? quote());
      if (typeof value === 'boolean' || value === null) return String(value);
      if (typeof value === 'number' && (!isStrict || Number.isFinite(value))) return printNumber(value);
      if (typeof value === 'bigint' && isCode) return `${value}n`;
      throw cannotHold(isCode ? `a ${languageOf(format)} literal` : format.toUpperCase(), describeValue(value));
    },
  });
}

export function piecesInLiteral(text: string, root: ScriptNode, path: KeyPath): Piece[] {
  const { parent, entry } = entryAt(root, path);
  return entry ? [pieceInBrackets(text, parent, entry, '/')] : [];
}

/** Makes a step in an object or array literal of JSON or of code. */
export function applyToLiteral(literal: Literal, step: Step, newline: string, reopen: Document['reopen']): string {
  const { text, root } = literal;
  const { parent, entry } = entryAt(root, step.path);
  const style = styleIn(literal, parent);
  if (step.op === 'replace' && entry && lacksPlaceFor(step.value, entry, text)) {
    return reopen(applySplices(text, [makeRoom(entry, style)], newline)).apply(step);
  }
  if (step.op === 'remove') {
    const edited = applySplices(text, removeEntry(text, parent, entry as Entry, '/'), newline);
    const isTwin = (other: Entry): boolean => other !== entry && other.key === entry?.key;
    return parent.kind === 'object' && parent.entries.some(isTwin) ? reopen(edited).apply(step) : edited;
  }

  const nodes = nodesAlong(root, step.op === 'replace' ? step.path : step.path.slice(0, -1));
  const [node, outer] = [nodes.at(-1) as Node, nodes.at(-2)];
  // A constant that the config names stands outside of it.
  const isInside = outer && outer.start < node.start && node.end < outer.end;
  const target: Target = {
    text,
    style,
    node,
    layout: isInside ? layoutWithin(text, outer) : outer ? undefined : 'lines',
  };
  const key = step.path.at(-1) as string | number;
  const splices = step.op === 'replace' ? [replaceValue(target, step.value)] : insertEntry(target, key, step.value);
  return applySplices(text, root.isArguments ? splices.map((one) => keepParentheses(one, root)) : splices, newline);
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
