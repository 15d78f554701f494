// js-yaml tells where scalars are and where collections start. The punctuation between them is found here.
import type { YamlDocument } from '@proloader/plugin-yaml';
import type * as JsYaml from 'js-yaml';
import { skipTrivia } from '../../text/comments.ts';
import { lineAt, lineStart, previousLineEnd } from '../../text/lines.ts';
import type { Entry, Node } from '../../tree.ts';
import { jsYaml } from './tags.ts';

export interface YamlNode extends Node {
  /** `pair` is the one-entry mapping without braces in `[a: 1]`, and `text` a `|` or `>` scalar. */
  form: 'block' | 'flow' | 'pair' | 'plain' | 'quoted' | 'text' | 'empty' | 'alias';
  /** Where its anchor and tag start, or `start` without them. */
  outerStart: number;
  /** The end of its anchor and tag, or of the header of a `text`. */
  headEnd?: number;
  hasTag?: boolean;
  /** Where it is named by an alias. */
  usedAt?: number;
  /** What an alias stands for. */
  target?: YamlNode;
  /** Where the colon or dash before it ends. A key may have none. */
  markEnd?: number;
  /** Its key, if that has an anchor. */
  anchoredKey?: YamlNode;
}

type Collection = JsYaml.MappingEvent | JsYaml.SequenceEvent;

/** Every node has the same fields, which keeps the walks over a large tree quick. */
function createNode(offset: number): YamlNode {
  return {
    kind: 'scalar',
    form: 'empty',
    entries: [],
    outerStart: offset,
    start: offset,
    end: offset,
    isRoot: false,
    hasTag: false,
    headEnd: undefined,
    markEnd: undefined,
    usedAt: undefined,
    target: undefined,
    anchoredKey: undefined,
  };
}

/** `first` is the index of the root's event. */
export function buildYamlTree(text: string, document: YamlDocument, first: number): YamlNode {
  const events = document.events as JsYaml.Event[];
  const { EVENT_ID, SCALAR_STYLE, COLLECTION_STYLE, CHOMPING_MODE } = jsYaml();
  const anchors = new Map<string, { node: YamlNode; index: number }>();
  let index = first;
  let cursor = 0;
  const nextToken = (): number => skipTrivia(text, cursor, '#');

  function readNode(): YamlNode {
    const event = events[index++] as JsYaml.AliasEvent | JsYaml.ScalarEvent | Collection;
    const anchor = text.slice(event.anchorStart, event.anchorEnd);
    const node = createNode(cursor);
    const starts = [event.anchorStart - 1];

    if (event.type === EVENT_ID.ALIAS) {
      Object.assign(node, { form: 'alias', start: event.anchorStart - 1, end: event.anchorEnd });
      const target = anchors.get(anchor)?.node;
      node.target = target;
      if (target) target.usedAt ??= node.start;
    } else {
      if (anchor) anchors.set(anchor, { node, index: index - 1 });
      starts.push(event.tagStart);
      node.hasTag = event.tagStart !== -1;
      if (anchor || node.hasTag) {
        cursor = Math.max(event.anchorEnd, event.tagEnd);
        Object.assign(node, { headEnd: cursor, start: cursor, end: cursor });
      }
      Object.assign(node, event.type === EVENT_ID.SCALAR ? readScalar(event) : readCollection(event));
    }
    node.outerStart = Math.min(node.start, ...starts.filter((start) => start >= 0));
    cursor = node.end;
    return node;
  }

  function readScalar({ style, valueStart, valueEnd, chomping, indent }: JsYaml.ScalarEvent): Partial<YamlNode> {
    if (valueStart === -1) return {};
    if (style === SCALAR_STYLE.PLAIN) return { form: 'plain', start: valueStart, end: valueEnd };
    if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) {
      return { form: 'quoted', start: valueStart - 1, end: valueEnd + 1 };
    }
    const start = nextToken();
    const headEnd = start + (/^[|>][-+\d]*/.exec(text.slice(start, start + 3))?.[0].length ?? 1);
    let end = lineStart(text, valueEnd) === valueEnd ? previousLineEnd(text, valueEnd) : valueEnd;
    // Blank lines after the text belong to it only with "+".
    const isBlank = (line: string): boolean => line.trim() === '' && (indent < 0 || line.length <= indent);
    while (chomping !== CHOMPING_MODE.KEEP && isBlank(lineAt(text, end))) end = previousLineEnd(text, end);
    return { form: 'text', start, headEnd, end: end < valueStart ? headEnd : end };
  }

  function readCollection({ type, style, start }: Collection): Partial<YamlNode> {
    const kind = type === EVENT_ID.MAPPING ? 'object' : 'array';
    const isBlock = style === COLLECTION_STYLE.BLOCK;
    const hasBrackets = !isBlock && text[start] === (kind === 'object' ? '{' : '[');
    const passComma = (): void => {
      if (!isBlock && text[nextToken()] === ',') cursor = nextToken() + 1;
    };
    const entries: Entry<YamlNode>[] = [];
    cursor = hasBrackets ? start + 1 : start;
    while (events[index]?.type !== EVENT_ID.POP) {
      passComma();
      cursor = nextToken();
      entries.push(kind === 'object' ? readPair() : readItem(isBlock));
    }
    index++;
    if (!hasBrackets) return { kind, form: isBlock ? 'block' : 'pair', entries, start, end: cursor };
    passComma();
    return { kind, form: 'flow', entries, start, end: nextToken() + 1 };
  }

  function readItem(hasDash: boolean): Entry<YamlNode> {
    const start = cursor;
    const markEnd = hasDash ? ++cursor : cursor;
    const value = Object.assign(readNode(), { markEnd });
    return { start, end: value.end, key: undefined, keyEnd: undefined, value };
  }

  function readPair(): Entry<YamlNode> {
    const start = cursor;
    if (/^\?\s/.test(text.slice(start, start + 2))) cursor++;
    const key = nextKey();
    const keyNode = readNode();
    const hasColon = text[nextToken()] === ':';
    if (hasColon) cursor = nextToken() + 1;
    const markEnd = hasColon ? cursor : undefined;
    const value = Object.assign(readNode(), { markEnd, anchoredKey: keyNode.headEnd ? keyNode : undefined });
    return { start, end: value.end, key, keyEnd: hasColon ? keyNode.end : undefined, value };
  }

  function nextKey(): string | undefined {
    const event = events[index];
    if (event?.type !== EVENT_ID.ALIAS) return document.keyAt(index);
    return document.keyAt(anchors.get(text.slice(event.anchorStart, event.anchorEnd))?.index as number);
  }

  return Object.assign(readNode(), { isRoot: true });
}
