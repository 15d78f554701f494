import { link } from '@proloader/devkit';
import { test } from 'uvu';
import { counted, watchScenarios, withoutSafetyPoll } from './watching.js';

const config = { 'donut.config.json': { a: 1 } };
const polling = watchScenarios(test, {
  poll: 20,
  prepare: (t) => {
    t.fs.watch = () => t.assert.fail('Events were asked for.');
  },
});

polling(
  'polling sees an edit, a nearer config and its removal',
  { ...config, 'p/': {} },
  async (t) => {
    t.write({ 'donut.config.json': { a: 2 } });
    await t.settled(2);
    t.write({ 'p/config/donut.config.json': { a: 3 } });
    await t.settled(3);
    t.remove('p');
    await t.settled(2);
    t.assert.deepEqual([t.updates.length, t.errors], [3, []]);
  },
  { cwd: 'p' },
);

polling(
  'polling sees a swapped symlink',
  { 'v1/c.json': { a: 1 }, 'v2/c.json': { a: 2 }, data: link('v1'), 'donut.config.json': link('data/c.json') },
  async (t) => {
    t.fs.unlinkSync(t.at('data'));
    t.write({ data: t.link('v2') });
    await t.settled(2);
  },
);

polling(
  'polling sees a new file that only accept knows',
  config,
  async (t) => {
    t.write({ 'mine.json': { a: 2 } });
    await t.settled(2);
  },
  { prepare: () => ({ accept: (name) => name === 'mine.json' }) },
);

polling(
  'polling sees a save that a coarse clock hides',
  config,
  async (t) => {
    t.write({ 'donut.config.json': { a: 2 } });
    await t.settled(2);
  },
  {
    prepare: ({ fs }) => {
      const { lstatSync } = fs;
      const withoutTimes = (stats) => stats && Object.assign(stats, { mtimeMs: 0, ctimeMs: 0 });
      fs.lstatSync = (...args) => withoutTimes(lstatSync(...args));
    },
  },
);

polling('polling runs nothing while nothing changes', { 'donut.config.cjs': counted(1) }, async (t) => {
  t.write({ 'notes.txt': '' });
  await t.until(() => t.timesFired(t.data.poll) >= 10);
  t.assert.deepEqual([globalThis.runs, t.pending()], [1, []]);
});

const watching = watchScenarios(test, withoutSafetyPoll);

for (const code of ['ENOSPC', 'EMFILE']) {
  watching(
    `polling starts by itself, with no error, where watching fails with ${code}`,
    config,
    async (t) => {
      t.write({ 'donut.config.json': { a: 2 } });
      await t.settled(2);
      t.assert.deepEqual(t.errors, []);
    },
    {
      code,
      prepare: ({ fs, data }) => {
        fs.watch = () => {
          throw Object.assign(new Error('no watcher'), { code: data.code });
        };
      },
    },
  );
}

watching(
  'a directory that cannot be listed is polled',
  { ...config, 'p/': {} },
  async (t) => {
    t.write({ 'p/donut.config.json': { a: 2 } });
    await t.settled(2);
    t.fs.chmodSync(t.at('p'), 0o700);
  },
  {
    cwd: 'p',
    needs: 'permissions',
    prepare: ({ fs, at, use }) => {
      use('watch');
      // Root may list anything.
      if (process.getuid() === 0) {
        fs.chownSync(at('p'), 65534, 65534);
        process.seteuid(65534);
      }
      fs.chmodSync(at('p'), 0o300);
    },
  },
);

watching(
  'a change that sends no event is seen, also one to a directory in files',
  { 'p/data/': {}, 'donut.config.json': { a: 1 } },
  async (t) => {
    t.write({ 'donut.config.json': { a: 2 } });
    await t.settled(2);
    t.write({ 'p/donut.config.cjs': 'exports.a = require("fs").readdirSync(__dirname + "/data").length' });
    await t.settled(0);
    t.write({ 'p/data/new.txt': '' });
    await t.settled(1);
  },
  {
    cwd: 'p',
    files: ['data'],
    stopped: [],
    prepare: ({ fs }) => {
      fs.watch = () => ({ on() {}, close() {} });
    },
  },
);

test.run();
