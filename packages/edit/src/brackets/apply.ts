import type { Splice } from '../text/splice.ts';
import { type Entry, entryAt, type Node, nodesAlong } from '../tree.ts';
import type { Step } from '../types.ts';
import { insertEntry, layoutWithin, replaceValue, type Target } from './insert.ts';
import { removeEntry } from './remove.ts';
import type { Style } from './style.ts';

/** Makes a step in a tree whose collections all have brackets. `styleAt` gives the style inside one of them. */
export function applyInBrackets(
  text: string,
  root: Node,
  step: Step,
  styleAt: (focus: Node) => Style,
  rootLayout: Target['layout'] = 'lines',
): Splice[] {
  const nodes = nodesAlong(root, step.path);
  const { parent, entry } = entryAt(root, step.path);
  const style = styleAt(parent);

  const targetAt = (depth: number): Target => {
    const node = nodes[depth] as Node;
    const outer = nodes[depth - 1];
    if (!outer) return { text, style, node, layout: rootLayout };
    // A constant that the config names stands outside of it.
    const isInside = outer.start < node.start && node.end < outer.end;
    return { text, style, node, layout: isInside ? layoutWithin(text, outer) : undefined };
  };

  if (step.op === 'remove') return removeEntry(text, parent, entry as Entry, style.comment);
  if (step.op === 'replace') return [replaceValue(targetAt(step.path.length), step.value)];
  return insertEntry(targetAt(step.path.length - 1), step.path.at(-1) as string | number, step.value);
}
