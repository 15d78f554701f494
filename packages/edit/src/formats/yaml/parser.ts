import { attempt } from '@proloader/common/attempt';
import type { ProloadError } from '@proloader/core';
import yaml, { type YamlDocument, type YamlPlugin } from '@proloader/plugin-yaml';
import type * as JsYaml from 'js-yaml';
import { orRefusal, Refusal } from '../../refusal.ts';
import { readData } from '../read.ts';
import { foreignTags, jsYaml } from './tags.ts';
import { buildYamlTree, type YamlNode } from './tree.ts';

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
