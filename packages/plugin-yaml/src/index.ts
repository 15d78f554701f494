import type { Plugin } from '@proloader/core';

const MOST_BYTES_PER_CHARACTER = 300;

const yamlPlugin: Plugin = {
  name: '@proloader/plugin-yaml',
  extensions: ['yaml', 'yml'],
  parse(text, _filePath, host) {
    let isBig = false;
    host?.reserve?.(MOST_BYTES_PER_CHARACTER, () => {
      isBig = true;
      return (require('./size.ts') as typeof import('./size.ts')).sizeOf(text);
    });
    const { read } = require('./read.ts') as typeof import('./read.ts');
    try {
      return read(text, isBig);
    } catch (error) {
      return (require('./failure.ts') as typeof import('./failure.ts')).recover(error, text, isBig);
    }
  },
};

export default yamlPlugin;
