// A load needs one format or two, and importing all five plugins would slow every start.
// So each has a stand-in that knows its file names, and imports it when a file needs it.
import { pluginNamesOf } from '@proloader/common/formats';
import type { Plugin } from '@proloader/core';

export const FORMATS: readonly Plugin[] = [
  {
    ...pluginNamesOf('typescript'),
    compiler: (host) => (require('@proloader/plugin-typescript') as Required<Plugin>).compiler(host),
  },
  { ...pluginNamesOf('json'), parse: (...args) => (require('@proloader/plugin-json') as Plugin).parse?.(...args) },
  { ...pluginNamesOf('yaml'), parse: (...args) => (require('@proloader/plugin-yaml') as Plugin).parse?.(...args) },
  { ...pluginNamesOf('toml'), parse: (...args) => (require('@proloader/plugin-toml') as Plugin).parse?.(...args) },
  { ...pluginNamesOf('rc'), parse: (...args) => (require('@proloader/plugin-rc') as Plugin).parse?.(...args) },
];
