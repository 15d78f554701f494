import { pluginNamesOf } from '@proloader/common/formats';
import type { YamlDocument, YamlPlugin } from './types.ts';

const parseDocument = (text: string, tags?: readonly object[]): YamlDocument =>
  (require('./document.ts') as typeof import('./document.ts')).parseDocument(text, tags);

const yamlPlugin: YamlPlugin = {
  ...pluginNamesOf('yaml'),
  parse: (text) => parseDocument(text).read(),
  parseDocument,
};

export default yamlPlugin;
export type { YamlDocument, YamlPlugin };
