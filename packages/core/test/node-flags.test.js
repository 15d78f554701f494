// Configs load as Node's flags and `module.paths` say.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import Module from 'node:module';
import { createProject, link, needs, packageEntry } from '@proloader/devkit';
import { test } from 'uvu';

/** What `body` returns in a new Node. */
function inNode(flags, files, body) {
  const host = `const { load } = require(${JSON.stringify(packageEntry('core'))});
    const value = async () => (await load('donut')).value;
    const write = require('node:fs').writeFileSync;
    (async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`;
  const cwd = createProject({ ...files, 'host.cjs': host }).at();
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, 'host.cjs'], { cwd, encoding: 'utf8' });
  assert.ok(stdout, stderr);
  return JSON.parse(stdout);
}

const BESIDE_NODE = 'return [await value(), require("./donut.config.cjs")]';

test('require follows module.paths, to a package and to a file that is then reloaded', () => {
  const files = {
    'donut.config.cjs': `module.paths.unshift(__dirname + "/lib", __dirname + "/other/node_modules");
      module.exports = { a: require("a"), b: require("b") }`,
    'lib/a.js': 'module.exports = 1',
    'node_modules/b/index.js': 'module.exports = "near"',
    'other/node_modules/b/index.js': 'module.exports = "other"',
  };
  const body = 'const first = await value(); write("lib/a.js", "module.exports = 2"); return [first, await value()]';
  assert.deepEqual(inNode([], files, body), [
    { a: 1, b: 'other' },
    { a: 2, b: 'other' },
  ]);
});

test('require takes no index file that lacks an extension', () => {
  const files = { 'donut.config.cjs': 'exports.a = require("./d")', 'd/index': '', 'd/index.json': '1' };
  assert.deepEqual(inNode([], files, BESIDE_NODE), [{ a: 1 }, { a: 1 }]);
});

test('require honours --no-addons', () => {
  const files = {
    'package.json': { imports: { '#a': { 'node-addons': './native.json', default: './plain.json' } } },
    'native.json': '"native"',
    'plain.json': '"plain"',
    'donut.config.cjs': 'exports.a = require("#a")',
  };
  assert.deepEqual(inNode(['--no-addons'], files, BESIDE_NODE), [{ a: 'plain' }, { a: 'plain' }]);
});

test('require honours --preserve-symlinks', () => {
  needs('symlinks');
  const files = {
    'real/a.cjs': 'module.exports = require("node:path").basename(__dirname)',
    linked: link('real'),
    'donut.config.cjs': 'exports.a = require("./linked/a.cjs")',
  };
  assert.deepEqual(inNode(['--preserve-symlinks'], files, BESIDE_NODE), [{ a: 'linked' }, { a: 'linked' }]);
});

test('a reload that the permission model forbids names its flag, and works with it', () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  const files = {
    'donut.config.mjs': 'export { default } from "./a.mjs"',
    'a.mjs': 'export default { ...process.env }',
  };
  const body = 'await value(); process.env.A = "1"; return value().then(({ A }) => A, ({ message }) => message)';
  const flags = [flag, '--allow-fs-read=*'];
  assert.match(inNode(flags, files, body), Module.registerHooks ? /^1$/ : /donut\.config\.mjs.*\n.*--allow-worker/);
  assert.equal(inNode([...flags, '--allow-worker'], files, body), '1');
});

test.run();
