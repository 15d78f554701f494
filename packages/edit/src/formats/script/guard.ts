// Refuses an edit if code in the file has a say in its outcome, or if its own code would fail where it is written.
import { isIndex, startsWith } from '@proloader/common/key-paths';
import { describePath, Refusal } from '../../base/refusal.ts';
import { type Entry, entryAt, findEntry, nodesAlong, type Range } from '../../base/tree.ts';
import type { DataEdit, KeyPath, MoveEdit, Step } from '../../base/types.ts';
import { Code, Computed, mapCode } from '../../base/values.ts';
import { dottedName, parseCode, parseFile, rangeOf } from './ast.ts';
import { type Source, winsMerge } from './config.ts';
import { findNames, isDeferred, lookUp, scopeAt } from './names.ts';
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

/** Where code runs that is written at `path`: in the last constant on the way, or else in the config. */
export function placeOf({ root }: Source, path: KeyPath): number {
  return (nodesAlong(root, path).findLast((node) => node.name) ?? root).start;
}

/**
 * The code in a value must be valid in this file. Each variable in it must be the one that the code at `viewpoint`
 * sees, and have its value by the time that `place` runs.
 */
export function assertCodeRuns(
  source: Source,
  value: unknown,
  place: number,
  viewpoint: number = source.root.start,
): void {
  const { format, names, isCommonJs } = source;
  const [here, wanted] = [scopeAt(place, names), scopeAt(viewpoint, names)];
  mapCode(value, (code) => {
    const expression = parseCode(code.source, format);
    const statement = `${here === names.top ? '' : 'async () => '}(${code.source})`;
    if (isCommonJs && parseFile(statement, format).program.sourceType === 'module') {
      throw new Refusal('only an ES module can hold this code', { advice: 'Write it without import.meta and await.' });
    }
    for (const [node, scope] of findNames(expression).scopeOf) {
      if (node.type !== 'Identifier' || lookUp(scope, node.name)) continue;
      const { name } = node;
      const binding = lookUp(wanted, name);
      const advice = `Move the declaration of ${name} above the config and its constants.`;
      const details = { offset: binding?.start, advice };
      if (binding !== lookUp(here, name)) throw new Refusal(`${name} is out of reach where the code would go`, details);
      if (!isDeferred(scope, name) && !isDeferred(here, name) && place < (binding?.readyAt ?? 0)) {
        throw new Refusal(`${name} is declared below the place where the code would use it`, details);
      }
    }
  });
}

/** An entry that moves into a constant runs where that does. */
export function assertStillRuns(source: Source, { from, to }: MoveEdit): void {
  const { entry } = entryAt(source.root, from);
  if (!entry || startsWith(to, from)) return;
  assertCodeRuns(source, new Code(`{${source.text.slice(entry.start, entry.end)}}`), placeOf(source, to));
}
