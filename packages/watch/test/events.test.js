import { test } from 'uvu';
import { counted, watchScenarios, withoutSafetyPoll } from './watching.js';

/** Adds `emit(directory, kind, name)`, which sends an event as the system would. */
const watching = watchScenarios(test, {
  ...withoutSafetyPoll,
  prepare: ({ fs }) => {
    const { watch } = fs;
    const listeners = new Map();
    fs.watch = (path, options, listener) => {
      listeners.set(path, listener);
      return watch(path, options, listener);
    };
    globalThis.emit = (path, ...event) => listeners.get(path)(...event);
  },
});

watching(
  'steady events on a parent directory run nothing, and do not hold up a change',
  { 'p/donut.config.cjs': counted(1) },
  async (t) => {
    const noise = setInterval(() => {
      for (const kind of ['change', 'rename']) for (const name of ['p', null]) globalThis.emit(t.at(), kind, name);
      globalThis.emit(t.at('p'), 'change', 'donut.config.cjs');
    }, 10);
    await t.until(() => t.timesFired(t.MS.recheck) >= 3);
    t.assert.equal(globalThis.runs, 1);
    t.write({ 'p/donut.config.cjs': 'exports.a = 2' });
    await t.settled(2);
    clearInterval(noise);
  },
  { cwd: 'p' },
);

watching(
  'under accept, steady new files do not hold up a change',
  { 'mine.json': { a: 1 } },
  async (t) => {
    let count = 0;
    const noise = setInterval(() => t.write({ [`noise-${count++}`]: '' }), 10);
    await t.until(() => t.timesFired(t.MS.quiet) > 0);
    t.write({ 'mine.json': { a: 2 } });
    await t.settled(2);
    clearInterval(noise);
  },
  { prepare: () => ({ accept: (name) => name === 'mine.json' }) },
);

watching(
  'an empty directory that is replaced at once is still watched',
  { 'donut.config.json': { a: 1 }, 'p/': {} },
  async (t) => {
    t.remove('p');
    t.write({ 'p/': {} });
    await t.until(() => t.timesFired(t.MS.recheck) > 0);
    await t.idle();
    t.write({ 'p/donut.config.json': { a: 2 } });
    await t.settled(2);
  },
  { cwd: 'p', needs: 'posix' },
);

watching(
  'an event that spells the name in another case and Unicode form counts',
  { 'caf\u00e9.json': { a: 1 } },
  async (t) => {
    t.write({ 'caf\u00e9.json': { a: 22 } });
    globalThis.send('change', 'CAFE\u0301.json');
    await t.settled(22);
  },
  {
    filePath: 'caf\u00e9.json',
    prepare: ({ fs, at }) => {
      fs.watch = (path, _options, listener) => {
        if (path === at()) globalThis.send = listener;
        return { on() {}, close() {} };
      };
    },
  },
);

watching(
  'a save is seen although another watcher has filled the queue of events',
  { 'donut.config.json': { a: 1 }, 'logs/a': '', 'logs/b': '' },
  async (t) => {
    const names = new Set();
    const others = ['logs', '.'].map((path) => t.fs.watch(t.at(path), {}, (_, name) => names.add(name)));
    // The system joins an event with the last one only if they are alike.
    const logs = ['logs/a', 'logs/b'].map((path) => t.fs.openSync(t.at(path), 'a'));
    const capacity = Number(t.fs.readFileSync('/proc/sys/fs/inotify/max_queued_events', 'utf8'));
    for (let count = 0; count <= capacity; count++) t.fs.writeSync(logs[count % 2], 'x');
    t.write({ 'donut.config.json': { a: 2 } });
    await t.settled(2);
    t.assert.deepEqual([...names], ['a', 'b'], 'The event of the save was not dropped.');
    for (const other of others) other.close();
  },
  { needs: 'linux', stopped: [] },
);

test.run();
