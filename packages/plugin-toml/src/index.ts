import { pluginNamesOf } from '@proloader/common/formats';
import { MAX_PARSER_DEPTH } from '@proloader/common/limits';
import type { Plugin } from '@proloader/core';
import type * as SmolToml from 'smol-toml';

const OPTIONS = { integersAsBigInt: 'asNeeded', maxDepth: MAX_PARSER_DEPTH } as const;

const failure = () => require('./failure.ts') as typeof import('./failure.ts');

/** smol-toml makes tables with no prototype, on which `hasOwnProperty` and template strings fail. */
function restorePrototypes(root: object): void {
  const waiting = [root];
  for (let value = waiting.pop(); value; value = waiting.pop()) {
    if (Object.getPrototypeOf(value) === null) Object.setPrototypeOf(value, Object.prototype);
    for (const child of Array.isArray(value) ? value : Object.values(value))
      if (typeof child === 'object') waiting.push(child);
  }
}

const tomlPlugin: Plugin = {
  ...pluginNamesOf('toml'),
  parse(original) {
    const text = original.replace(/\r(?!\n)/g, '\n');
    const { parse } = require('smol-toml') as typeof SmolToml;
    try {
      if (/-02-(?:29|3)|-(?:0[469]|11)-31/.test(text))
        failure().refuseMissingDays(text, (trial) => parse(trial, OPTIONS));
      const table = parse(text, OPTIONS);
      restorePrototypes(table);
      return Object.keys(table).length > 0 ? table : undefined;
    } catch (error) {
      throw failure().describe(error as SmolToml.TomlError, text);
    }
  },
};

export default tomlPlugin;
