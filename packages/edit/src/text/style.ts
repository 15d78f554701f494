// How the author writes, as far as the file shows it, and the spellings that all formats share.
import { detectIndent, type Indent } from '@proloader/detect-indent';
import type { Entry, Node } from '../base/tree.ts';

/** The most frequent answer; a tie goes to the last. `undefined` is no answer. */
export function commonest<Answer>(answers: (Answer | undefined)[]): Answer | undefined {
  const counts = new Map<Answer | undefined, number>();
  let winner: Answer | undefined;
  for (const answer of answers) {
    if (answer === undefined) continue;
    const count = (counts.get(answer) ?? 0) + 1;
    counts.set(answer, count);
    if (count >= (counts.get(winner) ?? 0)) winner = answer;
  }
  return winner;
}

/** Judging an example is slow, so the style is detected in a part of a large file. */
const SAMPLE = { entries: 500, perCollection: 100, characters: 8000 };

/** A long collection with only its last entries. */
const shorten = <Value extends Node>(node: Value): Value => ({
  ...node,
  entries: node.entries.slice(-SAMPLE.perCollection),
});

/** The collections to detect the style in, outermost first. */
export function sampleOf<Value extends Node>(roots: Value[]): Value[] {
  const nodes: Value[] = [];
  let count = 0;
  const add = (node: Value): void => {
    if (node.entries.length === 0 || count >= SAMPLE.entries) return;
    nodes.push(shorten(node));
    count += Math.min(node.entries.length, SAMPLE.perCollection);
  };
  for (const root of roots) add(root);
  for (const node of nodes) for (const entry of node.entries) add(entry.value);
  return nodes;
}

/** Puts a question to each entry of the collection being edited, and to those of the sample if that has no answer. */
export function createPoll<Value extends Node>(focus: Value | undefined, sample: Value[]) {
  return <Answer>(
    ask: (entry: Entry<Value>, parent: Value, index: number) => Answer | undefined,
  ): Answer | undefined => {
    const answers = (node: Value): (Answer | undefined)[] =>
      node.entries.map((entry, index) => ask(entry, node, index));
    return (focus && commonest(answers(shorten(focus)))) ?? commonest(sample.flatMap(answers));
  };
}

export const indentOf = (text: string): Indent => detectIndent(text.slice(0, SAMPLE.characters));

/** Whether a collection has members, none of which has any. */
export function holdsOnlyScalars(node: Node): boolean {
  return node.entries.length > 0 && node.entries.every((entry) => entry.value.entries.length === 0);
}

export type Quote = '"' | "'";

export function quoteAt(text: string, offset: number): Quote | undefined {
  const character = text.charAt(offset);
  return character === '"' || character === "'" ? character : undefined;
}

/** Control characters, line separators and the byte-order mark: unseen, and unsafe in some format. */
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/gu;

export function hasInvisible(value: string): boolean {
  return value.search(INVISIBLE) !== -1;
}

/** A double-quoted string, with only the escapes that JSON, JavaScript, YAML and TOML share. */
export function doubleQuoted(value: string): string {
  const toEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(INVISIBLE, toEscape);
}

/** Unlike `String`, it keeps the sign of zero. */
export function printNumber(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}
