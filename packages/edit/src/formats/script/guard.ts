import { describePath, Refusal } from '../../refusal.ts';
import type { Text } from '../../text/text.ts';
import { findEntry, followPath, type Range } from '../../tree.ts';
import type { KeyPath, Step } from '../../types.ts';
import { Computed } from '../../values.ts';
import type { ScriptConfig } from './config.ts';
import { mayGiveKey } from './spreads.ts';
import { isSpread, type ScriptNode } from './tree.ts';

const EXCERPT_LENGTH = 40;

/** The small steps of a replacement go deeper than its edit did. The end of an array is safe to add to. */
export function guardStep(text: Text, config: ScriptConfig, step: Step): void {
  const { op, path } = step;
  const parent = followPath(config.root, path.slice(0, -1))[path.length - 2]?.value;
  if (parent?.isFiltered && op !== 'remove' && !step.value) {
    throw new Refusal('`filter(Boolean)` would drop this item', { offset: parent.end });
  }
  if (op === 'insert' && typeof path.at(-1) === 'number') guardScript(text, config, 'append', path.slice(0, -1));
  else guardScript(text, config, op === 'remove' ? 'unset' : 'set', path);
}

/** Refuses an edit if code in the file has a say in its outcome. */
export function guardScript(text: Text, { root, uses, context }: ScriptConfig, op: string, path: KeyPath): void {
  const excerpt = ({ start, end }: Range): string => {
    const source = text.slice(start, end).replace(/\s+/g, ' ');
    return `\`${source.length > EXCERPT_LENGTH ? `${source.slice(0, EXCERPT_LENGTH)}…` : source}\``;
  };
  const refuse = (range: Range, reason: string, advice: string): Refusal =>
    new Refusal(reason, { offset: range.start, advice });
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
  const use = uses.find(({ key }) => key === undefined || path.length === 0 || key === String(path[0]));
  if (use) {
    const reason = `other code uses ${excerpt(use)} here, and may change the value`;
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
      const unknown = node.entries.findLast(
        (other) =>
          other.key === undefined &&
          mayGiveKey((other.value.literal as Computed).expression, String(key), context.scopes),
      );
      if (unknown && entry && unknown.start > entry.start) {
        throw refuse(unknown, `the later ${excerpt(unknown)} may override ${name}`, `Move ${name} below it by hand.`);
      }
      // A new last key wins over anything before it, but it would also wipe out the rest of a collection.
      if (unknown && !entry && (op !== 'set' || depth < path.length - 1)) {
        throw refuse(unknown, `${name} may come from ${excerpt(unknown)}`, 'Make the change by hand, there or here.');
      }
    }
    if (!entry) return;
    node = entry.value;
  }
  if (op === 'append') assertData(node, path.length);
}
