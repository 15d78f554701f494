// The rules and plugins that `stylelint.resolveConfig` gives.
import { defineTool } from '@proloader/tool';

const code = ['.js', '.ts', '.cjs', '.mjs'];
const rcFiles = ['', '.json', '.yaml', '.yml', ...code].map((extension) => `stylelintrc${extension}`);
const scripts = code.map((extension) => `stylelint.config${extension}`);
const hidden = ['.', '.config/'].flatMap((start) => rcFiles.map((name) => start + name));

const loader = defineTool('stylelint', {
  searchPlaces: ['package.json', ...hidden, ...scripts],
  stopAt: [],
  blocks: true,
  moduleKeys: ['plugins'],
  mergeRules: { 'rules.*': 'replace', plugins: (base, over) => [...new Set([base, over].flat())] },
  variables: false,
  onWarning() {},
}).createLoader();

export async function resolveConfig(file) {
  const { rules = {}, plugins = [] } = (await loader.load(file)).value;
  // A rule is off with null, and else takes its setting and options in an array.
  const settings = Object.entries(rules).map(([name, setting]) => [name, setting === null ? null : [setting].flat()]);
  return { rules: Object.fromEntries(settings), plugins: [plugins].flat() };
}
