import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['typescript'] });
const chain = {
  'donut.config.ts': 'import { a } from "./mid"; import "p"; export default { a }',
  'mid.ts': 'export * from "./leaf.js"',
  'node_modules/p/index.js': '',
};

scenario('an edit two imports down is seen, with the same size and time, and after a failure', chain, async (t) => {
  for (const text of ['1', '2', ',', '1']) {
    t.write({ 'leaf.js': `export const a = ${text}` });
    t.fs.utimesSync(t.at('leaf.js'), 1, 1);
    if (text === ',') await t.fails(t.load, 'PARSE', /leaf\.js:1:18/);
    else t.assert.equal((await t.value()).a, Number(text));
  }
  t.assert.deepEqual(
    (await t.load()).dependencies,
    ['donut.config.ts', 'mid.ts', 'leaf.js'].map((file) => t.at(file)),
  );
});

scenario(
  'an edit of paths is seen, and the tsconfigs are dependencies',
  {
    'donut.config.ts': 'export { default } from "x"',
    'tsconfig.json': { extends: './base.json' },
    '1.ts': 'export default [1]',
    '2.ts': 'export default [2]',
  },
  async (t) => {
    for (const number of [1, 2]) {
      t.write({ 'base.json': { compilerOptions: { paths: { x: [`./${number}.ts`] } } } });
      const { value, dependencies } = await t.load();
      t.assert.deepEqual(
        [value, dependencies],
        [[number], ['donut.config.ts', 'tsconfig.json', 'base.json', `${number}.ts`].map((file) => t.at(file))],
      );
    }
  },
);

scenario(
  'parallel loads leave no file, hook or global behind',
  { ...chain, 'leaf.js': 'export const a = await 1' },
  async (t) => {
    const state = () => [
      t.fs.readdirSync(t.at(), { recursive: true }),
      { ...t.require.extensions },
      Error.prepareStackTrace,
      process.sourceMapsEnabled,
      process.emitWarning,
    ];
    const before = state();
    t.assert.deepEqual(await Promise.all([t.value(), t.value(), t.value()]), [{ a: 1 }, { a: 1 }, { a: 1 }]);
    t.assert.deepEqual(state(), before);
  },
  { ownProcess: true, modes: ['async'] },
);

test.run();
