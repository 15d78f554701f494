import { lazily } from '@proloader/common/remembered';
import type { TagDefinition } from 'js-yaml';
import { insertEntry, layoutWithin, replaceValue } from '../../brackets/insert.ts';
import { pieceInBrackets } from '../../brackets/piece.ts';
import { removeEntry } from '../../brackets/remove.ts';
import { beginsLine, columnOf, contentEnd } from '../../text/lines.ts';
import { applySplices, insertAt, insertAtEnd, replace, type Splice } from '../../text/splice.ts';
import { type Entry, entryAt, nodesAlong, type Piece } from '../../tree.ts';
import type { Document, KeyPath, OpenOptions, Step } from '../../types.ts';
import { collectionOf, membersOf } from '../../values.ts';
import { insertInBlock, pieceInBlock, printerAt, removeFromBlock } from './block.ts';
import { guardYaml } from './guard.ts';
import { parseYaml } from './parser.ts';
import { printBlock } from './print.ts';
import { replaceNode } from './replace.ts';
import { learnYamlStyle } from './style.ts';
import type { YamlNode } from './tree.ts';

export function openYaml(text: string, options: OpenOptions, knownTags?: TagDefinition[]): Document {
  const { value, isLax, buildTree, tags } = parseYaml(text, knownTags);
  const { newline } = options;
  const tree = lazily(buildTree);
  const reopen = (next: string): Document => openYaml(next, options, tags);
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
  return key === undefined ? value : collectionOf(key, value);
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
  if (step.op === 'remove') {
    const { parent: node, entry } = entryAt(root, path) as { parent: YamlNode; entry: Entry<YamlNode> };
    return node.form === 'block' ? removeFromBlock(text, node, entry) : removeEntry(text, node, entry, '#');
  }
  if (!parent) return [replaceValue({ text, style: style.flow, node: root, layout: 'lines' }, step.value)];
  if (step.op === 'replace' && old) return replaceNode(text, style, parent, old, step.value);

  // A key that only a merge gave is replaced by adding it.
  const key = path.at(-1) as string | number;
  if (parent.form === 'block') return [insertInBlock(text, style, parent, key, step.value)];
  const outer = nodes[path.length - 2];
  const layout = !outer ? 'lines' : outer.form === 'flow' ? layoutWithin(text, outer) : 'one-line';
  return insertEntry({ text, style: style.flow, node: parent, layout }, key, step.value);
}
