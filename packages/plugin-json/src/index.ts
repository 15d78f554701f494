import { pluginNamesOf } from '@proloader/common/formats';
import type { Plugin } from '@proloader/core';

const jsonPlugin: Plugin = {
  ...pluginNamesOf('json'),
  parse(text, filePath) {
    try {
      return JSON.parse(text);
    } catch {
      const { parseLenient } = require('./lenient.ts') as typeof import('./lenient.ts');
      return parseLenient(text, filePath);
    }
  },
};

export default jsonPlugin;
