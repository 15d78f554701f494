import { fixture, link, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'yaml'] });
const naming = (entry) => ({ 'donut.config.json': { extends: entry } });
const right = 'module.exports = { a: 1 }';
const wrong = 'module.exports = { a: 0 }';

const resolutions = {
  "a path without its extension, the naming file's first": { ...naming('./p'), 'p.js': wrong, 'p.json': { a: 1 } },
  'a path with a dot in its name': { ...naming('./donut.base'), 'donut.base.yaml': 'a: 1' },
  'a file before a directory': { ...naming('./p'), 'p.cjs': right, 'p/donut.config.js': wrong },
  'a directory that holds a config': { ...naming('./p'), 'p/config/donut.config.js': right, 'p/index.js': wrong },
  'a directory with an index': { ...naming('./p/'), 'p/index.js': right },
  'the key of another package.json': { ...naming('./p/package.json'), 'p/package.json': { donut: { a: 1 } } },
  'an #import': { ...naming('#base'), 'package.json': { imports: { '#base': './p.js' } }, 'p.js': right },
  "a package's config before its entry point": {
    ...naming('@s/p'),
    'node_modules/@s/p/package.json': { exports: './i.js' },
    'node_modules/@s/p/i.js': wrong,
    'node_modules/@s/p/donut.config.js': right,
  },
  "a package's entry point before its key": {
    ...naming('p'),
    'node_modules/p/package.json': { main: 'lib', donut: { a: 0 } },
    'node_modules/p/lib/index.js': right,
  },
  "a package's key": { ...naming('p'), 'node_modules/p/package.json': { donut: { a: 1 } } },
  'an import condition': {
    ...naming('p'),
    'node_modules/p/package.json': { exports: { types: './t.d.ts', node: { import: './i.mjs' } } },
    'node_modules/p/i.mjs': 'export default { a: 1 }',
  },
  'a require condition': {
    ...naming('p'),
    'node_modules/p/package.json': { exports: { '.': [{ browser: './b.js' }, { require: './i.js' }] } },
    'node_modules/p/i.js': right,
  },
  'a condition after nested ones of which none holds': {
    ...naming('p'),
    'node_modules/p/package.json': { exports: { node: { development: './dev.js' }, default: './i.js' } },
    'node_modules/p/dev.js': wrong,
    'node_modules/p/i.js': right,
  },
  'the most specific subpath pattern': {
    ...naming('p/x/y.preset'),
    'node_modules/p/package.json': { exports: { './*.preset': './all/*.js', './x/*': './x-*.js' } },
    'node_modules/p/all/x/y.js': wrong,
    'node_modules/p/x-y.preset.js': right,
  },
  'a subpath with no exports field': { ...naming('p/strict'), 'node_modules/p/strict.yaml': 'a: 1' },
  'a preset of a linked preset': {
    ...naming('one'),
    'node_modules/one': link('store/node_modules/one'),
    'store/node_modules/one/index.js': 'exports.extends = "two"',
    'store/node_modules/two/index.js': right,
  },
  'a preset beside the real place of a linked config': {
    'donut.config.json': link('dots/c.json'),
    'dots/c.json': { extends: './p.js' },
    'dots/p.js': right,
    'p.js': wrong,
  },
};
for (const [name, files] of Object.entries(resolutions)) {
  scenario(`resolves ${name}`, files, async (t) => t.assert.deepEqual(await t.value(), { a: 1 }));
}

scenario('an absolute path and a file URL name a preset', { 'a.json': { a: 1 }, 'b.json': { b: 2 } }, async (t) => {
  t.write({
    'donut.config.json': { extends: [t.at('a.json'), t.require('node:url').pathToFileURL(t.at('b.json')).href] },
  });
  t.assert.deepEqual(await t.value(), { a: 1, b: 2 });
});

scenario(
  'a later preset overrides an earlier one, and the file both',
  {
    'a.json': { x: 1, y: 1, z: 1, l: [1] },
    'b.json': { y: 2, z: 2, l: [2] },
    'donut.config.json': { extends: ['./a', './b'], z: 3, l: [3] },
  },
  async (t) => {
    const { value, raw, layers } = await t.load();
    t.assert.deepEqual(value, { x: 1, y: 2, z: 3, l: [1, 2, 3] });
    t.assert.deepEqual(raw.extends, ['./a', './b']);
    const { provenance: _, ...top } = layers.at(-1);
    t.assert.deepEqual(top, { kind: 'file', filePath: t.at('donut.config.json'), value: { z: 3, l: [3] } });
  },
);

scenario(
  'a preset reached by two names runs and applies once',
  {
    ...naming(['./p.cjs', './same.cjs']),
    'same.cjs': link('p.cjs'),
    'p.cjs': 'module.exports = (seen) => ({ l: [seen.push(1)] })',
  },
  async (t) => {
    const context = [];
    t.assert.deepEqual([await t.value({ context }), context], [{ l: [1] }, [1]]);
  },
);

scenario(
  'the published form of the example preset serves both its entries',
  naming('donut-preset-classic/strict'),
  async (t) => {
    t.fs.cpSync(fixture('preset-package'), t.at('node_modules/donut-preset-classic'), { recursive: true });
    t.assert.deepEqual(await t.value(), {
      glaze: 'sugar',
      toppings: ['sprinkles'],
      checks: { roundness: 'error', hole: 'warn' },
    });
  },
);

scenario(
  'a preset that cannot serve names itself, who asked, and the way out',
  {
    'node_modules/p/package.json': { exports: { './x': null } },
    'node_modules/p/x.js': right,
    'empty.yaml': '',
    'named.mjs': 'export const a = 1',
    'directory/': {},
  },
  async (t) => {
    const cases = {
      '@acme/base': /write "\.\/@acme\/base"/,
      './gone': /does not exist/,
      './directory': /no config in it/,
      p: /no donut config, entry point/,
      'p/x': /does not export "\.\/x"/,
      './empty.yaml': /is empty/,
      './named.mjs': /no default export/,
    };
    for (const [entry, wayOut] of Object.entries(cases)) {
      t.write({ 'donut.config.json': { extends: entry } });
      const error = await t.fails(() => t.load({ mustExist: false }), 'EXTENDS', wayOut);
      t.assert.ok(error.message.includes(`"${entry}", named in ${t.at('donut.config.json')}`));
    }
  },
);

scenario(
  'a loop is shown whole',
  { ...naming('./a'), 'a.json': { extends: './b' }, 'b.json': { extends: './a' } },
  async (t) => {
    await t.fails(t.load, 'CYCLE', /a\.json\n {2}extends .*b\.json\n {2}extends .*a\.json/);
  },
);

scenario('extends takes only names and objects, and an array cannot be merged', { 'list.json': [1] }, async (t) => {
  for (const entry of [1, [[]], [''], true]) {
    t.write({ 'donut.config.json': { extends: entry } });
    await t.fails(t.load, 'INVALID', /donut\.config\.json: "extends" must be a name or an array of names/);
  }
  t.write({ 'donut.config.json': { extends: './list.json' } });
  await t.fails(t.load, 'INVALID', /list\.json, which holds an array/);
});

scenario('extends: false leaves the key as data', naming(['tool:all']), async (t) => {
  t.assert.deepEqual(await t.value({ extends: false }), { extends: ['tool:all'] });
});

scenario('a file URL that names no path is a missing preset or module, in the file that has it', {}, async (t) => {
  t.write({ 'a.json': { extends: 'file://./p%2Fq.json' }, 'b.json': { plugin: 'file://./p%2Fq.js' } });
  await t.fails(() => t.load({ filePath: 'a.json' }), 'EXTENDS', /named in .*a\.json/, /"file:\/\/\/"/);
  await t.fails(() => t.load({ filePath: 'b.json', moduleKeys: ['plugin'] }), 'INVALID', /named in .*b\.json/);
});

test.run();
