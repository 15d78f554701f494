import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test);

scenario(
  'use adds a name once, and the plugins of a call win for that call',
  { 'donut.config.x': 'text' },
  async (t) => {
    const giving = (name, from) => ({ name, extensions: ['.x'], parse: (text) => ({ from, text }) });
    t.core.use([giving('one', 'process'), giving('one', 'again')]);
    t.assert.deepEqual(await t.value({ plugins: [giving('two', 'call')] }), { from: 'call', text: 'text' });
    t.assert.equal((await t.value({ plugins: [giving('one', 'same name')] })).from, 'same name');
    t.assert.equal((await t.value()).from, 'process');
    t.core.plugins = [];
    t.assert.equal(await t.value({ mustExist: false }), undefined);
  },
  { ownProcess: true },
);

scenario(
  'register runs before each file, and transform after it, in order',
  { 'p.cjs': 'exports.l = []', 'etc/donut.settings.mjs': 'export const config = { extends: "../p.cjs", l: [] }' },
  async (t) => {
    const registered = [];
    const later = (value) => (t.mode === 'async' ? t.sleep(5, value) : value);
    const plugins = [
      {
        name: 'names',
        fileNames: ['[name].settings'],
        directories: ['etc'],
        register: (file) => later(void registered.push(file)),
      },
      { name: 'named export', transform: (exported) => exported.config },
      { name: 'first', transform: (value) => later({ ...value, l: [...value.l, 1] }) },
      { name: 'second', transform: (value) => ({ ...value, l: [...value.l, 2] }) },
    ];
    t.assert.deepEqual(await t.value({ plugins }), { l: [1, 2, 1, 2] });
    t.assert.deepEqual(registered, [t.at('etc/donut.settings.mjs'), t.at('p.cjs')]);
  },
);

scenario(
  'a file whose plugin only registers is required, and stays fresh',
  {},
  async (t) => {
    const register = () => {
      t.require.extensions['.txt'] = (module, file) =>
        Object.assign(module, { exports: { text: t.fs.readFileSync(file, 'utf8') } });
    };
    for (const text of ['a', 'b']) {
      t.write({ 'donut.config.txt': text });
      t.assert.deepEqual(await t.value({ plugins: [{ name: 'text', extensions: ['txt'], register }] }), { text });
    }
  },
  { ownProcess: true },
);

scenario('what parse throws becomes a parse error with its place', { 'donut.config.x': 'text' }, async (t) => {
  const cause = Object.assign(new Error('no good'), { line: 3, column: 4 });
  const parse = () => {
    throw cause;
  };
  const error = await t.fails(
    () => t.load({ plugins: [{ name: 'x', extensions: ['x'], parse }] }),
    'PARSE',
    /donut\.config\.x:3:4: no good/,
  );
  t.assert.ok(error instanceof t.core.ProloadError);
  t.assert.deepEqual([error.filePath, error.line, error.column], [t.at('donut.config.x'), 3, 4]);
});

scenario(
  'evaluate reports dependencies, and can leave a file to core',
  { 'donut.config.x': 'more.json', 'more.json': { extends: './p.js' }, 'p.js': 'exports.a = 1' },
  async (t) => {
    const evaluate = (text, filePath, host) => {
      if (filePath.endsWith('.js')) return undefined;
      host.addDependency(t.at(text));
      return host.readJson(t.at(text));
    };
    const { value, dependencies } = await t.load({ plugins: [{ name: 'x', extensions: ['x', 'js'], evaluate }] });
    t.assert.deepEqual([value, dependencies], [{ a: 1 }, [t.at('donut.config.x'), t.at('more.json'), t.at('p.js')]]);
  },
);

scenario(
  'evaluate runs JavaScript as one instance with the rest of the load',
  { 'donut.config.x': 'a.mjs', 'a.mjs': 'export { default } from "./p.cjs"', 'p.cjs': 'exports.own = class {}' },
  async (t) => {
    const toConfig = (namespace) => ({ extends: './p.cjs', seen: namespace.default.own });
    function evaluate(text, _filePath, host) {
      const namespace = host.runJavaScript(t.at(text), 'import');
      return host.sync ? toConfig(namespace) : namespace.then(toConfig);
    }
    const { value, dependencies } = await t.load({ plugins: [{ name: 'x', extensions: ['x'], evaluate }] });
    t.assert.deepEqual([value.seen, dependencies], [value.own, ['donut.config.x', 'a.mjs', 'p.cjs'].map(t.at)]);
  },
);

scenario(
  'a compiler serves a config, and what JavaScript imports, and is made once for a run',
  {
    'donut.config.x': 'import a from "./a.mjs"; yields { a }',
    'a.mjs': 'export { default } from "./b.x"',
    'b.x': 'import c from "@c"; yields c',
    'c.json': '1',
  },
  async (t) => {
    let made = 0;
    function compiler() {
      made++;
      return {
        compile: (text) => ({ code: text.replace('yields', 'export default') }),
        resolve: (specifier) => (specifier === '@c' ? { filePath: t.at('c.json'), aliasedBy: [] } : {}),
      };
    }
    const { value, dependencies } = await t.load({ plugins: [{ name: 'x', extensions: ['x'], compiler }] });
    t.assert.deepEqual(
      [value, made, dependencies],
      [{ a: 1 }, 1, ['donut.config.x', 'a.mjs', 'b.x', 'c.json'].map(t.at)],
    );
  },
);

scenario(
  'core alone reads a named JSON file strictly, and names the plugin for other formats',
  {
    'donut.config.json': { a: 1 },
    'c.json': '{\n  "a": 1, // why\n}',
    'd.json': '{\n "a": }',
    'e.json': '[1,',
    'c.yaml': 'a: 1',
  },
  async (t) => {
    t.assert.equal(await t.value({ mustExist: false }), undefined);
    t.assert.deepEqual(await t.value({ filePath: 'donut.config.json' }), { a: 1 });
    await t.fails(() => t.load({ filePath: 'c.json' }), 'PARSE', /c\.json:2:11/, /plugin-json/);
    await t.fails(() => t.load({ filePath: 'd.json' }), 'PARSE', /d\.json:2:7/);
    await t.fails(() => t.load({ filePath: 'e.json' }), 'PARSE', /e\.json:1:4/);
    await t.fails(() => t.load({ filePath: 'c.yaml' }), 'INVALID', /plugin-yaml/);
  },
);

scenario('what is no plugin is refused, with its index', {}, async (t) => {
  const cases = [
    [undefined, /is undefined/],
    [{}, /has no name/],
    [{ default: {} }, /default export/],
    [{ name: 'x', extensions: 'x' }, /"extensions"/],
    [{ name: 'x', parse: 1 }, /"parse"/],
  ];
  for (const [plugin, why] of cases) await t.fails(() => t.load({ plugins: [plugin] }), 'INVALID', /index 0/, why);
  await t.fails(() => t.core.use({ name: 'x' }), 'INVALID', /load\.use takes an array/);
});

scenario(
  'importing the packages loads no parser and adds no hook, and plain JSON needs none',
  { 'donut.config.json': { a: 1 } },
  async (t) => {
    const hooks = { ...t.require.extensions };
    const plugins = ['json', 'yaml', 'toml', 'rc', 'tsm', 'typescript'].map((name) => t.use(`plugin-${name}`));
    for (const name of ['watch', 'edit', 'detect-indent']) t.use(name);
    const libraries = () =>
      Object.keys(t.require.cache).flatMap((file) => /.*node_modules.([^\\/]+)/.exec(file)?.[1] ?? []);
    t.assert.deepEqual(libraries(), []);
    t.assert.deepEqual(await t.value({ plugins }), { a: 1 });
    t.assert.deepEqual([libraries(), { ...t.require.extensions }], [[], hooks]);
  },
  { ownProcess: true },
);

scenario(
  'each lazy file is loaded only by a load that needs it',
  { 'a.json': { a: 1 }, 'b.json': { extends: './a.json' }, 'c.cjs': 'exports.a = 1', 'd.json': '{,}' },
  async (t) => {
    const seen = new Set();
    const loadedBy = async (filePath, schema) => {
      await t.load({ filePath, schema }).catch(() => {});
      const names = Object.keys(t.require.cache).flatMap((file) => /core.dist.([\w-]+)\.cjs$/.exec(file)?.[1] ?? []);
      return names.filter((name) => !seen.has(name) && seen.add(name));
    };
    t.assert.deepEqual(await loadedBy('a.json'), ['index']);
    t.assert.deepEqual(await loadedBy('b.json'), ['layers', 'packages']);
    t.assert.deepEqual(await loadedBy('c.cjs'), ['engine']);
    t.assert.deepEqual(await loadedBy('d.json'), ['mistakes']);
    t.assert.deepEqual(await loadedBy('e.json'), ['not-found']);
    const refusesAll = { '~standard': { validate: () => ({ issues: [{ message: 'No' }] }) } };
    t.assert.deepEqual(await loadedBy('a.json', refusesAll), ['refusal']);
  },
  { ownProcess: true },
);

scenario(
  'addLayers puts layers above the files and below overrides, after beforeLoad has run',
  { 'donut.config.cjs': 'module.exports = { a: globalThis.early, l: [1], c: 1 }', 'more.txt': '2' },
  async (t) => {
    const plugin = {
      name: 'variables',
      beforeLoad: () => void Object.assign(globalThis, { early: 1 }),
      addLayers(lower, host) {
        const filePath = t.at('more.txt');
        host.addDependency(filePath);
        return [{ name: 'MORE', filePath, value: { b: lower.a + 1, l: [Number(host.readText(filePath))], c: 2 } }];
      },
    };
    const config = await t.load({ plugins: [plugin], overrides: { c: 3 } });
    t.assert.deepEqual(config.value, { a: 1, b: 2, l: [2], c: 3 });
    t.assert.deepEqual(t.core.explain(config, ['b']), [
      { kind: 'variable', name: 'MORE', filePath: t.at('more.txt'), value: 2 },
    ]);
    t.assert.ok(config.dependencies.includes(t.at('more.txt')));
    await t.fails(() => t.load({ plugins: [{ name: 'x', addLayers: () => [{}] }] }), 'INVALID', /addLayers hook of x/);
  },
);

test.run();
