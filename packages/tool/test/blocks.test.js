import assert from 'node:assert/strict';
import { trace } from '@proloader/core';
import { assertFails, link } from '@proloader/devkit';
import { test } from 'uvu';
import { z } from 'zod';
import { defineTool } from '../dist/index.mjs';
import { toolIn } from './tools.js';

const schema = z.strictObject({ l: z.array(z.string()), indent: z.number(), out: z.string() }).partial();
const lintIn = (files, options) => toolIn(files, { schema, blocks: true, ...options });
const block = (files, name, more) => ({ files, l: [name], ...more });

test('matching blocks lie directly over what holds them, and their presets join its own', async () => {
  const { donut } = lintIn({
    'donut.config.json': {
      extends: './presets/base',
      l: ['config'],
      overrides: [
        block('*.scss', 'scss', { extends: './presets/scss', overrides: [block('src/**', 'nested')] }),
        block('*.css', 'css', { extends: './missing' }),
        block(['lib/**', 'src/**'], 'src', { $env: { ci: { l: ['src in ci'] } } }),
      ],
      $env: { ci: { l: ['ci'], overrides: [block('*', 'all in ci')] } },
    },
    'presets/base.json': { l: ['base'], overrides: [block('src/*', 'base for src')] },
    'presets/scss.json': { l: ['preset'], overrides: [block('a.*', 'preset for a')] },
  });
  const presets = ['base', 'base for src', 'preset', 'preset for a'];
  const own = ['config', 'scss', 'nested', 'src', 'src in ci', 'ci', 'all in ci'];
  assert.deepEqual((await donut.load({ forFile: 'src/a.scss', env: 'ci' })).value, { l: [...presets, ...own] });
  assert.deepEqual(donut.loadSync({ env: 'ci' }).value, { l: ['base', 'config', 'ci'] });
});

const matchedBy = (donut, files, options) =>
  files.filter((forFile) => donut.loadSync({ forFile, ...options }).value.indent);
const configFor = (files) => ({ overrides: [{ files, indent: 4 }] });

test("a glob starts at the config's directory for a file inside it or after ../, and else at the root", () => {
  const files = ['src/a.js', '.config/src/a.js', 'lib/a.js', 'x/src/a.js'];
  const { donut } = lintIn({ '.config/donutrc.json': configFor(['src/**', '../lib/*']) });
  assert.deepEqual(matchedBy(donut, files), files.slice(0, 3));
});

test('under filePath, only a glob that starts with **/ reaches the root', () => {
  const { donut } = lintIn({ 'ci/lint.json': configFor(['src/**', '**/*.ts']) });
  const files = ['ci/src/a.js', 'lib/a.ts', 'src/a.js'];
  assert.deepEqual(matchedBy(donut, files, { filePath: 'ci/lint.json' }), files.slice(0, 2));
});

test('under cascade, the globs of each config start at its own root', () => {
  const files = { '.config/donutrc.json': configFor('shop/src/*'), 'shop/donut.config.json': {} };
  assert.deepEqual(matchedBy(lintIn(files, { cascade: true }).donut, ['shop/src/a.js', 'shop/a.js']), [
    'shop/src/a.js',
  ]);
});

test('a symlink on the way to the config or the file makes no difference, and a cleared loader sees a new one', () => {
  const { donut, write } = lintIn({
    'real/donut.config.json': configFor('src/**'),
    'elsewhere/': {},
    'real/src/own/': {},
    'real/src/linked': link('elsewhere'),
    alias: link('real'),
  });
  const files = ['real', 'alias'].flatMap((top) => [`${top}/src/new/a.js`, `${top}/src/linked/a.js`]);
  for (const filePath of ['real/donut.config.json', 'alias/donut.config.json'])
    assert.deepEqual(matchedBy(donut, [...files, 'alias/a.js', 'elsewhere/a.js'], { filePath }), files);

  const loader = donut.createLoader();
  assert.deepEqual(loader.loadSync('real/short/a.js').value, {});
  write({ 'real/short': link('real/src/own') });
  loader.clearCache();
  assert.deepEqual(loader.loadSync('real/short/a.js').value, { indent: 4 });
});

const globs = [
  ['*.js', ['a.js', 'x/y/a.js', '.a.js', '.x/a.js'], ['a.jsx', 'a.js/b']],
  ['./a.js', ['a.js'], ['x/a.js']],
  ['src/**/*.{js,ts}', ['src/a.ts', 'src/.x/a.js'], ['x/src/a.js']],
  ['vendor/', ['vendor/x/a.js'], ['x/vendor/a.js']],
  [['*.js', '!*.test.js'], ['a.js'], ['a.test.js', 'a.css']],
  ['!*.js', ['a.css'], ['a.js']],
  ['!(a).js', ['b.js'], ['a.js', 'b.css']],
  ['app/[id]/*', ['app/[id]/a.js'], ['app/x/a.js']],
  ['[!_]*.scss', ['a.scss', 'x/!.scss'], ['_a.scss']],
  ['{**/*.{js,ts},docs/**}', ['a.js', 'x/a.ts', 'docs/a.md'], ['a.md']],
  ['src/{**/a,b}.js', ['src/a.js', 'src/x/a.js', 'src/b.js'], ['src/x/b.js']],
  ['app/(shop)/**', ['app/(shop)/a.js'], ['app/shop/a.js']],
  ['**/(..)(..)photo/* (1).js', ['(..)(..)photo/a (1).js'], ['abcdphoto/a 1.js']],
  ['*.(js|ts)', ['a.js', 'a.ts'], ['a.css']],
  ['src/@(a)/+(b).js', ['src/a/bb.js'], ['src/(a)/b.js']],
  ['app/[post-id]/**', ['app/[post-id]/a.js'], ['app/p/a.js']],
  ['app/[...rest]/[[...slug]].tsx', ['app/[...rest]/[[...slug]].tsx'], ['app/[...rest]/s.tsx']],
  ['{app,src/app}/[a-z]/[user-name].*', ['app/[a-z]/[user-name].js', 'src/app/b/[user-name].js'], ['app/b/u.js']],
  ['{{name}}/{a,b}/*', ['{{name}}/a/x', '{{name}}/{a,b}/x'], ['name/a/x']],
  ['[}]*\\}', ['}a}'], ['a}', '}a']],
];
for (const [files, matched, others] of globs) {
  test(`${files} matches ${matched} and not ${others}`, () => {
    const loader = lintIn({ 'donut.config.json': { overrides: [{ files, indent: 4 }] } }).donut.createLoader();
    assert.deepEqual(
      [...matched, ...others].filter((file) => loader.loadSync(file).value.indent),
      matched,
    );
  });
}

test("under cascade, each config's globs start at its own directory, and a directory matches no block", () => {
  const { donut } = lintIn({
    'donut.config.json': { overrides: [block('p/src/*', 'outer')] },
    'p/donut.config.json': { overrides: [block('src/*', 'inner', { excludeFiles: ['b.js'] })] },
    'p/src/deep/': {},
  });
  const loader = donut.createLoader({ cascade: true });
  const lists = ['a.js', 'b.js', 'deep'].map((name) => loader.loadSync(`p/src/${name}`).value.l);
  assert.deepEqual(lists, [['outer', 'inner'], ['outer'], undefined]);
});

test('other names can be chosen, and a block keeps its place for trace, issues and paths', async () => {
  const blocks = { key: 'targets', files: 'include', exclude: 'skip', settings: 'options' };
  const yaml = 'targets:\n  - include: "*.js"\n    skip: b.js\n    extends: ./p\n    options:\n      out: dist\n';
  const files = {
    'donut.config.yaml': `${yaml}  - include: c.js\n    options:\n      indent: x\n`,
    'p.json': { indent: 1 },
  };
  const { donut, failure, at } = lintIn(files, { blocks, pathKeys: ['out'] });
  const config = await donut.load({ forFile: 'x/a.js' });
  assert.deepEqual(config.value, { indent: 1, out: at('dist') });
  const [origin] = trace(structuredClone(config), ['out']);
  assert.deepEqual(
    [origin.block, origin.keyPath],
    [
      ['targets', 0],
      ['targets', 0, 'options', 'out'],
    ],
  );
  assert.deepEqual((await donut.load({ forFile: 'b.js' })).value, {});
  assert.equal((await failure({ forFile: 'c.js' })).issues[0].line, 9);
});

const mistakes = [
  ['overrides: {}', 1, /overrides must be an array/],
  ['overrides:\n  - files: a\n  - x', 3, /overrides\[1\] must be an object/],
  ['overrides:\n  - files: a\n  - indent: 1', 3, /overrides\[1\] has no "files"/],
  ['overrides:\n  - files: []', 2, /has no "files"/],
  ['overrides:\n  - files:\n    - a\n    - 1', 4, /files\[1\] must be a glob/],
  ['overrides:\n  - files: a\n    excludeFiles: "*.{js"', 3, /excludeFiles is not a valid glob/],
  ['overrides:\n  - files: "[a"', 2, /lacks the closing "\]"/],
  ['overrides:\n  - files: "*.js,ts}"', 2, /lacks the opening "\{"/],
  ['overrides:\n  - files: a\n    indent: 1', 3, /Move it under "options"/, { settings: 'options' }],
  ['overrides:\n  - files: a\n    options: 1', 3, /options must be an object/, { settings: 'options' }],
];
for (const [text, line, message, blocks = true] of mistakes) {
  test(`${JSON.stringify(text)} is refused at its line`, async () => {
    const { donut, at } = lintIn({ 'donut.config.yaml': text }, { blocks });
    const error = await assertFails(() => donut.load(), 'INVALID', message);
    assert.deepEqual([error.filePath, error.line], [at('donut.config.yaml'), line]);
  });
}

test('a wrong option, and a block that holds itself, are refused', async () => {
  for (const blocks of ['overrides', { file: 'x' }, { key: 1 }, { key: 'extends' }]) {
    await assertFails(() => defineTool('donut', { blocks }), 'INVALID', /option "blocks"/);
  }
  const { donut } = lintIn({ 'donut.config.cjs': 'exports.overrides = [exports]; exports.files = "*"' });
  await assertFails(() => donut.load({ forFile: 'a.js' }), 'LIMIT', /nested/);
});

test('a loader builds one result for each set of blocks, also for concurrent calls, of which one may fail', async () => {
  const { donut, write } = lintIn({
    'donut.config.json': {
      overrides: [block('*.bad', 'bad', { extends: './gone' }), block('*.scss', 'scss', { extends: './scss' })],
    },
    'scss.json': { overrides: [block('src/**', 'src')] },
  });
  let builds = 0;
  const plugins = [{ name: 'slow', beforeLoad: async () => void builds++ }];
  const loader = donut.createLoader({ plugins });
  const files = ['a.bad', 'b.bad', 'a.js', 'src/b.js', 'a.scss', 'x/b.scss', 'src/a.scss', 'src/x/b.scss'];
  const results = await Promise.all(files.map((file) => loader.load(file).catch((error) => error)));
  assert.deepEqual(
    results.map((result) => results.indexOf(result)),
    [0, 0, 2, 2, 4, 4, 6, 6],
  );
  assert.deepEqual([results[0].code, results[6].value.l], ['ERR_PROLOAD_EXTENDS', ['src', 'scss']]);
  assert.equal(loader.loadSync('c.scss'), results[4]);
  assert.equal(builds, 4);

  write({ 'donut.config.json': { overrides: [block('c.*', 'c')] } });
  await loader.load('c.bad').catch(() => {});
  assert.deepEqual((await loader.load('c.bad')).value, { l: ['c'] });
  loader.clearCache();
  assert.deepEqual((await loader.load('a.scss')).value, {});
});

test("a loader has the tool's variables, errors and secrets", async () => {
  const files = { '.env': 'DONUT_INDENT=3', 'a/.donutrc': 'out: a', 'b/.donutrc': 'out: [hunter2-hunter2]' };
  const strict = z.object({ indent: z.number(), out: z.string({ error: ({ input }) => `not ${input}` }) });
  const { donut, at } = lintIn(files, { schema: strict, secrets: ['out'], variables: { files: ['.env'] } });
  const loader = donut.createLoader();
  assert.deepEqual(
    [loader.loadSync('a/x.js').value, await loader.resolve('a/x.js')],
    [{ indent: 3, out: 'a' }, at('a/.donutrc')],
  );
  for (const method of ['load', 'loadSync']) {
    const error = await assertFails(() => loader[method]('b/x.js'), 'SCHEMA');
    assert.doesNotMatch(error.message, /hunter2/);
    assert.equal(error.issues[0].line, 1);
  }
});

test("watch follows a block's preset for its file", async () => {
  const { donut, write } = lintIn({
    'donut.config.json': { overrides: [{ files: '*.js', extends: './p' }] },
    'p.json': {},
  });
  let onChange;
  const changed = new Promise((resolve) => (onChange = resolve));
  const watcher = await donut.watch({ forFile: 'a.js', onChange });
  write({ 'p.json': { indent: 1 } });
  assert.deepEqual((await changed.finally(watcher.close)).value, { indent: 1 });
});

test.run();
