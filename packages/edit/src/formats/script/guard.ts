// Refuses an edit if code in the file has a say in its outcome.
import { isIndex, startsWith } from '@proloader/common/key-paths';
import { describePath, Refusal } from '../../refusal.ts';
import { type Entry, entryAt, findEntry, nodesAlong, type Range } from '../../tree.ts';
import type { DataEdit, KeyPath, MoveEdit, Step } from '../../types.ts';
import { Computed } from '../../values.ts';
import { dottedName, rangeOf } from './ast.ts';
import type { Source } from './config.ts';
import { winsMerge } from './config.ts';
import { isSpread, keysGivenBy, mayBeDropped, type ScriptNode } from './tree.ts';

const EXCERPT_LENGTH = 40;

/** It ends between words and before the first string or comment, so that it never shows a part of a secret. */
function excerptOf(text: string, { start, end }: Range): string {
  const source = text.slice(start, end).replace(/\s+/g, ' ');
  let shown = source.replace(/["'`/].*/, '');
  if (shown.length > EXCERPT_LENGTH) shown = shown.slice(0, EXCERPT_LENGTH).replace(/[\w$]+$/, '');
  return `\`${shown}${shown === source ? '' : '…'}\``;
}

/** `reason` gets the code in that range. */
function obstacle({ text }: Source, range: Range, reason: (code: string) => string, where: string): Refusal {
  return new Refusal(reason(excerptOf(text, range)), { offset: range.start, where });
}

export function assertData(source: Source, node: ScriptNode, path: KeyPath): void {
  if (!(node.literal instanceof Computed)) return;
  const name = describePath(path);
  if (node.shared && node.shared.node.kind !== 'scalar') {
    const reason = (code: string): string => `${name} is the constant ${code}, which is also used elsewhere`;
    throw obstacle(source, node, reason, 'if all uses of the constant should follow');
  }
  throw obstacle(source, node, (code) => `${name} is computed by ${code}`, 'in that code or in a copy of its result');
}

export function guardEdit(source: Source, edit: DataEdit | MoveEdit): void {
  const [use] = source.otherUses;
  assertData(source, source.root, []);
  if (use) {
    const reason = (code: string): string => `other code uses ${code} here, and may change the config`;
    throw obstacle(source, use, reason, 'and check that this code leaves it so');
  }
  if (edit.op === 'move') {
    guardPath(source, 'unset', edit.from);
    if (!startsWith(edit.to, edit.from)) guardPath(source, 'unset', edit.to);
    return;
  }
  // ESLint's `defineConfig({ … })` gives an array, whose index would become a key here.
  const [first] = edit.path;
  if (typeof first === 'number' && source.root.kind === 'object' && !findEntry(source.root, first)) {
    throw new Refusal('the config is written as an object', { advice: 'Start the path with a key, and not an index.' });
  }
  guardPath(source, edit.op, edit.path);
  // An index is certain if the item before it is.
  if (edit.op === 'append' && edit.index) guardPath(source, 'set', [...edit.path, edit.index - 1]);
}

/** Whatever the other arguments of `mergeConfig` hold, a later scalar wins over them, and a later array joins them. */
export function guardMerge(source: Source, edit: DataEdit | MoveEdit): void {
  const [merge] = source.merges;
  if (!merge) return;
  // Metro's function replaces an array, so a new one would hide the items of the defaults.
  const isMetro = source.names.imported.get(dottedName(merge.callee)?.split('.')[0] ?? '')?.from.includes('metro');
  const hidesItems = (path: KeyPath): boolean => !!isMetro && !nodesAlong(source.root, path)[path.length];
  if (edit.op === 'set' && winsMerge(edit.path, edit.value)) return;
  const isPlainAppend = edit.op === 'append' && !edit.unique && edit.index === undefined;
  if (isPlainAppend && !edit.path.some(isIndex) && !hidesItems(edit.path)) return;
  const reason = (code: string): string => `the config is merged with ${code}, which may have a say`;
  throw obstacle(source, rangeOf(merge.arguments[0] ?? merge), reason, 'and check what the merge makes of it');
}

/** The small steps of a replacement go deeper than its edit did. */
export function guardStep(source: Source, step: Step): void {
  const { op, path } = step;
  const { parent, entry } = entryAt(source.root, path);
  // In the data that the steps come from, a spread stands as a key.
  if (op === 'remove' && !entry) throw new Refusal('a spread cannot be removed');
  if (parent.isFiltered && op !== 'remove' && !step.value) {
    throw new Refusal('`filter(Boolean)` would drop this item', { offset: parent.end });
  }
  if (op === 'insert' && typeof path.at(-1) === 'number') guardPath(source, 'append', path.slice(0, -1));
  else guardPath(source, op === 'remove' ? 'unset' : 'set', path);
}

function guardPath(source: Source, op: DataEdit['op'], path: KeyPath): void {
  let node = source.root;
  for (const [depth, key] of path.entries()) {
    assertData(source, node, path.slice(0, depth));
    const entry = findEntry(node, key);
    const name = describePath(path.slice(0, depth + 1));
    const isLast = depth === path.length - 1;
    if (node.kind === 'array') {
      const isUncertain = (item: ScriptNode): boolean => isSpread(item) || mayBeDropped(item, node);
      const spread = node.entries.find(({ value }, index) => index <= Number(key) && isUncertain(value));
      if (spread)
        throw obstacle(source, spread, (code) => `${code} decides which item ${name} is`, 'in the item that you mean');
    } else {
      const rival = node.entries.findLast((other) => other.key === undefined && mayGive(source, other, key));
      if (rival && entry && rival.start > entry.start) {
        throw obstacle(source, rival, (code) => `the later ${code} may override ${name}`, 'below that or in it');
      }
      // A new last key wins over anything before it, but a new parent would wipe out the rest of the rival's.
      if (rival && (isLast ? op === 'unset' || (op === 'append' && !entry) : !entry)) {
        throw obstacle(source, rival, (code) => `${name} may come from ${code}`, 'there or here');
      }
    }
    if (!entry) return;
    node = entry.value;
  }
  if (op === 'append') assertData(source, node, path);
}

function mayGive({ names }: Source, { value }: Entry<ScriptNode>, key: string | number): boolean {
  return keysGivenBy((value.literal as Computed).expression, names).some((given) => (given ?? `${key}`) === `${key}`);
}
