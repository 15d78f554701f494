import { lazily } from '@proloader/common/remembered';
import type * as JsYaml from 'js-yaml';
import { Tagged } from '../../values.ts';

export const jsYaml: () => typeof JsYaml = lazily(() => require('js-yaml') as typeof JsYaml);

/** Stand-ins for any tag that the loader does not know, which a file that is shared with another tool may have. */
export function foreignTags(): JsYaml.TagDefinition[] {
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
