// What src/base/node-internals.ts relies on. A failure here names the part of Node that has moved.
import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { modes: ['sync'] });

scenario('a new Module loads through _extensions and _compile, outside _cache', { 'a.cjs': 'exports.a = 1' }, (t) => {
  const Module = t.require('node:module');
  const module = new Module(t.at('a.cjs'));
  const compile = module._compile;
  module._compile = (source, ...rest) => compile.call(module, source.replace('1', '2'), ...rest);
  module.load(t.at('a.cjs'));
  t.assert.deepEqual(module.exports, { a: 2 });
  t.assert.equal(Module._cache, t.require.cache);
  t.assert.equal(Module._cache[t.at('a.cjs')], undefined);
  t.assert.ok('.js' in Module._extensions && Array.isArray(Module.globalPaths));
});

scenario('a new Module resolves and requires from its filename and paths', { 'lib/a.js': 'exports.a = 1' }, (t) => {
  const Module = t.require('node:module');
  const parent = Object.assign(new Module(t.at('b.js')), { filename: t.at('b.js'), paths: [t.at('lib')] });
  t.assert.equal(Module._resolveFilename('a', parent), t.at('lib/a.js'));
  t.assert.deepEqual(parent.require('a'), { a: 1 });
});

scenario('_compile runs an ES module that has no file', {}, (t) => {
  const module = new (t.require('node:module'))(t.at('none.mjs'));
  module._compile('export const a = 1', t.at('none.mjs'), 'module');
  t.assert.equal(module.exports.a, 1);
});

scenario(
  'imported CommonJS is in _cache, and _compile gives import() its file',
  { 'd/node_modules/p/index.js': 'module.exports = {}' },
  async (t) => {
    const Module = t.require('node:module');
    const module = new Module(t.at('d/a.mjs'));
    module._compile('module.exports = import("p")', t.at('d/a.mjs'));
    t.assert.equal((await module.exports).default, Module._cache[t.at('d/node_modules/p/index.js')].exports);
    t.assert.equal(Module._nodeModulePaths(t.at('d'))[0], t.at('d/node_modules'));
  },
);

scenario("an ES module's syntax error gains its place when it leaves a vm script", { 'a.mjs': '\n ,' }, async (t) => {
  const error = await import(t.url('a.mjs')).catch((thrown) => thrown);
  t.assert.throws(() => t.require('node:vm').runInNewContext('throw error', { error }));
  t.assert.match(error.stack, /^file:.*a\.mjs:2\n ,\n \^/);
});

test.run();
