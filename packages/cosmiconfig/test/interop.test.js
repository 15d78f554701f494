// Each config is loaded by cosmiconfig and by this package, and imports CommonJS of each shape.
import { createRequire } from 'node:module';
import { test } from 'uvu';
import { explorerScenarios } from './support/explorers.js';

const scenario = explorerScenarios(test);
const data = { reference: createRequire(import.meta.url).resolve('cosmiconfig') };

const shapes = {
  plain: 'exports.dark = 1',
  array: 'module.exports = [1]',
  compiled: 'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = [2]; exports.dark = 1',
  named: 'exports.__esModule = true; exports.dark = 1',
  unmarked: 'exports.default = [2]; exports.dark = 1',
};
const names = [...Object.keys(shapes), 'dual'];
const each = (line) => names.map(line).join('\n');

const imports = each((name) => `import ${name} from '${name}'; import * as ${name}All from '${name}';`);
const defaults = `{ ${each((name) => `${name}: [${name}, ${name}All.default],`)} local, later: import('compiled') }`;
const esModule = `${imports} import local from './local.cjs'; export default ${defaults}`;

const files = {
  ...Object.fromEntries(Object.entries(shapes).map(([name, text]) => [`node_modules/${name}/index.js`, text])),
  'node_modules/dual/package.json': { exports: { import: './m.mjs', require: './c.cjs' } },
  'node_modules/dual/m.mjs': 'export default "import"',
  'node_modules/dual/c.cjs': 'module.exports = "require"',
};
const projects = {
  bare: {},
  module: { 'package.json': { type: 'module' }, 'tsconfig.json': { compilerOptions: { module: 'nodenext' } } },
  common: { 'package.json': {}, 'tsconfig.json': { compilerOptions: { module: 'commonjs' } } },
};
for (const [directory, settings] of Object.entries(projects)) {
  const project = {
    ...settings,
    'local.cjs': shapes.compiled,
    'imports.ts': esModule,
    'again.ts': 'export { default } from "compiled"',
  };
  for (const [name, content] of Object.entries(project)) files[`${directory}/${name}`] = content;
}
Object.assign(files, {
  'module/imports.js': esModule,
  'module/helper.ts': 'import compiled from "compiled"; export const seen: unknown = compiled',
  'module/through.ts': 'import { seen } from "./helper.ts"; export default seen',
  'common/compiled.js': shapes.compiled,
  'common/named.cjs': shapes.named,
});

scenario(
  'the default import of CommonJS is what cosmiconfig gives',
  files,
  async ({ assert, config, data, mode, require }) => {
    const reference = require(data.reference)[mode === 'sync' ? 'cosmiconfigSync' : 'cosmiconfig']('donut');
    const shown = async (value) => JSON.stringify({ ...value, later: (await value?.later)?.default });
    const paths = [
      ...['bare', 'module', 'common'].flatMap((directory) => [`${directory}/imports.ts`, `${directory}/again.ts`]),
      ...['module/imports.js', 'common/compiled.js', 'common/named.cjs'],
      // cosmiconfig leaves an imported TypeScript file to Node.
      ...(process.features.typescript ? ['module/through.ts'] : []),
    ];
    process.removeAllListeners('warning');
    for (const path of paths) {
      assert.deepEqual(
        [path, await shown(await config(path))],
        [path, await shown((await reference.load(path)).config)],
      );
    }
  },
  { ownProcess: true, data },
);

scenario(
  'TypeScript that cosmiconfig cannot import gives its default export',
  {
    'a.ts': 'export default 1',
    'b.cts': 'export default 2',
    'tsconfig.json': { compilerOptions: { module: 'commonjs' } },
    'donut.config.ts': 'import a from "./a.js"; import b from "./b.cjs"; export default [a, b]',
  },
  async ({ assert, config }) => assert.deepEqual(await config('donut.config.ts'), [1, 2]),
);

test.run();
