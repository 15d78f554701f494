import { lazily } from '@proloader/common/calls';
import type { TagDefinition } from 'js-yaml';
import { Refusal } from '../../base/refusal.ts';
import { type Entry, entryAt, followWith, labelOf, nodesAlong, type Piece, type Range } from '../../base/tree.ts';
import type { Document, KeyPath, OpenOptions, Step, View } from '../../base/types.ts';
import { collectionOf, holds, kindOf, membersOf, readingAt, Tagged } from '../../base/values.ts';
import { insertEntry, layoutWithin, removeEntry, replaceValue } from '../../brackets/entries.ts';
import { printValue } from '../../brackets/print.ts';
import { pieceInBrackets } from '../../text/comments.ts';
import { beginsLine, columnOf, contentEnd, isOneLine } from '../../text/lines.ts';
import { applySplices, insertAt, insertAtEnd, replace, type Splice } from '../../text/splice.ts';
import { quoteAt } from '../../text/style.ts';
import { findMerged, guardYaml } from './aliases.ts';
import { insertInBlock, pieceInBlock, printerAt, removeFromBlock, replaceInBlock } from './block.ts';
import { parseYaml, type YamlNode } from './parser.ts';
import { asLiteralText, type BlockStyle, canBePlain, learnYamlStyle, printBlock } from './print.ts';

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

/** Writes `value` in the place of `old`, in the same form where that can hold it. */
function replaceNode(text: string, style: BlockStyle, parent: YamlNode, old: YamlNode, value: unknown): Splice[] {
  // The old tag may not fit the new value.
  const range = { start: old.hasTag ? old.outerStart : old.start, end: old.end };
  const isScalar = kindOf(value) === 'scalar';
  if (parent.form !== 'block') {
    const layout = isOneLine(text, parent) || parent.form === 'pair' ? 'one-line' : undefined;
    const { text: printed } = replaceValue({ text, style: style.flow, node: old, layout }, value);
    const mark = old.markEnd === undefined ? ': ' : old.form === 'empty' || range.start === old.markEnd ? ' ' : '';
    return [replace(range, (parent.kind === 'array' && old.form !== 'empty' ? '' : mark) + printed)];
  }
  if (old.markEnd === undefined)
    throw new Refusal('its key is written with "?" and has no value', { offset: old.start });

  if (old.form === 'flow' && !isScalar) {
    const isSpread = beginsLine(text, old.end - 1) && old.kind === kindOf(value) && old.entries.length > 0;
    if (isSpread) return [replace(range, replaceValue({ text, style: style.flow, node: old }, value).text)];
    return [replace(range, printValue(value, style.flow, { indent: '', layout: 'one-line' }))];
  }
  if (isScalar && !asLiteralText(value) && ['plain', 'quoted', 'flow', 'alias'].includes(old.form)) {
    const staysPlain = old.form === 'plain' && typeof value === 'string' && canBePlain(value);
    const wasString = canBePlain(text.slice(old.start, old.end));
    return [replace(range, staysPlain && wasString ? value : style.printScalar(value, quoteAt(text, old.start)))];
  }
  return replaceInBlock(text, style, parent, old, value);
}

export function viewYaml(text: string): View {
  const { value, buildTree, aliasLimit } = parseYaml(text);
  if (aliasLimit) throw aliasLimit;
  const root = buildTree();
  const follow = (path: KeyPath): Entry<YamlNode>[] => (root ? followWith(root, path, findMerged) : []);
  /** An item is shown without its dash, unless that is all of it. */
  const placeOf = (entry: Entry<YamlNode>): Range =>
    entry.key === undefined && entry.value.outerStart < entry.end
      ? { start: entry.value.outerStart, end: entry.end }
      : labelOf(entry);
  return {
    start: root?.start ?? 0,
    trail: (path) => follow(path).map(placeOf),
    read(path) {
      const reading = readingAt(value, path);
      const node = follow(path).at(-1)?.value ?? root;
      // Only the tool that a tag is meant for can tell its value.
      return node && holds(reading?.value, Tagged) ? { code: text.slice(node.outerStart, node.end) } : reading;
    },
  };
}
