// JSON, JavaScript, flow YAML and TOML values all write a collection as brackets around entries and commas.

import { lazily, remembered } from '@proloader/common/calls';
import { detectIndent } from '@proloader/detect-indent';
import type { CommentMark, Entry, Node } from '../base/tree.ts';
import { Code, isFlat, kindOf, membersOf } from '../base/values.ts';
import { commaAfter } from '../text/comments.ts';
import { beginsLine, indentAt, isOneLine } from '../text/lines.ts';
import { commonest, createPoll, holdsOnlyScalars, indentOf, type Quote } from '../text/style.ts';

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

/** Where new text goes. */
export interface Spot {
  /** The indentation of its first line. */
  indent: string;
  /** `'short'` is one line if it fits. Without a layout, the file's style decides. */
  layout?: 'one-line' | 'short' | 'lines';
}

const LINE_WIDTH = 80;

export function printValue(value: unknown, style: Style, { indent, layout }: Spot, label = ''): string {
  if (value instanceof Code) return printCode(value, indent, style.indent);
  const kind = kindOf(value);
  if (kind === 'scalar') return style.printScalar(value);
  const [open, close] = kind === 'array' ? '[]' : '{}';
  const members = membersOf(value);
  if (members.length === 0) return `${open}${close}`;

  const mustBeOneLine = layout === 'one-line' || style.unbroken?.includes(kind);
  if (mustBeOneLine || layout === 'short' || (!layout && isFlat(value) && style.oneLine(kind))) {
    const entries = members.map(([key, member]) => printEntry(key, member, style, { indent, layout: 'one-line' }));
    const line = `${open}${style.padding(kind)}${entries.join(style.comma())}${style.padding(kind)}${close}`;
    if (mustBeOneLine || (indent.length + label.length + line.length < LINE_WIDTH && !line.includes('\n'))) return line;
  }
  const inner = indent + style.indent();
  const lines = members.map(([key, member]) => inner + printEntry(key, member, style, { indent: inner }));
  return `${open}\n${lines.join(',\n')}${style.lastComma() ? ',' : ''}\n${indent}${close}`;
}

/** A numeric key makes an item of an array. */
export function printEntry(key: string | number, value: unknown, style: Style, spot: Spot): string {
  const label = typeof key === 'number' ? '' : style.printKey(key) + style.afterKey();
  return label + printValue(value, style, spot, label);
}

/** The source for a line that starts with `indent`, in a file whose levels are `unit` apart. */
function printCode(value: Code, indent: string, unit: () => string): string {
  const [first, ...rest] = value.source.split('\n');
  if (rest.length === 0 || value.mayHoldLongString()) return value.source;
  const margin = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const lines = rest.map((line) => (line.trim() ? line.slice(margin) : ''));
  const levels = new RegExp(`(?:${detectIndent(['_', ...lines].join('\n')).indent || '\t'})`, 'gy');
  return [first, ...lines.map((line) => line && indent + line.replace(levels, unit))].join('\n');
}
