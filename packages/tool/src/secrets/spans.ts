// Finds the values of secret keys in a file's text, in any format. In doubt, a value is taken to be the longer one.
import { matchAt } from '@proloader/common/scanning';
import type { Span } from '../output/excerpt.ts';
import { plainName } from './patterns.ts';

const WORD = /[\p{L}\p{N}_$-]+/gu;
/** What follows a key: its separator, a function's parameters, or the rest of a TOML table's header. */
const AFTER_KEY = /["'`]?(?:\.[\w"'-]+)*(?:\]?\s*[:=]|(?=\()|(?<header>\]+)(?=[ \t]*(?:#|$)))\s*/my;
const DEFINITION = /(?:&|\b(?:const|let|var|function|class|enum)\s+)([\w$-]+)\s*[:=]?\s*/g;
/** A whole string, or one character. */
const PIECE =
  /"""[\s\S]*?"""|'''[\s\S]*?'''|"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|`[^`\\]*(?:\\.[^`\\]*)*`|./gs;
/** A line that starts with a key, a statement or a bracket, with its indentation. */
const NEXT_ENTRY =
  /[\r\n]([ \t]*)(?:[\]})]|\[+[\w ."'-]+\]+\s*[\r\n#]|(?:- +)?["']?[\w$@][^\s:=]*(?::\s| ?= ?[^\s=])|(?:const|let|var|export|module|function|return|throw)\b)/y;
/** A long run of letters and digits, as generated keys and tokens are. */
const GENERATED = /\b(?=\w*\d)(?=\w*[a-z])\w{16,}/gi;

/** What stands before `offset` on its line, as far as that can matter. */
const lineBefore = (text: string, offset: number): string =>
  text
    .slice(Math.max(0, offset - 400), offset)
    .split(/[\r\n]/)
    .at(-1) as string;

/** From `start` to the next entry beside the key. Within brackets on one line, a comma ends the value too. */
function valueFrom(start: number, key: number, text: string, isTable = false): Span {
  const before = lineBefore(text, key);
  const isInline = /[{,(]\s*["']?$/.test(before);
  const indentation = /^\s*(?:- +)*/.exec(before)?.[0].length ?? 0;
  let [end, depth] = [start, 0];
  // The separator may be the last thing on its line, and the value empty.
  while (/\s/.test(text.charAt(end - 1))) end--;
  for (let piece = matchAt(PIECE, text, end); piece; piece = matchAt(PIECE, text, end)) {
    const [found] = piece;
    if (depth === 0 && isInline && ',]})'.includes(found)) break;
    const next = depth === 0 ? matchAt(NEXT_ENTRY, text, end) : null;
    if (next && (isTable ? /^\s*\[/.test(next[0]) : (next[1] as string).length <= indentation)) break;
    if ('[{('.includes(found)) depth++;
    else if (depth > 0 && ']})'.includes(found)) depth--;
    end += found.length;
  }
  while (end > start && /[\s,;]/.test(text.charAt(end - 1))) end--;
  return { start, end };
}

function valuesOfKeys(names: ReadonlySet<string>, text: string): Span[] {
  const spans: Span[] = [];
  for (const { index, 0: word } of text.matchAll(WORD)) {
    if (index < (spans.at(-1)?.end ?? 0) || !names.has(plainName(word))) continue;
    const after = matchAt(AFTER_KEY, text, index + word.length);
    const isTable = after?.groups?.header !== undefined;
    if (!after || (isTable && !/^\s*\[/.test(lineBefore(text, index)))) continue;
    spans.push(valueFrom(after.index + after[0].length, index, text, isTable));
  }
  return spans;
}

/** The value of each key that has one of `names`, at any depth, and of the constants and anchors that it refers to. */
export function findValues(text: string, names: ReadonlySet<string>): Span[] {
  const spans = valuesOfKeys(names, text);
  const definitions = new Map<string | undefined, RegExpExecArray[]>();
  for (const match of text.matchAll(DEFINITION))
    definitions.set(match[1], [...(definitions.get(match[1]) ?? []), match]);
  // The loop also meets the spans that it adds.
  for (const { start, end } of spans) {
    for (const word of text.slice(start, end).match(WORD) ?? []) {
      for (const { index, 0: lead } of definitions.get(word) ?? [])
        spans.push(valueFrom(index + lead.length, index, text));
      definitions.delete(word);
    }
  }
  return spans.filter(({ start, end }) => start < end);
}

/** For a text that does not parse: all that follows any spelling of a name, up to the next entry. */
export function findMentions(text: string, names: ReadonlySet<string>): Span[] {
  const spellings = [...names].map((name) => [...name].map((letter) => letter.replace(/\W/u, '.')).join('[\\W_]?'));
  const spans: Span[] = [];
  for (const { index, 0: name } of text.matchAll(new RegExp(spellings.join('|'), 'giu'))) {
    const start = index + name.length;
    if (index < (spans.at(-1)?.end ?? 0)) continue;
    // Quotes and commas cannot be trusted here.
    const endOfLine = start + (matchAt(/.*/y, text, start)?.[0].length ?? 0);
    spans.push({ start, end: valueFrom(endOfLine, index - lineBefore(text, index).trimStart().length, text).end });
  }
  return spans;
}

export function findGenerated(text: string): Span[] {
  return Array.from(text.matchAll(GENERATED), ({ index, 0: run }) => ({ start: index, end: index + run.length }));
}
