import { test } from 'uvu';
import { watchScenarios } from './watching.js';

const watching = watchScenarios(test);

watching(
  'mergeRules and pathKeys hold after a reload',
  { 'base/p.json': { list: [1], out: 'old' }, 'donut.config.json': { extends: './base/p.json', list: [2] } },
  async (t) => {
    t.write({ 'base/p.json': { a: 1, list: [2, 3], out: 'new' } });
    await t.settled(1);
    t.assert.deepEqual(t.watcher.config.value, { a: 1, list: [2, 3], out: t.at('base/new') });
  },
  { mergeRules: { list: 'unique' }, pathKeys: ['out'] },
);

watching("the option load takes the place of core's, at each reload", { 'donut.config.json': { a: 1 } }, async (t) => {
  const load = (namespace, options) => t.core.load(namespace, { ...options, overrides: { b: 1 } });
  const watcher = await t.use('watch').watch('donut', { ...t.options, load });
  t.write({ 'donut.config.json': { a: 2 } });
  await t.until(() => watcher.config.value.a === 2);
  await watcher.close();
  t.assert.deepEqual(watcher.config.value, { a: 2, b: 1 });
});

watching(
  'an entry of stopAt that comes and goes moves the end of the search',
  { 'donut.config.json': { a: 1 }, 'p/': {} },
  async (t) => {
    t.write({ 'p/.git/': {} });
    await t.settled(undefined);
    t.remove('p/.git');
    await t.settled(1);
  },
  { cwd: 'p', stopAt: ['.git'], mustExist: false },
);

watching(
  'a warning is given when it arises, and once for as long as it holds',
  {},
  async (t) => {
    t.write({ 'donut.confg.json': {} });
    await t.until(() => globalThis.codes.length > 0);
    t.write({ 'donut.config.cjs': 'exports.a = 1', 'donut.config.json': {} });
    await t.settled(1);
    t.write({ 'donut.config.cjs': 'exports.a = 2' });
    await t.settled(2);
    t.assert.deepEqual(globalThis.codes, ['NEAR_MISS', 'SHADOWED']);
  },
  {
    mustExist: false,
    prepare: ({ at }) => {
      globalThis.codes = [];
      return { stopDir: at(), onWarning: ({ code }) => globalThis.codes.push(code) };
    },
  },
);

watching(
  'what onWarning throws fails the reload',
  { 'donut.config.cjs': 'exports.a = 1' },
  async (t) => {
    t.write({ 'donut.config.cjs': 'exports.a = 2', 'donut.config.json': {} });
    await t.until(() => t.errors.length > 0);
    t.assert.deepEqual([t.errors[0].code, t.watcher.config.value.a], ['SHADOWED', 1]);
  },
  {
    prepare: () => ({
      onWarning(warning) {
        throw warning;
      },
    }),
  },
);

watching(
  "a file that a plugin's layer comes from is watched before it exists",
  { 'donut.config.json': { a: 1 } },
  async (t) => {
    t.write({ '.env': 'DONUT_A=2' });
    await t.settled(2);
  },
  { prepare: ({ options, use }) => ({ plugins: [...options.plugins, use('plugin-env')({ files: ['.env'] })] }) },
);

test.run();
