import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['tsm'] });
const esm = { 'package.json': { type: 'module' } };

test('these tests run with the esbuild that tsm asks for', () => {
  const besideTsm = createRequire(createRequire(import.meta.url).resolve('tsm'));
  const minorOf = (version) => /\d+\.\d+/.exec(version)[0];
  const wanted = besideTsm('./package.json').dependencies.esbuild;
  assert.equal(minorOf(besideTsm('esbuild/package.json').version), minorOf(wanted));
});

for (const extension of ['ts', 'tsx', 'cts', 'mts']) {
  const config = 'import a, { B } from "./x.js"; export default { a, b: B.One, c: 1, c: 2 } satisfies object';
  scenario(
    `.${extension} loads with its imports, and prints nothing`,
    { ...esm, 'x.ts': 'export default 1 as number; export enum B { One = 1 }', [`donut.config.${extension}`]: config },
    async (t) => {
      t.assert.deepEqual(await t.value(), { a: 1, b: 1, c: 2 });
    },
  );
}

scenario(
  'tsm is loaded only for TypeScript, and JavaScript loads as before',
  {
    ...esm,
    'p.js': 'export default { p: import.meta.dirname }',
    'q.mjs': 'export default { q: import.meta.dirname }',
    'c.ts': 'export default { extends: ["./p.js", "./q.mjs"] }',
  },
  async (t) => {
    const [hooks, args] = [{ ...t.require.extensions }, [...process.argv]];
    await t.load({ filePath: 'p.js' });
    t.assert.deepEqual({ ...t.require.extensions }, hooks);
    t.assert.deepEqual(await t.value({ filePath: 'c.ts' }), { p: t.at(), q: t.at() });
    t.assert.deepEqual(
      [t.require.extensions['.js'], t.require.extensions['.mjs'], process.argv],
      [hooks['.js'], hooks['.mjs'], args],
    );
  },
  { ownProcess: true },
);

scenario(
  'an edit of an imported file is seen',
  { 'donut.config.ts': 'import { a } from "./x"; export default { a }' },
  async (t) => {
    for (const a of [1, 2]) {
      t.write({ 'x.ts': `export const a: number = ${a}` });
      const { value, dependencies } = await t.load();
      t.assert.deepEqual([value, dependencies], [{ a }, [t.at('donut.config.ts'), t.at('x.ts')]]);
    }
  },
);

scenario(
  'what tsm cannot run names the place and plugin-typescript',
  {
    'a.ts': '\nexport default { a: await 1 }',
    'b.ts': 'import a from "./a.json" with { type: "json" }; export default { a }',
    'c.ts': 'export default <const T,>(a: T) => ({ a })',
    'd.ts': 'export default { é: , }',
    'e.ts': 'export default { a: "import.meta" }',
  },
  async (t) => {
    await t.fails(
      () => t.load({ filePath: 'a.ts' }),
      'INVALID',
      /a\.ts:2:21: .*no top-level await/,
      /plugin-typescript/,
    );
    await t.fails(() => t.load({ filePath: 'b.ts' }), 'PARSE', /b\.ts:1:26: .*import attributes/, /plugin-typescript/);
    await t.fails(() => t.load({ filePath: 'c.ts' }), 'PARSE', /c\.ts:1:\d+: /, /too new for tsm.*plugin-typescript/);
    await t.fails(() => t.load({ filePath: 'd.ts' }), 'PARSE', /d\.ts:1:21: Unexpected/);
    t.assert.deepEqual(await t.value({ filePath: 'e.ts' }), { a: 'import.meta' });
  },
);

scenario(
  'import.meta belongs to its own file, and has no env',
  {
    'donut.config.ts': 'import lib from "./l #/m"; export default { ...lib, mode: import.meta.env?.MODE ?? "none" }',
    'l #/m.ts': `const module = 1, import_meta = {};
      const { url, dirname, filename, resolve } = import.meta;
      export default { url, dirname, filename, resolved: ['./new.txt', 'fs', 'p'].map(resolve), own: [module, import_meta] }`,
    'node_modules/p/index.js': '',
  },
  async (t) => {
    t.assert.deepEqual(await t.value(), {
      url: t.url('l #/m.ts'),
      dirname: t.at('l #'),
      filename: t.at('l #/m.ts'),
      resolved: [t.url('l #/new.txt'), 'node:fs', t.url('node_modules/p/index.js')],
      own: [1, {}],
      mode: 'none',
    });
  },
);

scenario(
  'an imported JSX file has its import.meta too',
  { 'donut.config.ts': 'import a from "./a.jsx"; export default { a }', 'a.jsx': 'export default import.meta.dirname' },
  async (t) => t.assert.deepEqual(await t.value(), { a: t.at() }),
);

scenario(
  'tsm stays unloaded where the plugins of a call give TypeScript to another',
  { 'donut.config.ts': 'export default { a: import.meta.dirname }' },
  async (t) => {
    t.core.use(t.options.plugins);
    t.assert.deepEqual(await t.value({ plugins: [t.use('plugin-typescript')] }), { a: t.at() });
    t.assert.equal(t.require.extensions['.tsx'], undefined);
  },
  { ownProcess: true },
);

test.run();
