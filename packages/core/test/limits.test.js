import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'yaml', 'toml', 'rc'] });

scenario('data may have 4 MiB, in every format, and not a byte more', {}, async (t) => {
  const formats = {
    'a.json': '{"a":"#"}',
    'a.yaml': 'a: "#"',
    'a.toml': 'a = "#"',
    'package.json': '{"donut":{"a":"#"}}',
  };
  for (const [filePath, text] of Object.entries(formats)) {
    const length = 4 * 2 ** 20 - text.length + 1;
    t.write({ [filePath]: text.replace('#', 'x'.repeat(length)) });
    t.assert.equal((await t.value({ filePath })).a.length, length);
    t.fs.appendFileSync(t.at(filePath), '\n');
    await t.fails(() => t.load({ filePath }), 'LIMIT', /it is over the limit of 4 MiB/);
  }
});

scenario('code, and the JSON that it imports, may have 32 MiB', {}, async (t) => {
  t.write({ 'donut.config.cjs': 'module.exports = require("./a.json");', 'a.json': { a: 'x'.repeat(5 * 2 ** 20) } });
  t.assert.equal((await t.value()).a.length, 5 * 2 ** 20);
  t.fs.truncateSync(t.at('donut.config.cjs'), 32 * 2 ** 20 + 1);
  await t.fails(t.load, 'LIMIT', /donut\.config\.cjs: it is over the limit of 32 MiB/);
});

scenario(
  'a named pipe is refused, as a config, a preset or a manifest',
  { 'p/donut.config.json': { extends: '../pipe.js' }, 'm/': {} },
  async (t) => {
    t.needs('named pipes');
    t.require('node:child_process').execFileSync('mkfifo', [
      t.at('donut.config.js'),
      t.at('pipe.js'),
      t.at('m/package.json'),
    ]);
    for (const cwd of ['.', 'p', 'm']) await t.fails(() => t.load({ cwd: t.at(cwd) }), 'LIMIT', /not a regular file/);
  },
);

scenario('data may be nested 100 deep and no more, in every format', {}, async (t) => {
  const formats = {
    'a.json': (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`,
    'a.jsonc': (depth) => `/* [ */${'{a:'.repeat(depth)}"]"${'}'.repeat(depth)}`,
    'a.yaml': (depth) => `${'['.repeat(depth)}1${']'.repeat(depth)}`,
    'a.toml': (depth) => `a = ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}`,
    'b.toml': (depth) => `${'a.'.repeat(depth - 1)}a = 1`,
  };
  for (const [filePath, nested] of Object.entries(formats)) {
    t.write({ [filePath]: nested(100) });
    t.assert.equal(typeof (await t.value({ filePath })), 'object');
    for (const depth of [101, 50_000]) {
      t.write({ [filePath]: nested(depth) });
      await t.fails(() => t.load({ filePath }), 'LIMIT', /nested over 100 deep/);
    }
  }
});

scenario('brackets in the strings and comments of a large file are no nesting', {}, async (t) => {
  const brackets = '['.repeat(80_000);
  t.write({ 'donut.config.jsonc': `// ${brackets}\n{ /* ${brackets} */ "a": "\\"${brackets}" }` });
  t.assert.equal((await t.value()).a.length, 80_001);
});

scenario('aliases may not multiply, nest or loop past the limits', {}, async (t) => {
  const chain = (length, link) =>
    `k0: &k0 {x: 1}\n${Array.from({ length }, (_, i) => `k${i + 1}: &k${i + 1} ${link(`*k${i}`, i)}\n`).join('')}`;
  const cases = [
    [chain(40, (alias) => `[${alias}, ${alias}]`), /aliases add over 1,000,000/],
    [chain(1500, (alias, index) => `{<<: ${alias}, k${index}: 1}`), /aliases add over 1,000,000/],
    [chain(120, (alias) => `[${alias}]`), /nested over 100/],
    ['a: &a {b: *a}', /nested over 100/],
  ];
  for (const [text, reason] of cases) {
    t.write({ 'donut.config.yaml': text });
    await t.fails(t.load, 'LIMIT', reason);
  }
  t.write({ 'donut.config.yaml': chain(15, (alias) => `[${alias}, ${alias}]`) });
  t.assert.equal((await t.value()).k15.length, 2);
});

scenario('presets may be nested 100 deep and no more', {}, async (t) => {
  t.write(
    Object.fromEntries(
      Array.from({ length: 102 }, (_, i) => [`${i}.json`, i < 101 ? { extends: `./${i + 1}` } : { a: 1 }]),
    ),
  );
  t.assert.deepEqual(await t.value({ filePath: '1.json' }), { a: 1 });
  await t.fails(() => t.load({ filePath: '0.json' }), 'LIMIT', /0\.json: its presets are nested over 100 deep/);
});

test.run();
