import { applyInBrackets } from '../../brackets/apply.ts';
import { Draft } from '../../draft.ts';
import { beginsLine, columnOf, contentEnd } from '../../text/lines.ts';
import { insertAt, insertAtEnd, replace, type Splice } from '../../text/splice.ts';
import type { Text } from '../../text/text.ts';
import { type Entry, followPath } from '../../tree.ts';
import type { Document, OpenOptions, Step } from '../../types.ts';
import { membersOf } from '../../values.ts';
import { insertAboveItem, insertInBlock, printerAt, removeFromBlock } from './block.ts';
import { guardYaml } from './guard.ts';
import { parseYaml } from './parser.ts';
import { patchYaml } from './patch.ts';
import { printBlock } from './print.ts';
import { replaceNode } from './replace.ts';
import { learnYamlStyle } from './style.ts';
import type { YamlNode } from './tree.ts';

export function openYaml(text: string, options: OpenOptions): Document {
  const opened = parseYaml(text);
  const draft = new Draft(text, options.newline, (source) =>
    (source === text ? opened : parseYaml(source)).buildTree(),
  );

  function apply(step: Step): void {
    const write = (splices: Splice[]): void =>
      draft.change(splices, (tree, next, change) => !!tree && patchYaml(tree, next, change, step));
    const { text: source, tree: root } = draft;
    if (root) guardYaml(source, root, step);
    const pair = root && pairInNeedOfBraces(root, step);
    if (pair) {
      write([insertAt(pair.start, '{'), insertAt(pair.end, '}')]);
      apply(step);
    } else {
      write(root ? splicesFor(source, root, step) : [insertAtEnd(source, printRoot(source, root, newRootOf(step)))]);
    }
  }

  const { value, isLax } = opened;
  return {
    value,
    isLax,
    apply,
    isBlank(path) {
      const node = draft.tree && followPath(draft.tree, path)[path.length - 1]?.value;
      return node?.form === 'empty' && !node.hasTag;
    },
    text: () => draft.text.toString(),
    reopen: () => openYaml(draft.text.toString(), options),
  };
}

/** The mapping in `[a: 1]` can neither gain nor lose a key as it is. */
function pairInNeedOfBraces(root: YamlNode, { op, path }: Step): YamlNode | undefined {
  const nodes = [root, ...followPath(root, path).map((entry) => entry.value)];
  const parent = nodes[path.length - 1];
  return parent?.form === 'pair' && (op !== 'replace' || !nodes[path.length]) ? parent : undefined;
}

/** The whole config after a step that replaces it, or that gives it its first member. */
function newRootOf(step: Step): unknown {
  const [key] = step.path;
  const value = step.op === 'remove' ? undefined : step.value;
  if (key === undefined) return value;
  return typeof key === 'number' ? [value] : { [key]: value };
}

function printRoot(text: Text, root: YamlNode | undefined, value: unknown): string {
  if (membersOf(value).length === 0) return JSON.stringify(value);
  const column = root ? columnOf(text, root.start) : 0;
  const printer = printerAt(text, learnYamlStyle(text, root, root), root?.end ?? contentEnd(text), column);
  return printBlock(value, column, printer);
}

function splicesFor(text: Text, root: YamlNode, step: Step): Splice[] {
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
  const isPlaceholder = root.entries.length === 0 && root.end - root.start === 2 && contentEnd(text) <= root.end;
  if ((isPlaceholder && beginsLine(text, root.start)) || (!parent && root.form !== 'flow')) {
    return [replace(root, printRoot(text, root, newRootOf(step)))];
  }
  if (!parent) return applyInBrackets(text, root, step, () => style.flow);

  const key = path.at(-1) as string | number;
  if (step.op === 'replace' && old) return replaceNode(text, style, parent, old, step.value);
  if (parent.form === 'block') {
    if (step.op === 'remove') return removeFromBlock(text, parent, trail.at(-1) as Entry<YamlNode>);
    if (typeof key === 'number' && old) return [insertAboveItem(text, style, parent, key, step.value)];
    return insertInBlock(text, style, parent, typeof key === 'number' ? [step.value] : { [key]: step.value });
  }
  // A key that only a merge gave is replaced by adding it.
  const flowStep: Step = step.op === 'replace' ? { ...step, op: 'insert' } : step;
  const isInBlock = nodes[path.length - 2]?.form === 'block';
  if (isInBlock) return applyInBrackets(text, parent, { ...flowStep, path: [key] }, () => style.flow, 'one-line');
  return applyInBrackets(text, root, flowStep, () => style.flow);
}
