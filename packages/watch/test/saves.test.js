import { link } from '@proloader/devkit';
import { test } from 'uvu';
import { MS, watchScenarios, withoutSafetyPoll } from './watching.js';

const watching = watchScenarios(test);
// A save that takes any time is still within these waits.
const withEndlessWaits = { stopped: [MS.suspect, MS.empty] };
const config = { 'donut.config.json': { a: 1 } };

watching('saves by rename are seen, one after another', config, async (t) => {
  for (const a of [2, 3, 4]) {
    t.write({ temporary: { a } });
    t.fs.renameSync(t.at('temporary'), t.at('donut.config.json'));
    await t.settled(a);
  }
  t.assert.equal(t.watcher.config.value.a, 4);
});

watching('a save that keeps size and time is seen', config, async (t) => {
  for (const a of [2, 3]) {
    t.write({ temporary: { a } });
    t.fs.utimesSync(t.at('temporary'), 2, 1);
    t.fs.renameSync(t.at('temporary'), t.at('donut.config.json'));
    await t.settled(a);
  }
});

watching(
  'a file that is emptied or deleted on its way to new content gives one update',
  { 'donut.config.json': { a: 0 }, 'p/donut.config.json': { a: 1 } },
  async (t) => {
    for (const [a, interrupt, wait] of [
      [2, t.fs.truncateSync, t.MS.empty],
      [3, t.fs.rmSync, t.MS.suspect],
    ]) {
      interrupt(t.at('p/donut.config.json'));
      await t.until(() => t.pending().includes(wait));
      t.write({ 'p/donut.config.json': { a } });
      await t.settled(a);
    }
    t.assert.deepEqual([t.updates.map(({ a }) => a), t.errors], [[2, 3], []]);
  },
  { cwd: 'p', ...withEndlessWaits },
);

watching(
  'a swapped directory symlink on the way is followed, and so is its new target',
  { 'v1/c.json': { a: 1 }, 'v2/c.json': { a: 2 }, data: link('v1'), 'donut.config.json': link('data/c.json') },
  async (t) => {
    t.write({ next: t.link('v2') });
    t.fs.renameSync(t.at('next'), t.at('data'));
    await t.settled(2);
    t.write({ 'v2/c.json': { a: 3 } });
    await t.settled(3);
  },
);

watching(
  'a project directory that is deleted and made again is watched again',
  { 'p/donut.config.json': { a: 1 } },
  async (t) => {
    t.remove('p');
    await t.until(() => t.errors.length > 0);
    t.assert.equal(t.errors[0].code, 'ERR_PROLOAD_NOT_FOUND');
    for (const a of [2, 3]) {
      t.write({ 'p/donut.config.json': { a } });
      await t.settled(a);
    }
  },
  { cwd: 'p' },
);

watching('a broken save keeps the last good config until it is fixed', config, async (t) => {
  t.write({ 'donut.config.json': '{"a":' });
  await t.until(() => t.errors.length > 0);
  t.assert.deepEqual([t.errors[0].code, t.watcher.config.value], ['ERR_PROLOAD_PARSE', { a: 1 }]);
  t.write({ 'donut.config.json': { a: 2 } });
  await t.settled(2);
});

watching(
  'a write that reaches the file by another name, as through a bind mount, is seen',
  { 'elsewhere/c.json': { a: 1 } },
  async (t) => {
    t.write({ 'elsewhere/c.json': { a: 2 } });
    await t.settled(2);
  },
  {
    needs: 'linux',
    ...withoutSafetyPoll,
    prepare: ({ fs, at }) => fs.linkSync(at('elsewhere/c.json'), at('donut.config.json')),
  },
);

watching('a burst gives one update', config, async (t) => {
  for (let a = 2; a <= 50; a++) t.write({ 'donut.config.json': { a } });
  await t.settled(50);
  await t.idle();
  t.assert.deepEqual(t.updates, [{ a: 50, changes: [{ path: ['a'], before: 1, after: 50 }] }]);
});

watching(
  'a slow reload does not land after a later one',
  { 'donut.config.mjs': 'export default { a: 1 }' },
  async (t) => {
    t.write({
      'donut.config.mjs': 'await new Promise((resolve) => { globalThis.finish = resolve }); export default { a: 2 }',
    });
    await t.until(() => globalThis.finish);
    t.write({ 'donut.config.mjs': 'export default { a: 3 }' });
    await t.settled(3);
    globalThis.finish();
    await t.until(() => globalThis.lastLoaded === 2);
    await t.idle();
    t.assert.deepEqual([t.updates.length, t.watcher.config.value.a], [1, 3]);
  },
  {
    prepare: () => {
      const validate = (value) => {
        globalThis.lastLoaded = value.a;
        return { value };
      };
      return { schema: { '~standard': { validate } } };
    },
  },
);

watching(
  'close cancels a reload that is due',
  config,
  async (t) => {
    t.write({ 'donut.config.json': { a: 2 } });
    await t.until(() => t.pending().includes(t.MS.quiet));
    await t.watcher.close();
    t.assert.deepEqual([t.pending(), t.updates], [[], []]);
  },
  { stopped: [MS.quiet] },
);

const halves = {
  'a required file': {
    files: {
      'p.cjs': 'exports.a = 1; exports.b = 1',
      'donut.config.cjs': 'module.exports = { ...require("./p.cjs") }',
    },
    save: ['p.cjs', 'exports.a = 2;', ' exports.b = 1'],
  },
  'an imported file': {
    files: {
      'p.mjs': 'export const a = 1; export const b = 1',
      'donut.config.mjs': 'import * as p from "./p.mjs"; export default { ...p }',
    },
    save: ['p.mjs', 'export const a = 2;', ' export const b = 1'],
  },
};
for (const [name, { files, save }] of Object.entries(halves)) {
  for (const poll of [undefined, 20]) {
    watching(
      `${name} publishes no value while it is empty or half-written${poll ? ', under poll' : ''}`,
      files,
      async (t) => {
        const [file, first, second] = t.data.save;
        t.write({ [file]: '' });
        await t.until(() => t.pending().includes(t.MS.empty));
        t.fs.appendFileSync(t.at(file), first);
        await t.until(() => t.pending().includes(t.MS.suspect));
        t.fs.appendFileSync(t.at(file), second);
        await t.settled(2);
        t.assert.deepEqual([t.updates, t.errors], [[{ a: 2, changes: [{ path: ['a'], before: 1, after: 2 }] }], []]);
      },
      { save, poll, ...withEndlessWaits },
    );
  }
}

watching('an import that stays empty is reported in the end', halves['a required file'].files, async (t) => {
  t.write({ 'p.cjs': '' });
  await t.settled(undefined);
});

watching('a read that fails as busy is tried again, with no error', config, async (t) => {
  const { readFileSync } = t.fs;
  t.fs.readFileSync = (path, ...rest) => {
    if (path !== t.at('donut.config.json')) return readFileSync(path, ...rest);
    throw Object.assign(new Error('resource busy or locked'), { code: 'EBUSY' });
  };
  t.write({ 'donut.config.json': { a: 2 } });
  await t.until(() => t.timesFired(t.MS.retry) >= 2);
  t.fs.readFileSync = readFileSync;
  await t.settled(2);
  t.assert.deepEqual(t.errors, []);
});

watching(
  'a file that stays busy is reported once, and still tried again',
  config,
  async (t) => {
    const { readFileSync } = t.fs;
    let reads = 0;
    t.fs.readFileSync = (path, ...rest) => {
      if (path !== t.at('donut.config.json')) return readFileSync(path, ...rest);
      reads++;
      throw Object.assign(new Error('resource busy or locked'), { code: 'EBUSY' });
    };
    t.write({ 'donut.config.json': { a: 2 } });
    await t.until(() => t.errors.length > 0);
    const readsBefore = reads;
    await t.until(() => reads > readsBefore + 10);
    t.fs.readFileSync = readFileSync;
    await t.settled(2);
    t.assert.deepEqual([t.errors.map(({ cause }) => cause.code), t.recoveries], [['EBUSY'], [2]]);
  },
  {
    prepare: () => {
      const { setTimeout } = globalThis;
      globalThis.setTimeout = (step, ms) => setTimeout(step, ms / 20);
    },
  },
);

watching(
  'a save that keeps the file locked is seen once it is let go',
  config,
  async (t) => {
    const EXCLUSIVE = 0x10000000;
    const descriptor = t.fs.openSync(t.at('donut.config.json'), EXCLUSIVE | t.fs.constants.O_RDWR);
    t.fs.writeSync(descriptor, '{"a":2}');
    await t.until(() => t.timesFired(t.MS.retry) >= 2);
    t.assert.deepEqual(t.updates, []);
    t.fs.closeSync(descriptor);
    await t.settled(2);
    t.assert.deepEqual(t.errors, []);
  },
  { needs: 'windows' },
);

test.run();
