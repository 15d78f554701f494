import type { Plugin } from '@proloader/core';
import type * as JsYaml from 'js-yaml';
import { refuseAmbiguity } from './ambiguity.ts';
import { describeFailure } from './failure.ts';

// Core holds every format to its limits. These only keep the parser from working far past them.
const MAX_DEPTH = 110;
const MAX_MERGED_KEYS = 1_000_000;

const yamlPlugin: Plugin = {
  name: '@proloader/plugin-yaml',
  extensions: ['yaml', 'yml'],
  parse(source) {
    const yaml = require('js-yaml') as typeof JsYaml;
    try {
      const events = yaml.parseEvents(source, { maxDepth: MAX_DEPTH });
      refuseAmbiguity(events, source, yaml);
      const schema = yaml.CORE_SCHEMA.withTags(yaml.mergeTag);
      const documents = yaml.constructFromEvents(events, { source, schema, maxTotalMergeKeys: MAX_MERGED_KEYS });
      return documents.find((document) => document !== null);
    } catch (error) {
      throw error instanceof yaml.YAMLException ? describeFailure(error, source) : error;
    }
  },
};

export default yamlPlugin;
