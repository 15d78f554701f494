import { startsWith } from '@proloader/common/key-paths';
import { isPlainObject } from '@proloader/common/values';
import { insertEntry, layoutWithin, type Target } from '../../brackets/insert.ts';
import { printEntry } from '../../brackets/print.ts';
import { Refusal } from '../../refusal.ts';
import { startOfHashComments } from '../../text/comments.ts';
import { indentAt } from '../../text/lines.ts';
import { insertAt, insertAtEnd, insertBelow, type Splice } from '../../text/splice.ts';
import type { KeyPath } from '../../types.ts';
import { describeValue, kindOf } from '../../values.ts';
import { findAt, type Section, type Slot, type Source, slotsAt } from './outline.ts';
import { fitsHeaders, insertSections, pairIndent } from './sections.ts';
import { learnTomlStyle, spellKeys } from './style.ts';

export function targetOf(source: Source, { entry: { value: node }, brackets }: Slot): Target {
  const style = learnTomlStyle(source, node.kind === 'scalar' ? brackets : node);
  return { text: source.text, style, node, layout: brackets && layoutWithin(source.text, brackets) };
}

/** Adds a key or an item in the way its parent is written: in brackets, with dotted keys, or under a header. */
export function insertInToml(source: Source, path: KeyPath, value: unknown): Splice[] {
  const { text, sections } = source;
  const parent = path.slice(0, -1);
  const key = path.at(-1) as string | number;
  const slots = slotsAt(sections, parent);
  const slot = findAt(slots, parent);
  if (slot) return insertEntry(targetOf(source, slot), key, value);

  const dotted = slots.at(-1);
  const style = learnTomlStyle(source, dotted?.brackets);
  if (dotted) {
    const prefix = `${spellKeys(parent.slice(dotted.depth), style)}.`;
    if (dotted.brackets) return insertEntry({ text, style, node: dotted.brackets }, key, value, prefix);
    const indent = indentAt(text, dotted.entry.start);
    return [insertBelow(text, dotted.entry.end, indent + prefix + printEntry(key, value, style, { indent }))];
  }

  if (typeof key === 'number') {
    if (isPlainObject(value)) return [insertSections(source, style, path, value, parent)];
    throw notATable(source, parent, value);
  }
  const section = findAt(sections, parent);
  if (fitsHeaders(value) && !(section && prefersBraces(source, section, value))) {
    return [insertSections(source, style, path, value, parent)];
  }
  // So far the parent exists only through the headers of its own tables.
  if (!section) return [insertSections(source, style, parent, { [key]: value }, parent)];

  const last = section.pairs.at(-1);
  const headerIndent = section.header ? indentAt(text, section.start) + pairIndent(source) : '';
  const indent = last ? indentAt(text, last.start) : headerIndent;
  const line = indent + printEntry(key, value, style, { indent });
  if (last || section.header) return [insertBelow(text, section.end, line)];
  const [, next] = sections;
  return [next ? insertAt(startOfHashComments(text, next.start), `${line}\n\n`) : insertAtEnd(text, line)];
}

export function notATable({ sections }: Source, array: KeyPath, value: unknown): Refusal {
  return new Refusal(`the array is written as [[tables]], so an item cannot be ${describeValue(value)}`, {
    offset: sections.find((section) => startsWith(section.path, array))?.start,
    advice: 'Give an object, or set the array as a whole.',
  });
}

/** Whether more of a table's members of this kind stand in braces than under headers. */
function prefersBraces({ sections }: Source, { path, pairs }: Section, value: unknown): boolean {
  const kind = kindOf(value);
  const inBraces = pairs.filter(
    ({ value: node }) => node.kind === kind && (kind === 'object' || node.entries[0]?.value.kind === 'object'),
  );
  if (inBraces.length === 0) return false;
  const headed = sections.filter((other) => other.path.length > path.length && startsWith(other.path, path));
  return inBraces.length > new Set(headed.map((other) => other.path[path.length])).size;
}
