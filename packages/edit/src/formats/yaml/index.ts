import { applyInBrackets } from '../../brackets/apply.ts';
import { describePath } from '../../refusal.ts';
import { applyToValue } from '../../steps.ts';
import { beginsLine, columnOf } from '../../text/lines.ts';
import { insertAt, insertAtEnd, replace, splice } from '../../text/splice.ts';
import { type Entry, followPath } from '../../tree.ts';
import type { Document, Step } from '../../types.ts';
import { membersOf, valueAt } from '../../values.ts';
import { insertInBlock, printerAt, removeFromBlock } from './block.ts';
import { fromMerge, guardYaml } from './guard.ts';
import { parseYaml } from './parser.ts';
import { printBlock } from './print.ts';
import { replaceNode } from './replace.ts';
import { learnYamlStyle } from './style.ts';
import { buildYamlTree, type YamlNode } from './tree.ts';

export function readYaml(text: string): Document {
  const { value, events, isLax } = parseYaml(text);
  return {
    value,
    isLax,
    apply(step) {
      const root = events.length > 0 ? buildYamlTree(text, events) : undefined;
      if (!root) return splice(text, [insertAtEnd(text, printRoot(text, undefined, applyToValue(value, step)))]);
      guardYaml(text, root, step);
      const result = applyStep(text, root, value, step);
      const parent = followPath(root, step.path.slice(0, -1)).at(-1)?.value ?? root;
      const mayReturn = step.op === 'remove' && parent.entries.some((entry) => entry.key === undefined);
      if (mayReturn && parent.kind === 'object' && valueAt(parseYaml(result).value, step.path) !== undefined) {
        throw fromMerge(parent, `a second value for ${describePath(step.path)}`);
      }
      return result;
    },
  };
}

function printRoot(text: string, root: YamlNode | undefined, value: unknown): string {
  if (membersOf(value).length === 0) return JSON.stringify(value);
  const column = root ? columnOf(text, root.start) : 0;
  const printer = printerAt(text, learnYamlStyle(text, root, root), root?.end ?? text.trimEnd().length, column);
  return printBlock(value, column, printer);
}

function applyStep(text: string, root: YamlNode, data: unknown, step: Step): string {
  const { path } = step;
  const trail = followPath(root, path);
  const nodes = [root, ...trail.map((entry) => entry.value)];
  const parent = nodes[path.length - 1];
  const old = nodes[path.length];
  const style = learnYamlStyle(text, root, parent ?? root);
  // Lines that take their indent from the line of a block's key would not be indented enough.
  const outermost = nodes.slice(0, path.length).find((node) => node.form === 'flow');
  const first = outermost?.entries[0];
  if (outermost && outermost !== root && !(first && beginsLine(text, first.start))) {
    style.flow.unbroken = ['object', 'array'];
  }

  // An empty config is written `{}` only because it has to be.
  const isPlaceholder = root.entries.length === 0 && root.end - root.start === 2 && text.slice(root.end).trim() === '';
  if ((isPlaceholder && beginsLine(text, root.start)) || (!parent && root.form !== 'flow')) {
    return splice(text, [replace(root, printRoot(text, root, applyToValue(data, step)))]);
  }
  if (!parent) return applyInBrackets(text, root, step, () => style.flow);

  const key = path.at(-1) as string | number;
  if (parent.form === 'pair' && (step.op !== 'replace' || !old)) {
    const braced = splice(text, [insertAt(parent.start, '{'), insertAt(parent.end, '}')]);
    return readYaml(braced).apply(step);
  }
  if (step.op === 'replace' && old) return splice(text, replaceNode(text, style, parent, old, step.value));
  if (parent.form === 'block') {
    if (step.op === 'remove') return splice(text, removeFromBlock(text, parent, trail.at(-1) as Entry<YamlNode>));
    return splice(
      text,
      insertInBlock(text, style, parent, typeof key === 'number' ? [step.value] : { [key]: step.value }),
    );
  }
  // A key that only a merge gave is replaced by adding it.
  const flowStep: Step = step.op === 'replace' ? { ...step, op: 'insert' } : step;
  const isInBlock = nodes[path.length - 2]?.form === 'block';
  if (isInBlock) return applyInBrackets(text, parent, { ...flowStep, path: [key] }, () => style.flow, 'one-line');
  return applyInBrackets(text, root, flowStep, () => style.flow);
}
