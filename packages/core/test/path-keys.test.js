import { link, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json'] });

scenario(
  'each path starts at the file that set it, and explain gives the same path',
  {
    'p/b.json': { templates: ['./t', 1], entries: [{ out: 'a', name: 'a' }], $env: { ci: { cache: 'c' } } },
    'donut.config.json': { extends: ['./p/b.json', { inline: 'i' }], templates: ['mine'], entries: [{ out: '..' }] },
  },
  async (t) => {
    const config = await t.load({
      env: 'ci',
      pathKeys: ['templates', 'entries.*.out', 'cache', 'inline', 'absent.key'],
    });
    t.assert.deepEqual(config.value, {
      templates: [t.at('p/t'), 1, t.at('mine')],
      entries: [{ out: t.at('p/a'), name: 'a' }, { out: t.at('..') }],
      cache: t.at('p/c'),
      inline: t.at('i'),
    });
    t.assert.equal(t.core.explain(config, ['templates', 0])[0].value, t.at('p/t'));
    t.assert.deepEqual(config.raw.templates, ['mine']);
  },
);

scenario(
  'a path in a symlinked config starts at its real directory',
  { 'dots/c.json': { out: 'dist' }, 'donut.config.json': link('dots/c.json') },
  async (t) => t.assert.deepEqual(await t.value({ pathKeys: ['out'] }), { out: t.at('dots/dist') }),
);

scenario(
  'paths from variables and overrides start at cwd, and defaults of either kind at the root',
  { 'src/a.js': '', 'donut.config.json': { shortened: 'x' } },
  async (t) => {
    const addLayers = () => [{ name: 'B', filePath: t.at('.env'), value: { b: 'b' } }];
    const validate = (value) => ({ value: { ...value, d: 'd', shortened: 'y' } });
    const value = await t.value({
      cwd: t.at('src/a.js'),
      pathKeys: ['*'],
      defaults: { a: 'a' },
      plugins: [...t.options.plugins, { name: 'variables', addLayers }],
      overrides: { c: t.url('c') },
      schema: { '~standard': { validate } },
    });
    t.assert.deepEqual(value, { a: t.at('a'), b: t.at('src/b'), c: t.at('c'), d: t.at('d'), shortened: 'y' });
  },
);

scenario(
  'unique compares the absolute paths',
  { 'p/b.json': { l: ['t', '../shared'] }, 'donut.config.json': { extends: './p/b', l: ['t', 'shared'] } },
  async (t) => {
    const value = await t.value({ pathKeys: ['l'], mergeRules: { l: 'unique' } });
    t.assert.deepEqual(value.l, [t.at('p/t'), t.at('shared'), t.at('t')]);
  },
);

scenario('a config that is an array has paths too', { 'donut.config.json': [{ out: 'a' }] }, async (t) => {
  t.assert.deepEqual(await t.value({ pathKeys: ['*.out'] }), [{ out: t.at('a') }]);
  await t.fails(() => t.load({ pathKeys: ['a['] }), 'INVALID', /"pathKeys" has a wrong key pattern/);
  await t.fails(() => t.load({ pathKeys: 'out' }), 'INVALID', /"pathKeys" must be an array/);
});

test.run();
