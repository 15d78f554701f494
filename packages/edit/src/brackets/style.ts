// JSON, JavaScript, flow YAML and TOML values all write a collection as brackets around entries and commas.
import { detectIndent } from '@proloader/detect-indent';
import { skipTrivia } from '../text/comments.ts';
import { commonest, createPoll, type Quote } from '../text/habits.ts';
import { beginsLine, indentAt, isOneLine } from '../text/lines.ts';
import { type Entry, holdsOnlyScalars, type Node } from '../tree.ts';

type PerKind<Value> = Record<'object' | 'array', Value>;

/** What a format says about its brackets, and what it does where the file gives no example. */
export interface Syntax {
  comment: RegExp;
  assignment: ':' | '=';
  printKey(key: string): string;
  /** `quote` is that of the string being replaced. */
  printScalar(value: unknown, quote?: Quote): string;
  defaults: { lastComma: boolean; oneLineLists: boolean };
  /** The kinds of collection that must not be spread over lines. */
  unbroken?: Node['kind'][];
  /** A colon must have a space after it. */
  spacedAssignment?: boolean;
}

export interface Style extends Syntax {
  indent: string;
  /** What stands between a key and its value. */
  afterKey: string;
  /** What stands between entries on one line. */
  comma: string;
  /** What stands inside brackets on one line. */
  padding: PerKind<string>;
  /** Whether the last of several lines has a comma. */
  lastComma: boolean;
  /** Whether a short collection of scalars stays on one line. */
  oneLine: PerKind<boolean>;
}

/** A collection this short would have fitted on one line, so spreading it was the author's choice. */
const SHORT = 60;

export function commaAfter(text: string, entry: Entry, comment: RegExp): number | undefined {
  const offset = skipTrivia(text, entry.end, comment);
  return text[offset] === ',' ? offset : undefined;
}

/** Learns the style from the bracketed nodes of a file, those at `focus` first. */
export function learnStyle(text: string, nodes: Node[], focus: Node | undefined, syntax: Syntax): Style {
  const filled = nodes.filter((node) => node.entries.length > 0);
  const poll = createPoll(focus && filled.includes(focus) ? focus : undefined, filled);
  const isSpread = (node: Node): boolean => beginsLine(text, node.end - 1);

  const afterKey =
    poll((node) => node.entries.map((entry) => assignmentOf(text, entry, syntax))) ??
    (syntax.assignment === ':' ? ': ' : ' = ');
  const space = afterKey.endsWith(' ') ? ' ' : '';
  const comma = poll(({ entries }) =>
    entries.slice(1).map((entry, index) => /^ ?, ?$/.exec(text.slice(entries[index]?.end, entry.start))?.[0]),
  );
  const padding = (kind: Node['kind']): string | undefined =>
    poll((node) => (node.kind === kind && isOneLine(text, node) ? [text[node.start + 1] === ' ' ? ' ' : ''] : []));
  const lastComma = poll((node) =>
    isSpread(node) ? [commaAfter(text, node.entries.at(-1) as Entry, syntax.comment) !== undefined] : [],
  );
  const oneLine = (kind: Node['kind']): boolean | undefined => {
    const examples = filled.filter((node) => !node.isRoot && node.kind === kind && holdsOnlyScalars(node));
    const isShort = (node: Node): boolean => text.slice(node.start, node.end).replace(/\s+/g, ' ').length <= SHORT;
    return commonest(examples.map((node) => isOneLine(text, node) || (isShort(node) ? false : undefined)));
  };

  return {
    ...syntax,
    // Comments and long strings can mislead the detection; the collection being edited cannot.
    indent: (focus && stepInto(text, focus)) || detectIndent(text).indent || '  ',
    afterKey,
    comma: comma ?? `,${space}`,
    padding: { object: padding('object') ?? space, array: padding('array') ?? '' },
    lastComma: lastComma ?? syntax.defaults.lastComma,
    oneLine: { object: oneLine('object') ?? false, array: oneLine('array') ?? syntax.defaults.oneLineLists },
  };
}

/** Spaces that only align values count as one. */
export function assignmentOf(text: string, entry: Entry, syntax: Syntax): string | undefined {
  if (entry.keyEnd === undefined) return undefined;
  const [, before, after] = /^([ \t]*)[:=](\s*)/.exec(text.slice(entry.keyEnd, entry.end)) ?? [];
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
