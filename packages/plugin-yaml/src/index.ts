import { pluginNamesOf } from '@proloader/common/formats';
import { parseDocument } from './document.ts';
import type { YamlDocument, YamlPlugin } from './types.ts';

const yamlPlugin: YamlPlugin = {
  ...pluginNamesOf('yaml'),
  parse: (text, _filePath, host) => parseDocument(text).read(host?.blank),
  parseDocument,
};

export default yamlPlugin;
export type { YamlDocument, YamlPlugin };
