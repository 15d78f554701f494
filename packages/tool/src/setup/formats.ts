// A load needs one format or two, and importing all five plugins would slow every start.
// So each has a stand-in that knows its file names, and imports it when a file needs it.
import type { Plugin } from '@proloader/core';

export const FORMATS: readonly Plugin[] = [
  {
    name: '@proloader/plugin-typescript',
    extensions: ['ts', 'tsx', 'mts', 'cts'],
    evaluate: (...args) => (require('@proloader/plugin-typescript') as Plugin).evaluate?.(...args),
  },
  {
    name: '@proloader/plugin-json',
    extensions: ['json', 'jsonc', 'json5'],
    parse: (...args) => (require('@proloader/plugin-json') as Plugin).parse?.(...args),
  },
  {
    name: '@proloader/plugin-yaml',
    extensions: ['yaml', 'yml'],
    parse: (...args) => (require('@proloader/plugin-yaml') as Plugin).parse?.(...args),
  },
  {
    name: '@proloader/plugin-toml',
    extensions: ['toml'],
    parse: (...args) => (require('@proloader/plugin-toml') as Plugin).parse?.(...args),
  },
  {
    name: '@proloader/plugin-rc',
    extensions: [''],
    fileNames: ['[name]rc', '.[name]rc'],
    directories: ['.config'],
    parse: (...args) => (require('@proloader/plugin-rc') as Plugin).parse?.(...args),
  },
];
