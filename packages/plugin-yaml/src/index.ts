import type { Plugin } from '@proloader/core';
import type * as JsYaml from 'js-yaml';
import { refuseAmbiguity } from './ambiguity.ts';
import { readEvents } from './events.ts';
import { describeFailure } from './failure.ts';

// Merge keys copy their values, so core could count them only after the work is done.
const MAX_MERGED_KEYS = 1_000_000;

const yamlPlugin: Plugin = {
  name: '@proloader/plugin-yaml',
  extensions: ['yaml', 'yml'],
  parse(text) {
    const yaml = require('js-yaml') as typeof JsYaml;
    try {
      const { events, source } = readEvents(text, yaml);
      refuseAmbiguity(events, source, yaml);
      const schema = yaml.CORE_SCHEMA.withTags(yaml.mergeTag);
      const documents = yaml.constructFromEvents(events, { source, schema, maxTotalMergeKeys: MAX_MERGED_KEYS });
      return documents.find((document) => document !== null);
    } catch (error) {
      throw error instanceof yaml.YAMLException ? describeFailure(error, text) : error;
    }
  },
};

export default yamlPlugin;
