import { test } from 'uvu';
import { explorerScenarios } from './support/explorers.js';

const scenario = explorerScenarios(test);
const ESM = { 'package.json': { type: 'module' } };

scenario(
  'TypeScript loads with enums, imports and paths, and nothing is written beside it',
  {
    'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./lib/*'] } } },
    'lib/glaze.ts': 'export enum Glaze { Maple = "maple" }',
    'donut.config.ts': `import { readdirSync } from 'node:fs'; import { Glaze } from '~/glaze';
      export default { glaze: Glaze.Maple, files: readdirSync(import.meta.dirname).sort() } satisfies object;`,
  },
  async ({ assert, create }) =>
    assert.deepEqual((await create().search()).config, {
      glaze: 'maple',
      files: ['donut.config.ts', 'lib', 'tsconfig.json'],
    }),
);

scenario(
  'TypeScript gives its default export or its CommonJS exports, and is otherwise empty',
  {
    'both.ts': 'export const a = 1; export default 2',
    'assigned.ts': 'export = { a: 1 }',
    'common.ts': 'module.exports = { a: 1 }',
    'named.ts': 'export const a = 1',
  },
  async ({ assert, at, config, create }) => {
    assert.deepEqual(
      [await config('both.ts'), await config('assigned.ts'), await config('common.ts')],
      [2, { a: 1 }, { a: 1 }],
    );
    assert.deepEqual(await create().load('named.ts'), { config: undefined, filepath: at('named.ts'), isEmpty: true });
  },
);

scenario(
  'a value is neither called, extended nor copied',
  { 'f.ts': 'export default () => "called"', 'o.cjs': 'module.exports = globalThis.own = { extends: "./none" }' },
  async ({ assert, config }) => {
    assert.equal((await config('f.ts'))(), 'called');
    assert.equal(await config('o.cjs'), globalThis.own);
  },
);

scenario(
  'an ES module gives its default export, and may await',
  { ...ESM, 'a.js': 'export const b = 1; export default { a: await 1 }', 'a.mjs': 'export default Promise.resolve(2)' },
  async ({ assert, config }) => assert.deepEqual([await config('a.js'), await config('a.mjs')], [{ a: 1 }, 2]),
  { modes: ['async'] },
);

scenario(
  'the sync API gives an ES module whole, as require does',
  { ...ESM, 'a.js': 'export const b = 1; export default 2' },
  async ({ assert, config }) => assert.deepEqual({ ...(await config('a.js')) }, { __esModule: true, b: 1, default: 2 }),
  { modes: ['sync'] },
);

scenario('a reload sees an edit to the config and to what it imports', {}, async ({ assert, config, write }) => {
  const esm = (extension) => [extension, `import part from './part.${extension}'; export default`, 'export default'];
  const kinds = [['cjs', 'const part = require("./part.cjs"); module.exports =', 'module.exports ='], esm('ts')];
  for (const [extension, start, partStart] of [...kinds, esm('js')]) {
    for (const pair of [
      [1, 1],
      [2, 1],
      [2, 3],
    ]) {
      write({ [`a.${extension}`]: `${start} [${pair[0]}, part]`, [`part.${extension}`]: `${partStart} ${pair[1]}` });
      const loaded = await config(`a.${extension}`);
      assert.deepEqual(loaded.default ?? loaded, pair, extension);
    }
  }
});

scenario(
  "an ES module shares the tool's imports at its first load alone, and CommonJS never does",
  {
    'package.json': {},
    'own.cjs': 'module.exports = class {}',
    'a.js': 'export { default as own } from "./own.cjs"; import own from "./own.cjs"; export default { own }',
    'a.cjs': 'exports.own = require("./own.cjs")',
  },
  async ({ assert, config, require }) => {
    const isShared = async (name) => (await config(name)).own === require('./own.cjs');
    assert.deepEqual([await isShared('a.js'), await isShared('a.js'), await isShared('a.cjs')], [true, false, false]);
  },
);

scenario(
  'a loader that wraps the TypeScript one can change the text',
  { 'a.ts': 'export default VALUE' },
  async (t) => {
    const wrapped = (filepath, content) => t.loaders['.ts'](filepath, content.replace('VALUE', '1 as number'));
    t.assert.equal((await t.create({ loaders: { '.ts': wrapped } }).load('a.ts')).config, 1);
  },
);

scenario(
  'the JavaScript loader serves a require hook, and a file with no extension',
  { 'a.coffee': 'seven', '.donutrc': 'module.exports = 1' },
  async (t) => {
    t.require.extensions['.coffee'] = (module, file) =>
      Object.assign(module, { exports: [t.fs.readFileSync(file, 'utf8')] });
    const { load } = t.create({ loaders: { '.coffee': t.loaders['.js'], noExt: t.loaders['.js'] } });
    t.assert.deepEqual([(await load('a.coffee')).config, (await load('.donutrc')).config], [['seven'], 1]);
  },
  { ownProcess: true },
);

scenario(
  'code with a Latin-1 comment loads',
  {
    'a.cjs': Buffer.from('// café\nmodule.exports = 1', 'latin1'),
    'a.ts': Buffer.from('// café\nexport default 2', 'latin1'),
  },
  async ({ assert, config }) => assert.deepEqual([await config('a.cjs'), await config('a.ts')], [1, 2]),
);

scenario(
  'CommonJS that assigns nothing is an empty object, and one that assigns undefined is empty',
  { 'a.cjs': '// nothing', 'b.cjs': 'module.exports = undefined' },
  async ({ assert, config, create }) =>
    assert.deepEqual([await config('a.cjs'), (await create().load('b.cjs')).isEmpty], [{}, true]),
);

test.run();
