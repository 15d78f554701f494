import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';
import { watchScenarios } from './watching.js';

const watching = watchScenarios(test);
const scenario = scenarios(test, { plugins: ['json'], modes: ['async'], ownProcess: true });

const reading = (value) => `import fs from 'node:fs';
  const at = (name) => new URL(name, import.meta.url);
  const read = (name) => Number(fs.readFileSync(at(name), 'utf8'));
  export default ${value};`;
const readsFile = { 'a.txt': '1', 'donut.config.mjs': reading('{ a: read("a.txt") }') };

for (const poll of [undefined, 20]) {
  watching(
    `a change to one of files runs the config again${poll ? ', under poll' : ''}`,
    readsFile,
    async (t) => {
      t.write({ 'a.txt': '2' });
      await t.settled(2);
      t.remove('a.txt');
      await t.until(() => t.errors[0]?.code === 'ENOENT');
      t.write({ 'a.txt': '3' });
      await t.settled(3);
    },
    { files: ['a.txt'], poll },
  );
}

watching(
  'a new watcher reads files as they are now',
  readsFile,
  async (t) => {
    await t.watcher.close();
    t.write({ 'a.txt': '2' });
    const second = await t.use('watch').watch('donut', { ...t.options, ...t.data });
    t.assert.equal(second.config.value.a, 2);
    await second.close();
  },
  { files: ['a.txt'] },
);

watching(
  'a directory in files stands for everything below it',
  {
    'data/deep/one.txt': '1',
    'donut.config.mjs': reading(
      `{ a: fs.readdirSync(at('data/deep')).map((name) => read('data/deep/' + name)).join() }`,
    ),
  },
  async (t) => {
    t.write({ 'data/deep/two.txt': '2' });
    await t.settled('1,2');
    t.write({ 'data/deep/two.txt': '3' });
    await t.settled('1,3');
  },
  { prepare: ({ url }) => ({ files: [new URL(url('data'))] }) },
);

watching(
  'a change to one of files that only a closure shows is reported',
  { 'a.txt': '1', 'donut.config.mjs': reading('{ get: ((n) => () => n)(read("a.txt")) }') },
  async (t) => {
    t.write({ 'a.txt': '2' });
    await t.until(() => t.updates[0]?.changes[0].after() === 2);
  },
  { files: ['a.txt'] },
);

watching('reload runs the config again, and resolves once that is reported', readsFile, async (t) => {
  await t.watcher.reload();
  t.write({ 'a.txt': '2' });
  await Promise.all([t.watcher.reload(), t.watcher.reload()]);
  t.assert.deepEqual([t.watcher.config.value.a, t.updates.length], [2, 1]);
});

watching('a reload that fails goes to onError, and the next recovers', readsFile, async (t) => {
  t.remove('a.txt');
  await t.watcher.reload();
  t.assert.deepEqual([t.errors[0].code, t.watcher.config.value.a], ['ENOENT', 1]);
  t.write({ 'a.txt': '2' });
  await t.watcher.reload();
  t.assert.deepEqual([t.recoveries, t.updates.length], [[2], 1]);
});

watching('close ends a reload, and a later one does nothing', readsFile, async (t) => {
  t.write({ 'a.txt': '2' });
  await Promise.all([t.watcher.reload(), t.watcher.close()]);
  await t.watcher.reload();
  t.assert.deepEqual([t.watcher.config.value.a, t.updates], [1, []]);
});

watching('onRecover is called once when a mistake is undone', { 'donut.config.json': { a: 1 } }, async (t) => {
  t.write({ 'donut.config.json': '{"a":' });
  await t.until(() => t.errors.length > 0);
  t.write({ 'donut.config.json': { a: 1 } });
  await t.until(() => t.recoveries.length > 0);
  t.write({ 'donut.config.json': { a: 2 } });
  await t.settled(2);
  t.assert.deepEqual([t.recoveries, t.updates.length], [[1], 1]);
});

scenario('a bad poll, files or onRecover is refused', { 'donut.config.json': {} }, async (t) => {
  const bad = { poll: [0, -1, '100', true, Number.NaN, 2 ** 31], files: ['a.txt', [1], ['']], onRecover: [1] };
  for (const [name, values] of Object.entries(bad)) {
    for (const value of values) {
      const watch = () => t.use('watch').watch('donut', { ...t.options, [name]: value });
      await t.fails(watch, 'INVALID', new RegExp(`^The option "${name}" must be an? `));
    }
  }
});

for (const poll of [undefined, 20]) {
  scenario(
    `a watcher keeps the process alive after its first load, and not during it${poll ? ', under poll' : ''}`,
    { 'donut.config.json': { a: 1 } },
    async (t) => {
      const isKeptAlive = () => process.getActiveResourcesInfo().some((kind) => /Timeout|FSEvent/.test(kind));
      const validate = (value) => (isKeptAlive() ? { issues: [{ message: 'kept alive' }] } : { value });
      const schema = { '~standard': { validate } };
      const watcher = await t.use('watch').watch('donut', { ...t.options, ...t.data, schema });
      t.assert.ok(isKeptAlive());
      await watcher.close();
    },
    { data: { poll } },
  );
}

test.run();
