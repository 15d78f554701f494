import { test } from 'uvu';
import { explorerScenarios } from './support/explorers.js';

const scenario = explorerScenarios(test);

scenario(
  "a missing file and a directory give Node's own errors",
  { 'd.json/': {} },
  async ({ assert, config, thrown }) => {
    const missing = await thrown(() => config('none.json'));
    assert.equal(missing.code, 'ENOENT');
    assert.match(missing.message, /none\.json/);
    assert.equal((await thrown(() => config('d.json'))).code, 'EISDIR');
  },
);

scenario(
  "bad data gives its parser's error, with the file",
  { 'a.json': '{ "a": }', 'a.yaml': 'a: 1\nb: [' },
  async (t) => {
    for (const [file, name, format] of [
      ['a.json', 'JSONError', 'JSON'],
      ['a.yaml', 'YAMLException', 'YAML'],
    ]) {
      const error = await t.thrown(() => t.config(file));
      t.assert.deepEqual(
        [error.name, error.filepath, error.message.split('\n')[0].trim()],
        [name, t.at(file), `${format} Error in ${t.at(file)}:`],
      );
    }
  },
);

scenario(
  'code that does not parse gives a SyntaxError with its line',
  { 'a.cjs': '\nmodule.exports = { a: , }', 'a.ts': '\nexport default { a: , }' },
  async (t) => {
    for (const file of ['a.cjs', 'a.ts']) {
      const error = await t.thrown(() => t.config(file));
      t.assert.deepEqual([error.name, error.filepath, error.line], ['SyntaxError', t.at(file), 2]);
      t.assert.ok(error.message.includes(`${t.at(file)}:2:`), error.message);
    }
  },
);

scenario(
  'what a config throws stays the same value',
  { 'a.cjs': 'throw (globalThis.own = new RangeError("no"))', 'b.cjs': 'throw "text"' },
  async ({ assert, at, config, thrown }) => {
    assert.equal(await thrown(() => config('a.cjs')), globalThis.own);
    assert.equal(globalThis.own.filepath, at('a.cjs'));
    assert.equal(await thrown(() => config('b.cjs')), 'text');
  },
);

scenario(
  "a missing package keeps Node's code",
  { 'a.cjs': 'require("absent")', 'a.ts': 'import "absent"' },
  async ({ assert, config, thrown }) => {
    for (const [file, code] of [
      ['a.cjs', 'MODULE_NOT_FOUND'],
      ['a.ts', 'ERR_MODULE_NOT_FOUND'],
    ]) {
      const error = await thrown(() => config(file));
      assert.equal(error.code, code);
      assert.match(error.message, /absent/);
    }
  },
);

scenario(
  'the sync API refuses top-level await',
  { 'a.ts': 'export default await 1' },
  async ({ assert, config, thrown }) => {
    const { code, message } = await thrown(() => config('a.ts'));
    assert.equal(code, 'ERR_PROLOAD_ASYNC');
    assert.match(message, /^TypeScript Error in .*a\.ts:\nCannot load .*top-level await/);
  },
  { modes: ['sync'] },
);

scenario('a file over the size limit is refused', { 'a.json': '' }, async ({ config, fails, fs }) => {
  fs.truncateSync('a.json', 2 ** 25 + 1);
  await fails(() => config('a.json'), 'LIMIT', /a\.json.*32 MiB/);
});

scenario(
  'a file or a place with no loader names the loader to set',
  { 'a.ini': 'a=1' },
  async ({ assert, config, create, thrown }) => {
    assert.match(
      (await thrown(() => config('a.ini'))).message,
      /^No loader specified for extension "\.ini"\.\n.*a\.ini.*loaders\["\.ini"\]/,
    );
    assert.throws(() => create({ searchPlaces: ['a.ini'] }), /Missing loader for extension "a\.ini"\.\n.*is not set/);
    assert.throws(
      () => create({ loaders: { noExt: 'yaml' } }),
      /loaders\["noExt"\], which is not a function but of type string/,
    );
  },
);

scenario('a strategy that is unknown, or ignores stopDir, is refused', {}, ({ assert, create }) => {
  assert.throws(() => create({ searchStrategy: 'up' }), /There is no searchStrategy "up"/);
  assert.throws(
    () => create({ searchStrategy: 'project', stopDir: '.' }),
    /stopDir has no meaning with searchStrategy "project"/,
  );
});

scenario(
  'a wrong $import names its file',
  {
    'self.yml': '$import: self.yml',
    'a.yml': '$import: b.yml',
    'b.yml': '$import: a.yml',
    'number.yml': '$import: [1]',
  },
  async ({ assert, config, thrown }) => {
    const messageOf = async (file) => (await thrown(() => config(file))).message;
    assert.match(await messageOf('self.yml'), /^Self-import detected: .*self\.yml/);
    assert.match(
      await messageOf('a.yml'),
      /^Circular import detected: .*a\.yml -> .*b\.yml -> .*a\.yml\.\nRemove .*b\.yml/,
    );
    assert.match(await messageOf('number.yml'), /number\.yml holds a value of type number/);
  },
);

scenario('a wrong option in the meta config names the file and the option', {}, ({ assert, create, write }) => {
  for (const [name, value] of Object.entries({ loaders: {}, searchStrategy: 'global', searchPlaces: 'a.yml' })) {
    write({ '.config/config.json': { cosmiconfig: { [name]: value } } });
    assert.throws(create, new RegExp(`Cannot use .*config\\.json: .*${name}`));
  }
});

test.run();
