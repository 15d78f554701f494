import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json'], modes: ['async'] });

scenario(
  'it lists each directory once, and gives one object for one config',
  { 'a/b/f.js': '', 'a/c/': {}, 'donut.config.json': { a: 1 } },
  async (t) => {
    const listed = [];
    const { readdirSync } = t.fs;
    t.fs.readdirSync = (directory) => listed.push(directory) && readdirSync(directory);
    const loader = t.core.createLoader('donut', t.options);
    const first = await loader.load(t.at('a/b/f.js'));
    for (const from of ['a/b/new.js', 'a/c', 'a', undefined]) t.assert.equal(loader.loadSync(from), first);
    t.assert.equal(await loader.resolve('a/c'), t.at('donut.config.json'));
    t.assert.deepEqual(listed, [t.at('a/b'), t.at('a'), t.at(), t.at('a/c')]);
  },
  { ownProcess: true },
);

scenario(
  'concurrent calls run each config and shared preset once',
  {
    'p.cjs': 'module.exports = async (runs) => ({ p: runs.push("p") })',
    'a/donut.config.cjs': 'module.exports = async (runs) => runs.push("a") && { extends: "../p" }',
    'b/donut.config.json': { extends: '../p' },
  },
  async (t) => {
    const context = [];
    const loader = t.core.createLoader('donut', { ...t.options, context });
    const [first, second, other] = await Promise.all(['a', 'a/x.js', 'b'].map(loader.load));
    t.assert.ok(first === second && first !== other);
    t.assert.deepEqual(context.sort(), ['a', 'p']);
  },
);

scenario(
  'a sync call during an async one gives the same object',
  { 'donut.config.mjs': 'export default { a: 1 }' },
  async (t) => {
    const loader = t.core.createLoader('donut', t.options);
    const pending = loader.load();
    t.assert.equal(loader.loadSync(), await pending);
  },
);

scenario('it remembers until it is cleared', { 'a/': {}, 'donut.config.json': { a: 1 } }, async (t) => {
  const loader = t.core.createLoader('donut', t.options);
  await loader.load('a');
  t.write({ 'a/donut.config.json': { a: 2 } });
  t.assert.equal(loader.resolveSync('a'), t.at('donut.config.json'));
  loader.clearCache();
  t.assert.equal(loader.loadSync('a').value.a, 2);
});

scenario(
  'a load that outlasts clearCache is not remembered',
  { 'a/': {}, 'donut.config.cjs': 'module.exports = async () => ({ a: 1 })' },
  async (t) => {
    const loader = t.core.createLoader('donut', t.options);
    const pending = loader.load('a');
    t.write({ 'a/donut.config.json': { a: 2 } });
    loader.clearCache();
    t.assert.equal((await pending).value.a, 1);
    t.assert.equal((await loader.load('a')).value.a, 2);
  },
);

scenario(
  'a look-up can start at a file with no extension, or a directory with one',
  { 'a/Makefile': '', 'a/donut.config.json': { a: 1 }, 'a/v1.2/donut.config.json': { a: 2 } },
  async (t) => {
    const loader = t.core.createLoader('donut', t.options);
    t.assert.deepEqual(
      ['a/Makefile', 'a/v1.2'].map((from) => loader.loadSync(from).value.a),
      [1, 2],
    );
  },
);

scenario('it remembers no failure', { 'a/': {} }, async (t) => {
  const loader = t.core.createLoader('donut', t.options);
  const steps = [
    [{}, 'NOT_FOUND'],
    [{ 'donut.config.json': '' }, 'NOT_FOUND'],
    [{ 'donut.config.json': '{' }, 'PARSE'],
    [{ 'donut.config.json': { extends: './typo' } }, 'EXTENDS'],
  ];
  for (const [files, code] of steps) {
    t.write(files);
    await Promise.all([1, 2].map(() => t.fails(() => loader.load('a'), code, /donut\.config/)));
  }
  t.write({ 'donut.config.json': { a: 1 } });
  t.assert.deepEqual((await loader.load('a')).value, { a: 1 });
  await t.fails(() => loader.load(1), 'INVALID', /"from"/);
});

scenario(
  'under cascade, a parent config runs once for all its children',
  {
    'donut.config.cjs': 'module.exports = (runs) => ({ root: true, run: runs.push(1) })',
    'a/donut.config.json': { a: 1 },
    'b/donut.config.json': { b: 2 },
  },
  async (t) => {
    const loader = t.core.createLoader('donut', { ...t.options, cascade: true, context: [] });
    t.assert.deepEqual(
      ['a', 'b', '.'].map((from) => loader.loadSync(from).value),
      [{ run: 1, a: 1 }, { run: 1, b: 2 }, { run: 1 }],
    );
  },
);

test.run();
