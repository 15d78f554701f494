// Paths as Windows spells them, through several packages at once. `.ci/windows/run` runs these under Wine.
import { packageEntry, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const plugins = ['json', 'typescript'];
const onWindows = scenarios(test, { plugins, modes: ['async'], needs: 'windows' });
const ignoringCase = scenarios(test, { plugins, modes: ['async'], needs: 'case-insensitive names' });
const anywhere = scenarios(test, { plugins, modes: ['async'] });

const configs = {
  cjs: 'const { Plugin } = require("p"); module.exports = { a: new Plugin(), b: require("./b.cjs") }',
  mjs: 'import { Plugin } from "p"; import b from "./b.cjs"; export default { a: new Plugin(), b }',
  ts: 'import { Plugin } from "p"; import b from "./b.cjs"; export default { a: new Plugin(), b }',
};
for (const [extension, source] of Object.entries(configs)) {
  onWindows(
    `a tool that starts on a lower-case drive shares its packages with a .${extension} config`,
    {
      'node_modules/p/index.js': 'exports.Plugin = class {}',
      'b.cjs': 'module.exports = 1',
      [`donut.config.${extension}`]: source,
    },
    async (t) => {
      const lower = (path) => path.replace(/^[A-Z]/, (drive) => drive.toLowerCase());
      const tool = t.require('node:module').createRequire(lower(t.at('tool.js')));
      const [core, typescript] = t.data.entries.map((entry) => tool(lower(entry)));
      const { Plugin } = tool('p');
      const { value, dependencies } = await core.load('donut', { cwd: lower(t.at()), plugins: [typescript] });
      t.assert.ok(value.a instanceof Plugin);
      t.assert.deepEqual(
        dependencies
          .filter((path) => !path.includes('node_modules'))
          .map((path) => path.toLowerCase())
          .sort(),
        [t.at('b.cjs'), t.at(`donut.config.${t.data.extension}`)].map((path) => path.toLowerCase()),
      );
    },
    { ownProcess: true, data: { extension, entries: ['core', 'plugin-typescript'].map(packageEntry) } },
  );
}

ignoringCase('stopDir holds in another letter case', { 'donut.config.json': {}, 'p/r/': {} }, async (t) => {
  const options = { ...t.options, cwd: t.at('p/r').toLowerCase(), stopDir: t.at('P/R'), mustExist: false };
  t.assert.equal(await t.resolve(options), undefined);
  t.assert.equal(await t.use('edit').update('donut', [{ op: 'set', path: ['a'], value: 1 }], options), undefined);
});

ignoringCase(
  "an edit of Package.json goes to the tool's key",
  { 'package.json': { name: 'mine', donut: {} } },
  async (t) => {
    const edits = [{ op: 'set', path: ['name'], value: 'x' }];
    await t.use('edit').update('donut', edits, { ...t.options, filePath: 'Package.json' });
    t.assert.deepEqual(JSON.parse(t.read('package.json')), { name: 'mine', donut: { name: 'x' } });
  },
);

ignoringCase(
  'a config is found under names in another letter case',
  {
    'one/Config/donut.config.json': { a: 1 },
    'two/Package.json': { donut: { a: 2 } },
    'three/Donut.Config.JSON': { a: 3 },
  },
  async (t) => {
    for (const [index, cwd] of ['one', 'two', 'three'].entries()) {
      t.assert.deepEqual(await t.value({ cwd: t.at(cwd) }), { a: index + 1 });
    }
  },
);

onWindows(
  'a preset in a package may be named with backslashes',
  {
    'node_modules/pkg/strict.json': { a: 1 },
    'node_modules/@s/pkg/more/strict.json': { b: 1 },
    'donut.config.json': { extends: ['pkg\\strict', '@s\\pkg\\more\\strict'] },
  },
  async (t) => t.assert.deepEqual(await t.value(), { a: 1, b: 1 }),
);

onWindows(
  'each kind of config loads under a namespaced path',
  {
    'donut.config.json': { extends: ['./a.cjs', './b.mjs', './c.ts'] },
    'one.json': '1',
    'a.cjs': 'exports.a = require("./one.json")',
    'b.mjs': 'import a from "./a.cjs"; export default { b: a.a }',
    'c.ts': 'import c from "./one.json"; export default { c }',
  },
  async (t) => t.assert.deepEqual(await t.value({ cwd: `\\\\?\\${t.at()}` }), { a: 1, b: 1, c: 1 }),
);

anywhere(
  'TypeScript and its imports load where the native real path fails',
  { 'a.ts': 'export default 1', 'donut.config.ts': 'import a from "./a"; export default { a }' },
  async (t) => {
    t.fs.realpathSync.native = () => {
      throw Object.assign(new Error('illegal operation on a directory'), { code: 'EISDIR' });
    };
    t.assert.deepEqual(await t.value(), { a: 1 });
  },
  { ownProcess: true },
);

test.run();
