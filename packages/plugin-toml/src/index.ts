import type { Plugin } from '@proloader/core';
import type * as SmolToml from 'smol-toml';

// Core holds every format to its limit of 100. This only keeps the parser from working far past it.
const MAX_DEPTH = 110;

const TOO_DEEP = { message: 'its data is nested over 100 deep.\nFlatten it.', code: 'ERR_PROLOAD_LIMIT' };
// The parser's own limit does not count the parts of a dotted key, and millions of them would fill the heap.
const ENDLESS_KEY = /(?:^|[{,])[ \t[]{0,99}(?:(?:[\w-]+|"[^"\n]*"|'[^'\n]*')[ \t]*\.[ \t]*){10000}/m;

/** smol-toml makes tables with no prototype, on which `hasOwnProperty` and template strings fail. */
function restorePrototypes(root: object): void {
  const waiting: unknown[] = [root];
  for (const value of waiting) {
    if (typeof value !== 'object' || value === null) continue;
    if (Object.getPrototypeOf(value) === null) Object.setPrototypeOf(value, Object.prototype);
    for (const child of Object.values(value)) waiting.push(child);
  }
}

const tomlPlugin: Plugin = {
  name: '@proloader/plugin-toml',
  extensions: ['toml'],
  parse(text) {
    if (text.length > 20_000 && ENDLESS_KEY.test(text)) throw Object.assign(new Error(), TOO_DEEP);
    const { parse } = require('smol-toml') as typeof SmolToml;
    try {
      const table = parse(text.replace(/\r(?!\n)/g, '\n'), { integersAsBigInt: 'asNeeded', maxDepth: MAX_DEPTH });
      restorePrototypes(table);
      return Object.keys(table).length > 0 ? table : undefined;
    } catch (error) {
      const reason = (error as Error).message.replace(/^Invalid TOML document: |\n[\s\S]*/g, '');
      throw Object.assign(error as Error, /excessively nested/.test(reason) ? TOO_DEEP : { message: reason });
    }
  },
};

export default tomlPlugin;
