import { lazily } from '@proloader/common/remembered';
import { applyInBrackets } from '../../brackets/apply.ts';
import { pieceInBrackets } from '../../brackets/piece.ts';
import { beginsLine, columnOf, contentEnd } from '../../text/lines.ts';
import { applySplices, insertAt, insertAtEnd, replace, type Splice } from '../../text/splice.ts';
import { type Entry, entryAt, nodesAlong, type Piece } from '../../tree.ts';
import type { Document, KeyPath, OpenOptions, Step } from '../../types.ts';
import { membersOf } from '../../values.ts';
import { insertAboveItem, insertInBlock, pieceInBlock, printerAt, removeFromBlock } from './block.ts';
import { guardYaml } from './guard.ts';
import { parseYaml } from './parser.ts';
import { printBlock } from './print.ts';
import { replaceNode } from './replace.ts';
import { learnYamlStyle } from './style.ts';
import type { YamlNode } from './tree.ts';

export function openYaml(text: string, options: OpenOptions): Document {
  const { value, isLax, buildTree } = parseYaml(text);
  const { newline } = options;
  const tree = lazily(buildTree);
  const reopen = (next: string): Document => openYaml(next, options);
  const write = (splices: Splice[]): string => applySplices(text, splices, newline);

  function apply(step: Step): string {
    const root = tree();
    if (!root) return write([insertAtEnd(text, printRoot(text, root, newRootOf(step)))]);
    guardYaml(text, root, step);
    const pair = pairInNeedOfBraces(root, step);
    if (pair) return reopen(write([insertAt(pair.start, '{'), insertAt(pair.end, '}')])).apply(step);
    return write(splicesFor(text, root, step));
  }

  function piecesAt(path: KeyPath): Piece[] {
    const root = tree();
    const { parent, entry } = root ? entryAt(root, path) : {};
    if (!parent || !entry) return [];
    if (parent.form === 'pair') return [{ entry, start: entry.start, end: entry.end }];
    return [parent.form === 'block' ? pieceInBlock(text, parent, entry) : pieceInBrackets(text, parent, entry, '#')];
  }

  function isBlank(path: KeyPath): boolean {
    const root = tree();
    const node = root && entryAt(root, path).entry?.value;
    return node?.form === 'empty' && !node.hasTag;
  }

  return { text, newline, value, commentMark: '#', isLax, isBlank, apply, piecesAt, reopen };
}

/** The mapping in `[a: 1]` can neither gain nor lose a key as it is. */
function pairInNeedOfBraces(root: YamlNode, { op, path }: Step): YamlNode | undefined {
  const nodes = nodesAlong(root, path);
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

function printRoot(text: string, root: YamlNode | undefined, value: unknown): string {
  if (membersOf(value).length === 0) return JSON.stringify(value);
  const column = root ? columnOf(text, root.start) : 0;
  const printer = printerAt(text, learnYamlStyle(text, root, root), root?.end ?? contentEnd(text), column);
  return printBlock(value, column, printer);
}

function splicesFor(text: string, root: YamlNode, step: Step): Splice[] {
  const { path } = step;
  const nodes = nodesAlong(root, path);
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
    if (step.op === 'remove') return removeFromBlock(text, parent, entryAt(root, path).entry as Entry<YamlNode>);
    if (typeof key === 'number' && old) return [insertAboveItem(text, style, parent, key, step.value)];
    return insertInBlock(text, style, parent, typeof key === 'number' ? [step.value] : { [key]: step.value });
  }
  // A key that only a merge gave is replaced by adding it.
  const flowStep: Step = step.op === 'replace' ? { ...step, op: 'insert' } : step;
  const isInBlock = nodes[path.length - 2]?.form === 'block';
  if (isInBlock) return applyInBrackets(text, parent, { ...flowStep, path: [key] }, () => style.flow, 'one-line');
  return applyInBrackets(text, root, flowStep, () => style.flow);
}
