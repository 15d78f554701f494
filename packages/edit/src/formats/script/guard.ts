// Refuses an edit if code in the file has a say in its outcome.
import { describePath, Refusal } from '../../refusal.ts';
import type { Text } from '../../text/text.ts';
import { type Entry, findEntry, followPath, type Range } from '../../tree.ts';
import type { DataEdit, KeyPath, Step } from '../../types.ts';
import { Computed } from '../../values.ts';
import { rangeOf } from './ast.ts';
import type { ScriptConfig } from './config.ts';
import { layerAgainst } from './layers.ts';
import { isShown, outcomesAt } from './outcomes.ts';
import { reaches } from './references.ts';
import { isSpread, type ScriptNode } from './tree.ts';

const EXCERPT_LENGTH = 40;

/** It ends between words and before the first string or comment, so that it never shows a part of a secret. */
function excerptOf(text: Text, { start, end }: Range): string {
  const source = text.slice(start, end).replace(/\s+/g, ' ');
  let shown = source.replace(/["'`/].*/, '');
  if (shown.length > EXCERPT_LENGTH) shown = shown.slice(0, EXCERPT_LENGTH).replace(/[\w$]+$/, '');
  return `\`${shown}${shown === source ? '' : '…'}\``;
}

const refuse = (range: Range, reason: string, advice: string): Refusal =>
  new Refusal(reason, { offset: range.start, advice });

export function guardEdit(text: Text, config: ScriptConfig, edit: DataEdit): void {
  guardPath(text, config, edit.op, edit.path);
  // An index is certain if the item before it is.
  if (edit.op === 'append' && edit.index) guardPath(text, config, 'set', [...edit.path, edit.index - 1]);
  const layer = layerAgainst(config, edit);
  if (!layer) return;
  const range = rangeOf(layer.node);
  const [code, name] = [excerptOf(config.source, range), describePath(edit.path)];
  let reason = layer.isAbove
    ? `other code uses ${code} here, and may override ${name}`
    : `${name} may come from ${code}`;
  if (layer.merge !== 'spread') reason = `the config is merged with ${code}, which has a say in ${name}`;
  throw refuse(range, reason, 'Make the change by hand, there or in the config.');
}

/** The small steps of a replacement go deeper than its edit did. */
export function guardStep(text: Text, config: ScriptConfig, step: Step): void {
  const { op, path } = step;
  const parent = followPath(config.root, path.slice(0, -1))[path.length - 2]?.value ?? config.root;
  if (parent.isFiltered && op !== 'remove' && !step.value) {
    throw new Refusal('`filter(Boolean)` would drop this item', { offset: parent.end });
  }
  if (op === 'insert' && typeof path.at(-1) === 'number') guardPath(text, config, 'append', path.slice(0, -1));
  else guardPath(text, config, op === 'remove' ? 'unset' : 'set', path);
}

function guardPath(text: Text, { source, root, uses, context }: ScriptConfig, op: DataEdit['op'], path: KeyPath): void {
  const excerpt = (range: Range): string => excerptOf(text, range);
  const assertData = (node: ScriptNode, depth: number): void => {
    if (!(node.literal instanceof Computed)) return;
    const name = describePath(path.slice(0, depth));
    if (node.shared && node.shared.node.kind !== 'scalar') {
      const reason = `${name} is the constant ${excerpt(node)}, which is also used elsewhere`;
      throw refuse(node, reason, 'Change the constant by hand if all its uses should follow.');
    }
    throw refuse(node, `${name} is computed by ${excerpt(node)}`, 'Make the change by hand in that code.');
  };

  assertData(root, 0);
  const use = uses.find((other) => reaches(other, path));
  if (use) {
    const reason = `other code uses ${excerptOf(source, use)} here, and may change the value`;
    throw refuse(use, reason, 'Make the change by hand, and check that code.');
  }

  let node = root;
  for (const [depth, key] of path.entries()) {
    assertData(node, depth);
    const entry = findEntry(node, key);
    const name = describePath(path.slice(0, depth + 1));
    if (node.kind === 'array') {
      // `filter(Boolean)` may drop any item that is computed.
      const isUncertain = (item: ScriptNode): boolean =>
        node.isFiltered ? item.literal instanceof Computed : isSpread(item);
      const spread = node.entries.find(({ value }, index) => index <= Number(key) && isUncertain(value));
      if (spread) throw refuse(spread, `${excerpt(spread)} decides which item ${name} is`, 'Change the item by hand.');
    } else {
      const outcomesOf = ({ value }: Entry<ScriptNode>) =>
        outcomesAt((value.literal as Computed).expression, [key], context.scopes);
      const keyless = node.entries.filter((other) => other.key === undefined);
      const unknown = keyless.findLast((other) => outcomesOf(other).length > 0);
      const isLast = depth === path.length - 1;
      if (unknown && entry && unknown.start > entry.start) {
        throw refuse(unknown, `the later ${excerpt(unknown)} may override ${name}`, `Move ${name} below it by hand.`);
      }
      // A new last key wins over anything before it, but it would also wipe out the rest of a collection.
      if (unknown && !entry && (op !== 'set' || !isLast)) {
        throw refuse(unknown, `${name} may come from ${excerpt(unknown)}`, 'Make the change by hand, there or here.');
      }
      const hidden = op === 'unset' && isLast && keyless.find((other) => outcomesOf(other).some(isShown));
      if (hidden)
        throw refuse(hidden, `${name} would then come from ${excerpt(hidden)}`, 'Remove it in both places by hand.');
    }
    if (!entry) return;
    node = entry.value;
  }
  if (op === 'append') assertData(node, path.length);
}
