import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json'] });

const edits = {
  JSON: ['donut.config.json', '{"a":$}'],
  'package.json': ['package.json', '{"donut":{"a":$}}'],
  CommonJS: ['donut.config.cjs', 'module.exports = { a: $ }'],
  ESM: ['donut.config.mjs', 'export default { a: $ }'],
  'an ESM preset': ['p.mjs', 'export default { a: $ }', { 'donut.config.json': { extends: './p.mjs' } }],
  'a file two requires down': [
    'leaf.json',
    '{"a":$}',
    { 'mid.cjs': 'module.exports = require("./leaf")', 'donut.config.cjs': 'module.exports = require("./mid.cjs")' },
  ],
  'a file that a factory requires': [
    'x.cjs',
    'exports.a = $',
    { 'donut.config.cjs': 'module.exports = () => require("./x.cjs")' },
  ],
  'a required #import': [
    'x.cjs',
    'exports.a = $',
    { 'package.json': { imports: { '#x': './x.cjs' } }, 'donut.config.cjs': 'module.exports = require("#x")' },
  ],
  'a required ES module': [
    'x.mjs',
    'export const a = $',
    { 'donut.config.cjs': 'module.exports = { a: require("./x.mjs").a }' },
  ],
};
for (const [name, [file, template, files = {}]] of Object.entries(edits)) {
  scenario(`an edit of ${name} is seen, with the same size and time, and after a failure`, files, async (t) => {
    for (const text of ['1', '2', ',', '1']) {
      t.write({ [file]: template.replace('$', text) });
      t.fs.utimesSync(t.at(file), 1, 1);
      if (text === ',') await t.fails(t.load, 'PARSE', /Cannot parse/);
      else t.assert.equal((await t.value()).a, Number(text));
    }
    t.assert.ok((await t.load()).dependencies.includes(t.at(file)));
  });
}

scenario(
  'an unchanged ESM config is tried again once its missing import exists',
  { 'donut.config.mjs': 'export { default } from "./x.mjs"' },
  async (t) => {
    await t.assert.rejects(t.load, { code: 'ERR_MODULE_NOT_FOUND' });
    t.write({ 'x.mjs': 'export default { a: 1 }' });
    t.assert.deepEqual(await t.value(), { a: 1 });
  },
);

scenario(
  'a required file that changes its extension is found',
  { 'x.js': 'exports.a = 1', 'donut.config.cjs': 'module.exports = require("./x")' },
  async (t) => {
    t.assert.deepEqual(await t.value(), { a: 1 });
    t.remove('x.js');
    t.write({ 'x.json': { a: 2 } });
    t.assert.deepEqual(await t.value(), { a: 2 });
  },
);

scenario(
  "packages are the host's instances, and its cache is left alone",
  {
    'node_modules/dep/index.js': 'module.exports = class {}',
    'node_modules/p/index.js': 'exports.list = [new Map()]',
    'x.cjs': 'exports.x = 1',
    'donut.config.cjs': 'require("./x.cjs"); module.exports = { extends: "p", dep: require("dep") }',
  },
  async (t) => {
    const own = t.require('./x.cjs');
    const { value, dependencies } = await t.load();
    t.assert.equal(value.dep, t.require('dep'));
    t.assert.equal(value.list[0], t.require('p').list[0]);
    t.assert.equal(t.require('./x.cjs'), own);
    t.assert.deepEqual(
      dependencies,
      ['donut.config.cjs', 'x.cjs', 'node_modules/p/index.js'].map((file) => t.at(file)),
    );
  },
);

scenario(
  'files that require each other run once each',
  {
    'x.cjs': 'exports.first = require("./donut.config.cjs").first',
    'donut.config.cjs': 'exports.first = 1; exports.x = require("./x.cjs").first',
  },
  async (t) => {
    t.assert.deepEqual(await t.value(), { first: 1, x: 1 });
  },
);

const big = `{ big: [new Array(100000).fill(0.5)], text: '${'x'.repeat(100_000)}' }`;
scenario(
  'finished runs are freed',
  {
    'p.mjs': `export default ${big}`,
    'x.cjs': `module.exports = ${big}`,
    'donut.config.cjs': 'module.exports = { extends: "./p.mjs", x: require("./x.cjs") }',
  },
  async (t) => {
    const heapAfter = async (loads) => {
      for (let count = 0; count < loads; count++) await t.load();
      globalThis.gc();
      return process.memoryUsage().heapUsed;
    };
    const before = await heapAfter(10);
    const growth = (await heapAfter(200)) - before;
    t.assert.ok(growth < 5e6, `grew by ${growth} bytes`);
  },
  { ownProcess: true },
);

scenario(
  'sync and async loads of one ES module can overlap',
  { 'donut.config.mjs': 'import a from "./a.mjs"; export default { a }', 'a.mjs': 'export default 1' },
  async (t) => {
    const pending = t.value();
    t.assert.deepEqual(t.core.loadSync('donut', t.options).value, { a: 1 });
    t.assert.deepEqual(await Promise.all([pending, t.value()]), [{ a: 1 }, { a: 1 }]);
  },
  { modes: ['async'] },
);

scenario(
  'a result shares no plain data with the defaults or an installed preset',
  {
    'node_modules/p/index.js': `const loop = {};
      loop.self = loop;
      module.exports = { alone: [{ to: ['a'] }], joined: [[{ to: 'a' }]], ruled: [{ to: 'a' }], kept: [loop, { run() {} }, { at: new Date() }] };`,
    'donut.config.json': { extends: 'p', joined: [1], ruled: [] },
  },
  async (t) => {
    const defaults = { entries: [{ out: 'dist' }] };
    const ruled = (base) => Object.assign(base[0], { to: `${base[0].to}!` }) && base;
    const load = () => t.value({ defaults, mergeRules: { ruled }, plugins: [t.use('plugin-json')] });
    const first = await load();
    t.assert.ok(first.kept.every((item, index) => item === t.require('p').kept[index]));
    first.alone[0].to.push('b');
    first.joined[0][0].to = first.entries[0].out = 'b';
    const { kept: _, ...second } = await load();
    const expected = { alone: [{ to: ['a'] }], joined: [[{ to: 'a' }], 1], ruled: [{ to: 'a!' }] };
    t.assert.deepEqual(second, { entries: [{ out: 'dist' }], ...expected });
    t.assert.notEqual((await t.value({ defaults, mustExist: false })).entries[0], defaults.entries[0]);
  },
);

test.run();
