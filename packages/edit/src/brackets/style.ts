// JSON, JavaScript, flow YAML and TOML values all write a collection as brackets around entries and commas.

import { lazily } from '@proloader/common/remembered';
import { detectIndent } from '@proloader/detect-indent';
import type { CommentMark } from '../text/comments.ts';
import { commonest, createPoll, openingOf, type Quote } from '../text/detect-style.ts';
import { beginsLine, indentAt, isOneLine } from '../text/lines.ts';
import { type Entry, holdsOnlyScalars, type Node, shorten } from '../tree.ts';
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
  const near = focus?.entries.length ? shorten(focus) : undefined;
  const poll = createPoll(near, sample);
  const perKind = <Answer>(ask: (kind: Node['kind']) => Answer): ((kind: Node['kind']) => Answer) => {
    const [object, array] = [lazily(() => ask('object')), lazily(() => ask('array'))];
    return (kind) => (kind === 'array' ? array() : object());
  };

  const afterKey = lazily(
    () =>
      poll((node) => node.entries.map((entry) => assignmentOf(text, entry, syntax))) ??
      (syntax.assignment === ':' ? ': ' : ' = '),
  );
  const space = (): string => (afterKey().endsWith(' ') ? ' ' : '');
  const commasIn = ({ entries }: Node) =>
    entries.slice(1).map((entry, index) => /^ ?, ?$/.exec(text.slice(entries[index]?.end ?? 0, entry.start))?.[0]);
  const paddingOf = (node: Node): string[] =>
    isOneLine(text, node) ? [text.charAt(node.start + 1) === ' ' ? ' ' : ''] : [];
  const lastCommaOf = (node: Node): boolean[] =>
    beginsLine(text, node.end - 1)
      ? [commaAfter(text, node.entries.at(-1) as Entry, syntax.comment) !== undefined]
      : [];
  const isShort = ({ start, end }: Node): boolean =>
    end - start < 20 * SHORT && text.slice(start, end).replace(/\s+/g, ' ').length <= SHORT;

  return {
    ...syntax,
    // Comments and long strings can mislead the detection; the collection being edited cannot.
    indent: lazily(() => (focus && stepInto(text, focus)) || detectIndent(openingOf(text)).indent || '  '),
    afterKey,
    comma: lazily(() => poll(commasIn) ?? `,${space()}`),
    padding: perKind(
      (kind) => poll((node) => (node.kind === kind ? paddingOf(node) : [])) ?? (kind === 'array' ? '' : space()),
    ),
    lastComma: lazily(() => poll(lastCommaOf) ?? syntax.defaults.lastComma),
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
