import path from 'node:path';
import { defineTool } from '@proloader/tool';

const data = ['', '.json', '.yml', '.yaml', '.json5'].map((extension) => `.prettierrc${extension}`);
const scripts = (end) => [`.prettierrc.${end}`, `prettier.config.${end}`];
const code = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap(scripts);

const loader = defineTool('prettier', {
  searchPlaces: ['package.json', 'package.yaml', ...data, ...code, '.prettierrc.toml'],
  stopAt: [],
  blocks: { settings: 'options' },
  mergeRules: { '*': 'replace' },
  variables: false,
  plugins: [{ name: 'shared', prepare: (value) => (typeof value === 'string' ? { extends: value } : undefined) }],
  onWarning() {},
}).createLoader();

export async function resolveConfig(file) {
  const { filePath, value } = await loader.load(file);
  const configFile = filePath ?? (await loader.resolve(file));
  if (!configFile) return null;
  const { $schema, ...options } = value;
  const locate = (plugin) => (plugin[0] === '.' ? path.resolve(configFile, '..', plugin) : plugin);
  return Array.isArray(options.plugins) ? { ...options, plugins: options.plugins.map(locate) } : options;
}
