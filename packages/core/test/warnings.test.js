import { link, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'yaml', 'rc'] });

scenario(
  'each config that lost in the same directory is SHADOWED, under load and resolve',
  {
    'p/donut.config.json': { a: 1 },
    'p/.donutrc': 'a: 2',
    'p/config/donut.config.yaml': 'a: 3',
    'p/package.json': { donut: { a: 4 } },
    'donut.config.json': { a: 5 },
  },
  async (t) => {
    for (const call of [t.load, t.resolve]) {
      const heard = [];
      await call({ cwd: t.at('p'), onWarning: (warning) => heard.push(warning) });
      t.assert.deepEqual(
        heard.map(({ code, filePath }) => [code, filePath]),
        ['p/.donutrc', 'p/config/donut.config.yaml', 'p/package.json'].map((file) => ['SHADOWED', t.at(file)]),
      );
      t.assert.ok(heard.every(({ message }) => message.includes(t.at('p/donut.config.json'))));
    }
  },
);

scenario(
  'a file that the winner extends or is, and a broken package.json, are not SHADOWED',
  {
    'p/donut.config.json': { extends: './donut.config.yaml' },
    'p/donut.config.yaml': 'a: 1',
    'p/.donutrc': link('p/donut.config.json'),
    'p/package.json': '{ "donut": {',
  },
  async (t) => t.assert.deepEqual(await t.value({ cwd: t.at('p'), onWarning: t.assert.fail }), { a: 1 }),
);

scenario(
  'a loader warns once about a file, however many look-ups pass it',
  {
    'r/donut.config.json': {},
    'r/.donutrc': '{}',
    'r/a/donut.config.json': {},
    'r/b/donut.config.json': {},
    'm/donut.confg.json': {},
    'm/a/': {},
  },
  async (t) => {
    const heard = [];
    const onWarning = ({ filePath }) => heard.push(filePath);
    const loader = t.core.createLoader('donut', { ...t.options, cascade: true, mustExist: false, onWarning });
    for (const from of ['r/a', 'r/b', 'r', 'm/a', 'm', 'm/a'])
      await loader[t.mode === 'sync' ? 'loadSync' : 'load'](from);
    t.assert.deepEqual(heard, [t.at('r/.donutrc'), t.at('m/donut.confg.json')]);
  },
);

scenario('a file that looks meant is a NEAR_MISS, and the error names it too', { 'src/': {} }, async (t) => {
  const misses = {
    'donut.confg.json': /name must be donut\.config\.json/,
    'donut.confg.ts': /name must be donut\.config\.ts, and the tool must add @proloader\/plugin-typescript/,
    'dount.config.js': /name must be donut\.config\.js/,
    'donut-config.js': /name must be donut\.config\.js/,
    '.donut.config.js': /name must be donut\.config\.js/,
    'donut.conf.yaml': /name must be donut\.config\.yaml/,
    'donut.json': /name must be donut\.config\.json/,
    '.donut.yml': /name must be donut\.config\.yml/,
    '.donut-rc': /name must be \.donutrc/,
    'config/donut.js': /name must be donut\.config\.js/,
    'donut.config.toml': /must add @proloader\/plugin-toml/,
    'donut.config.jsno': /no plugin reads its extension/,
    'donut.config.json.txt': /no plugin reads its extension/,
  };
  for (const [name, reason] of Object.entries(misses)) {
    t.write({ [name]: '{}' });
    const heard = [];
    const options = { cwd: t.at('src'), stopDir: t.at() };
    await t.load({ ...options, mustExist: false, onWarning: (warning) => heard.push(warning) });
    t.assert.deepEqual(
      heard.map(({ code, filePath }) => [code, filePath]),
      [['NEAR_MISS', t.at(name)]],
    );
    t.assert.match(heard[0].message, reason);
    await t.fails(() => t.load(options), 'NOT_FOUND', reason);
    t.remove(name);
  }
});

scenario("a backup, the tool's own source and another tool's config are no NEAR_MISS", {}, async (t) => {
  const innocent = {
    donut: ['donut.js', 'donut', 'donut.config.js.bak', 'donut.config.example.json', 'donut.config.d.ts', 'donut.md'],
    next: ['nuxt.config.js'],
    vite: ['vitest.config.js'],
    npm: ['.nvmrc'],
  };
  for (const [namespace, names] of Object.entries(innocent)) {
    t.write(Object.fromEntries(names.map((name) => [name, '{}'])));
    const onWarning = ({ message }) => t.assert.fail(message);
    t.assert.equal(t.core.loadSync(namespace, { ...t.options, stopDir: '.', mustExist: false, onWarning }), undefined);
  }
});

scenario(
  'code that exports no config is NO_EXPORT, and a file of comments is not',
  {
    'named.mjs': 'export const config = {}',
    'nothing.cjs': '// ours\nconst config = { port: 80 };',
    'comments.mjs': '/* soon */\n// export default {}',
    'comments.cjs': '"use strict";\n// soon',
    'comments.yaml': '# soon',
  },
  async (t) => {
    const heard = [];
    for (const filePath of t.fs.readdirSync(t.at()).sort()) {
      t.assert.equal(await t.load({ filePath, mustExist: false, onWarning: (one) => heard.push(one) }), undefined);
    }
    t.assert.deepEqual(
      heard.map(({ code, filePath }) => [code, filePath]),
      ['named.mjs', 'nothing.cjs'].map((file) => ['NO_EXPORT', t.at(file)]),
    );
    t.assert.match(heard[0].message, /"export default config"/);
    await t.fails(() => t.load({ filePath: 'nothing.cjs' }), 'NOT_FOUND', /exports nothing/, /module\.exports/);
  },
);

scenario(
  'an optional file that is named but missing is MISSING_FILE, and what the listener throws passes',
  {},
  async (t) => {
    const onWarning = (warning) => {
      throw warning;
    };
    const expected = {
      code: 'MISSING_FILE',
      filePath: t.at('prdo.json'),
      message: /prdo\.json: there is no such file/,
    };
    await t.assert.rejects(t.load({ filePath: 'prdo.json', mustExist: false, onWarning }), expected);
    await t.fails(() => t.load({ filePath: 'prdo.json', onWarning }), 'NOT_FOUND', /no such file/);
  },
);

test.run();
