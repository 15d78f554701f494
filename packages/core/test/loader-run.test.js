// A loader is one run until it is cleared.
import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['typescript'] });
const logged = (name, rest = '') => `(globalThis.ran ??= []).push("${name}"); ${rest}`;

/** Returns a function that gives an app's value, and one that gives the files which have run since its last call. */
function open(t, options) {
  const loader = t.core.createLoader('donut', { ...t.options, ...options });
  const valueAt = async (app) => (await (t.mode === 'sync' ? loader.loadSync(app) : loader.load(app))).value;
  return { loader, valueAt, ran: () => (globalThis.ran ?? []).splice(0) };
}

const apps = {
  'base.mjs': logged('base', 'export default { base: 1 }'),
  'a/donut.config.mjs': logged('a', 'export { default } from "../base.mjs"'),
  'b/donut.config.cjs': logged('b', 'module.exports = require("../base.mjs").default'),
  'c/donut.config.ts': logged('c', 'export default { extends: "../base.mjs" }'),
};

scenario('a file runs once for sync and async calls, and again after clearCache', apps, async (t) => {
  const { loader, valueAt, ran } = open(t);
  for (let round = 0; round < 2; round++) {
    const values = [await valueAt('a'), loader.loadSync('b').value, (await loader.load('c')).value];
    t.assert.deepEqual([values, ran()], [Array(3).fill({ base: 1 }), ['base', 'a', 'b', 'c']]);
    loader.clearCache();
  }
});

const faults = { throws: 'throw new Error("not yet")', 'does not parse': ',', 'lacks the export': 'export {}' };
for (const [name, fault] of Object.entries(faults)) {
  scenario(
    `a file that ${name} is forgotten with those that import it, and no other`,
    {
      ...apps,
      'a/donut.config.mjs':
        'import base from "../base.mjs"; import mid from "./mid.mjs"; export default { ...base, mid }',
      'a/mid.mjs': logged('mid', 'import leaf from "./leaf.mjs"; export default leaf'),
      'a/leaf.mjs': `${fault}; ${name === 'throws' ? 'export default 0' : ''}`,
    },
    async (t) => {
      const { valueAt, ran } = open(t);
      await t.assert.rejects(valueAt('a'));
      await valueAt('b');
      await t.assert.rejects(valueAt('a'));
      t.write({ 'a/leaf.mjs': 'export default 1' });
      t.assert.deepEqual(await valueAt('a'), { base: 1, mid: 1 });
      t.assert.deepEqual(ran().sort(), ['b', 'base', 'mid']);
    },
  );
}

scenario(
  'a file that failed runs again although it has not changed',
  {
    'donut.config.mjs': 'import a from "./a.cjs"; import b from "./b.mjs"; export default { a, b }',
    'a.cjs': 'module.exports = process.env.A.length',
    'b.mjs': 'export default process.env.B.length',
  },
  async (t) => {
    const { valueAt } = open(t);
    for (const name of ['A', 'B']) {
      await t.assert.rejects(valueAt(), TypeError);
      process.env[name] = 'x';
    }
    t.assert.deepEqual(await valueAt(), { a: 1, b: 1 });
  },
);

scenario(
  'the fix for a value that the schema refuses is seen, also in an import or a tsconfig',
  {
    'donut.config.ts': 'import port from "~port"; export default { port }',
    'tsconfig.json': { compilerOptions: { paths: { '~port': ['./first.ts'] } } },
    'first.ts': 'export default 1',
    'second.ts': 'export default 3',
  },
  async (t) => {
    const validate = (value) => (value.port === 3 ? { value } : { issues: [{ message: `not ${value.port}` }] });
    const { valueAt } = open(t, { schema: { '~standard': { validate } } });
    await t.assert.rejects(valueAt(), /not 1/);
    t.write({ 'first.ts': 'export default 2' });
    await t.assert.rejects(valueAt(), /not 2/);
    t.write({ 'tsconfig.json': t.read('tsconfig.json').replace('first', 'second') });
    t.assert.deepEqual(await valueAt(), { port: 3 });
  },
);

scenario(
  'a sync call and a require finish a file whose async run is waiting for a package',
  {
    ...apps,
    'node_modules/p/index.js': 'module.exports = 1',
    'base.mjs': `import base from "p"; ${logged('base', 'export default { base }')}`,
  },
  async (t) => {
    const { loader, valueAt, ran } = open(t);
    const waiting = valueAt('a');
    t.assert.deepEqual(ran(), []);
    t.assert.deepEqual([loader.loadSync('b').value, loader.loadSync('c').value], [{ base: 1 }, { base: 1 }]);
    t.assert.deepEqual([await waiting, ran()], [{ base: 1 }, ['b', 'base', 'c', 'a']]);
  },
  { modes: ['async'] },
);

scenario(
  'a load under way keeps its instances while a later one sees an edit',
  {
    'n.mjs': 'export default 1',
    'donut.config.mjs': `import n from "./n.mjs"; await globalThis.pause;
      export default [n, (await import("./n.mjs")).default]`,
  },
  async (t) => {
    let resume;
    globalThis.pause = new Promise((resolve) => (resume = resolve));
    const first = t.value();
    t.write({ 'n.mjs': 'export default 2' });
    const second = t.value();
    resume();
    t.assert.deepEqual([await second, await first].flat(), [2, 2, 1, 1]);
  },
  { modes: ['async'] },
);

test.run();
