import { test } from 'uvu';
import { watchScenarios } from './watching.js';

const watching = watchScenarios(test);

watching(
  'changes lists added, changed and removed keys, with an array as one value',
  { 'donut.config.json': { a: 1, o: { gone: 1, same: [{}], l: [1] } } },
  async (t) => {
    t.write({ 'donut.config.json': { a: 1, o: { same: [{}], l: [1, 2], constructor: { x: 1 } } } });
    await t.settled(1);
    t.assert.deepEqual(t.updates[0].changes, [
      { path: ['o', 'gone'], before: 1, after: undefined },
      { path: ['o', 'l'], before: [1], after: [1, 2] },
      { path: ['o', 'constructor'], before: undefined, after: { x: 1 } },
    ]);
  },
);

const source = `globalThis.runs = (globalThis.runs ?? 0) + 1;
const limit = 1, loop = {};
loop.self = loop;
class Plugin { size = 1 }
export default { a: 1, loop, check: (n) => n < limit, list: [new Plugin()], pattern: /x/, at: new Date(0), set: new Set([1]), nan: NaN };`;

watching(
  'a save that changes only comments calls nothing, whatever the values are',
  { 'donut.config.mjs': source },
  async (t) => {
    t.write({ 'donut.config.mjs': `// why\n${t.read('donut.config.mjs').replace('=> n', '=> /* so */\n n')}` });
    await t.until(() => t.timesFired(t.MS.none) > 0);
    t.assert.deepEqual([globalThis.runs, t.updates], [2, []]);
  },
);

watching(
  'a change inside a function, an instance or a built-in is reported at its key',
  { 'donut.config.mjs': source },
  async (t) => {
    const edits = [
      ['n <', 'n >', 'check'],
      ['size = 1', 'size = 2', 'list'],
      ['/x/', '/y/', 'pattern'],
      ['Date(0)', 'Date(1)', 'at'],
      ['Set([1])', 'Set([2])', 'set'],
    ];
    for (const [index, [before, after, key]] of edits.entries()) {
      t.write({ 'donut.config.mjs': t.read('donut.config.mjs').replace(before, after) });
      await t.until(() => t.updates.length > index);
      t.assert.deepEqual(
        t.updates[index].changes.map(({ path }) => path),
        [[key]],
      );
    }
  },
);

watching('a change that only a closure shows is reported', { 'donut.config.mjs': source }, async (t) => {
  t.write({ 'donut.config.mjs': t.read('donut.config.mjs').replace('limit = 1', 'limit = 9') });
  await t.settled(1);
  t.assert.equal(t.updates[0].changes.find(({ path }) => path[0] === 'check').after(5), true);
});

test.run();
