// js-yaml tells where scalars are and where collections start. The punctuation between them is found here.

import { attempt, lazily } from '@proloader/common/calls';
import { endOfMatch } from '@proloader/common/scanning';
import type { ProloadError } from '@proloader/core';
import type { YamlDocument } from '@proloader/plugin-yaml';
import yaml, { type YamlPlugin } from '@proloader/plugin-yaml';
import type * as JsYaml from 'js-yaml';
import { orRefusal, Refusal } from '../../base/refusal.ts';
import type { Entry, Node } from '../../base/tree.ts';
import { Tagged } from '../../base/values.ts';
import { skipTrivia } from '../../text/comments.ts';
import { lineAt, lineStart, previousLineEnd } from '../../text/lines.ts';
import { readData } from '../read.ts';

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

const TEXT_HEADER = /[|>][-+\d]*/y;

/** `first` is the index of the root's event. */
function buildYamlTree(text: string, document: YamlDocument, first: number): YamlNode {
  const events = document.events as JsYaml.Event[];
  const { EVENT_ID, SCALAR_STYLE, COLLECTION_STYLE, CHOMPING_MODE } = jsYaml();
  const anchors = new Map<string, { node: YamlNode; index: number }>();
  let index = first;
  let cursor = 0;
  const nextToken = (): number => skipTrivia(text, cursor, '#');

  function readNode(markEnd?: number): YamlNode {
    const event = events[index++] as JsYaml.AliasEvent | JsYaml.ScalarEvent | Collection;
    const anchor = text.slice(event.anchorStart, event.anchorEnd);
    const hasTag = event.type !== EVENT_ID.ALIAS && event.tagStart !== -1;
    const node: YamlNode = {
      kind: 'scalar',
      form: 'empty',
      entries: [],
      start: cursor,
      end: cursor,
      outerStart: cursor,
      hasTag,
      markEnd,
    };

    if (event.type === EVENT_ID.ALIAS) {
      place(node, 'alias', event.anchorStart - 1, event.anchorEnd);
      node.target = anchors.get(anchor)?.node;
      if (node.target) node.target.usedAt ??= node.start;
    } else {
      if (anchor) anchors.set(anchor, { node, index: index - 1 });
      if (anchor || hasTag) {
        node.headEnd = Math.max(event.anchorEnd, event.tagEnd);
        place(node, 'empty', node.headEnd, node.headEnd);
      }
      if (event.type === EVENT_ID.SCALAR) readScalar(node, event);
      else readCollection(node, event);
    }
    node.outerStart = Math.min(
      node.start,
      anchor ? event.anchorStart - 1 : Infinity,
      hasTag ? event.tagStart : Infinity,
    );
    return node;
  }

  function place(node: YamlNode, form: YamlNode['form'], start: number, end: number): void {
    node.form = form;
    node.start = start;
    node.end = end;
    cursor = end;
  }

  function readScalar(node: YamlNode, { style, valueStart, valueEnd, chomping, indent }: JsYaml.ScalarEvent): void {
    if (valueStart === -1) return;
    if (style === SCALAR_STYLE.PLAIN) {
      place(node, 'plain', valueStart, valueEnd);
    } else if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) {
      place(node, 'quoted', valueStart - 1, valueEnd + 1);
    } else {
      const start = nextToken();
      node.headEnd = endOfMatch(TEXT_HEADER, text, start);
      let end = lineStart(text, valueEnd) === valueEnd ? previousLineEnd(text, valueEnd) : valueEnd;
      // Blank lines after the text belong to it only with "+".
      const isBlank = (line: string): boolean => line.trim() === '' && (indent < 0 || line.length <= indent);
      while (chomping !== CHOMPING_MODE.KEEP && isBlank(lineAt(text, end))) end = previousLineEnd(text, end);
      place(node, 'text', start, end < valueStart ? node.headEnd : end);
    }
  }

  function readCollection(node: YamlNode, { type, style, start }: Collection): void {
    node.kind = type === EVENT_ID.MAPPING ? 'object' : 'array';
    const isBlock = style === COLLECTION_STYLE.BLOCK;
    const hasBrackets = !isBlock && text[start] === (node.kind === 'object' ? '{' : '[');
    const pastComma = (): number => {
      if (!isBlock && text[nextToken()] === ',') cursor = nextToken() + 1;
      return nextToken();
    };
    cursor = hasBrackets ? start + 1 : start;
    while (events[index]?.type !== EVENT_ID.POP) {
      cursor = pastComma();
      node.entries.push(node.kind === 'object' ? readPair() : readItem(isBlock));
    }
    index++;
    if (hasBrackets) place(node, 'flow', start, pastComma() + 1);
    else place(node, isBlock ? 'block' : 'pair', start, cursor);
  }

  function readItem(hasDash: boolean): Entry<YamlNode> {
    const start = cursor;
    const value = readNode(hasDash ? ++cursor : cursor);
    return { start, end: value.end, value };
  }

  function readPair(): Entry<YamlNode> {
    const start = cursor;
    if (text[start] === '?' && /\s/.test(text.charAt(start + 1))) cursor++;
    const key = nextKey();
    const keyNode = readNode();
    const hasColon = text[nextToken()] === ':';
    if (hasColon) cursor = nextToken() + 1;
    const value = readNode(hasColon ? cursor : undefined);
    if (keyNode.headEnd) value.anchoredKey = keyNode;
    return { start, end: value.end, key, keyEnd: hasColon ? keyNode.end : undefined, value };
  }

  function nextKey(): string | undefined {
    const event = events[index];
    if (event?.type !== EVENT_ID.ALIAS) return document.keyAt(index);
    return document.keyAt(anchors.get(text.slice(event.anchorStart, event.anchorEnd))?.index as number);
  }

  return Object.assign(readNode(), { isRoot: true });
}

export const jsYaml: () => typeof JsYaml = lazily(() => require('js-yaml') as typeof JsYaml);

/** Stand-ins for any tag that the loader does not know, which a file that is shared with another tool may have. */
function foreignTags(): JsYaml.TagDefinition[] {
  const yaml = jsYaml();
  const anyTag = { matchByTagPrefix: true, identify: () => false };
  const nameOf = (key: unknown): unknown => (key instanceof Tagged ? key.content : key);
  const mapTag: typeof yaml.mapTag = {
    ...yaml.mapTag,
    has: (table, key) => yaml.mapTag.has(table, nameOf(key)),
    addPair: (table, key, value) => yaml.mapTag.addPair(table, nameOf(key), value),
  };
  return [
    mapTag,
    yaml.defineScalarTag('', { ...anyTag, resolve: (content, _isExplicit, tag) => new Tagged(tag, content) }),
    yaml.defineSequenceTag('', {
      ...anyTag,
      create: (tag) => new Tagged(tag, []),
      addItem: ({ content }, item) => void (content as unknown[]).push(item),
    }),
    // The keys of a mapping mean the same with a tag, so they can be edited.
    { ...mapTag, ...anyTag, tagName: '' },
  ];
}

interface ParsedYaml {
  value: unknown;
  isLax: boolean;
  /** Undefined for a text with no content. */
  buildTree(): YamlNode | undefined;
  /** Why the loader will not expand the aliases of the text. Only reading needs that, and editing does not. */
  aliasLimit?: Refusal;
  /** The stand-ins for unknown tags, if it has any. */
  tags?: JsYaml.TagDefinition[];
}

const { parseDocument } = yaml as Required<YamlPlugin>;

/** One parse gives the loader's data and the editor's ranges. `knownTags` are those that an earlier version needed. */
export function parseYaml(text: string, knownTags?: JsYaml.TagDefinition[]): ParsedYaml {
  let parsed: { document: YamlDocument; data: unknown; tags?: JsYaml.TagDefinition[] } | undefined;
  const read = (tags?: JsYaml.TagDefinition[]): typeof parsed => {
    const document = parseDocument(text, tags);
    return { document, data: document.read(), tags };
  };
  const parse = (): unknown => {
    // Only a text that the loader cannot read as it is gets the stand-ins.
    parsed = knownTags || !text.includes('!') ? read(knownTags) : (attempt(read) ?? read(foreignTags()));
    return parsed?.data;
  };
  const outcome = orRefusal(() => readData(text, 'yaml', { plugins: [{ ...yaml, parse }] }));
  const refusal = outcome instanceof Refusal ? outcome : undefined;
  if (refusal && !(parsed && isAliasLimit(refusal, parsed.document))) throw refusal;
  if (!parsed) return { value: {}, isLax: false, buildTree: () => undefined };

  const { document, data, tags } = parsed;
  const root = rootIndexOf(document);
  return {
    value: data ?? (root < 0 ? {} : null),
    isLax: document.isLax || refusal !== undefined,
    buildTree: () => (root < 0 ? undefined : buildYamlTree(text, document, root)),
    aliasLimit: refusal,
    tags,
  };
}

function isAliasLimit({ details }: Refusal, { events }: YamlDocument): boolean {
  const isLimit = (details.cause as ProloadError).code === 'ERR_PROLOAD_LIMIT';
  return isLimit && (events as JsYaml.Event[]).some(({ type }) => type === jsYaml().EVENT_ID.ALIAS);
}

/** Empty documents around the one that holds the data are passed over. */
function rootIndexOf({ events }: YamlDocument): number {
  const startOf = (event: JsYaml.Event): number =>
    'start' in event ? event.start : 'valueStart' in event ? event.valueStart : -1;
  return (events as JsYaml.Event[]).findIndex((event) => startOf(event) >= 0);
}
