// JSON, JavaScript, flow YAML and TOML values all write a collection as brackets around entries and commas.

import { lazily, remembered } from '@proloader/common/remembered';
import type { CommentMark } from '../text/comments.ts';
import { commonest, createPoll, holdsOnlyScalars, indentOf, type Quote } from '../text/detect-style.ts';
import { beginsLine, indentAt, isOneLine } from '../text/lines.ts';
import type { Entry, Node } from '../tree.ts';
import { commaAfter } from './piece.ts';

/** What a format says about its brackets, and what it does where the file gives no example. */
export interface Syntax {
  comment: CommentMark;
  assignment: ':' | '=';
  printKey(key: string): string;
  /** `quote` is that of the string being replaced. */
  printScalar(value: unknown, quote?: Quote): string;
  defaults: { lastComma: boolean; oneLineArrays: boolean };
  /** The kinds of collection that must not be spread over lines. */
  unbroken?: Node['kind'][];
  /** A colon must have a space after it. */
  spacedAssignment?: boolean;
}

export interface Style extends Syntax {
  indent(): string;
  /** What stands between a key and its value. */
  afterKey(): string;
  /** What stands between entries on one line. */
  comma(): string;
  /** What stands inside brackets on one line. */
  padding(kind: Node['kind']): string;
  /** Whether the last of several lines has a comma. */
  lastComma(): boolean;
  /** Whether a short collection of scalars stays on one line. */
  oneLine(kind: Node['kind']): boolean;
}

/** A collection this short would have fitted on one line, so spreading it was the author's choice. */
const SHORT = 60;

/** Learns the style from a sample of the bracketed nodes of a file, and from `focus` first. */
export function learnStyle(text: string, sample: Node[], focus: Node | undefined, syntax: Syntax): Style {
  const poll = createPoll(focus, sample);
  /** Each collection answers once, at its last entry. */
  const pollCollections = <Answer>(ask: (node: Node, last: Entry) => Answer | undefined): Answer | undefined =>
    poll((entry, node) => (entry === node.entries.at(-1) ? ask(node, entry) : undefined));
  const perKind = <Answer>(ask: (kind: Node['kind']) => Answer): ((kind: Node['kind']) => Answer) => {
    const answers = new Map<Node['kind'], Answer>();
    return (kind) => remembered(answers, kind, () => ask(kind));
  };

  const afterKey = lazily(
    () => poll((entry) => assignmentOf(text, entry, syntax)) ?? (syntax.assignment === ':' ? ': ' : ' = '),
  );
  const space = (): string => (afterKey().endsWith(' ') ? ' ' : '');
  const commaBefore = ({ start }: Entry, { entries }: Node, index: number): string | undefined =>
    /^ ?, ?$/.exec(text.slice(entries[index - 1]?.end ?? start, start))?.[0];
  const paddingOf = (node: Node): string | undefined =>
    isOneLine(text, node) ? (text.charAt(node.start + 1) === ' ' ? ' ' : '') : undefined;
  const hasLastComma = (node: Node, last: Entry): boolean | undefined =>
    beginsLine(text, node.end - 1) ? commaAfter(text, last, syntax.comment) !== undefined : undefined;
  const isShort = ({ start, end }: Node): boolean =>
    end - start < 20 * SHORT && text.slice(start, end).replace(/\s+/g, ' ').length <= SHORT;

  return {
    ...syntax,
    // Comments and long strings can mislead the detection; the collection being edited cannot.
    indent: lazily(() => (focus && stepInto(text, focus)) || indentOf(text).indent || '  '),
    afterKey,
    comma: lazily(() => poll(commaBefore) ?? `,${space()}`),
    padding: perKind(
      (kind) =>
        pollCollections((node) => (node.kind === kind ? paddingOf(node) : undefined)) ??
        (kind === 'array' ? '' : space()),
    ),
    lastComma: lazily(() => pollCollections(hasLastComma) ?? syntax.defaults.lastComma),
    oneLine: perKind((kind) => {
      const examples = sample.filter((node) => !node.isRoot && node.kind === kind && holdsOnlyScalars(node));
      const usual = commonest(examples.map((node) => isOneLine(text, node) || (isShort(node) ? false : undefined)));
      return usual ?? (kind === 'array' && syntax.defaults.oneLineArrays);
    }),
  };
}

/** Spaces that only align values count as one. */
export function assignmentOf(text: string, entry: Entry, syntax: Syntax): string | undefined {
  if (entry.keyEnd === undefined) return undefined;
  const [, before, after] =
    /^([ \t]*)[:=](\s*)/.exec(text.slice(entry.keyEnd, Math.min(entry.end, entry.keyEnd + 100))) ?? [];
  if (after === undefined) return undefined;
  return `${before && ' '}${syntax.assignment}${after || syntax.spacedAssignment ? ' ' : ''}`;
}

/** How much deeper than its closing bracket the entries of a collection stand. */
function stepInto(text: string, node: Node): string | undefined {
  const [first] = node.entries;
  if (!first || !beginsLine(text, first.start) || !beginsLine(text, node.end - 1)) return undefined;
  const outer = indentAt(text, node.end - 1);
  const inner = indentAt(text, first.start);
  return inner.startsWith(outer) ? inner.slice(outer.length) : undefined;
}
