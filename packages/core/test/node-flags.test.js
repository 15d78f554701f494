// Configs load as Node's flags and `module.paths` say.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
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

const IMPORTING = {
  'donut.config.mjs': 'export { default } from "./a.mjs"',
  'a.mjs': 'export default { ...process.env }',
};
const RELOAD = 'await value(); process.env.A = "1"; return (await value()).A';

test('a reload works under the permission model', () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  assert.equal(inNode([flag, '--allow-fs-read=*'], IMPORTING, RELOAD), '1');
});

test('ES modules load under --jitless, which has no WebAssembly', () => {
  assert.equal(inNode(['--jitless'], IMPORTING, RELOAD), '1');
});

test('--conditions choose the build of a package, and the target of an #import', () => {
  const files = {
    'package.json': { imports: { '#a': { dev: './dev.mjs', default: './none.mjs' } } },
    'dev.mjs': 'export default "dev"',
    'node_modules/p/package.json': { exports: { dev: './dev.mjs', default: './none.mjs' } },
    'node_modules/p/dev.mjs': 'export default "dev"',
    'donut.config.mjs': 'import a from "#a"; import p from "p"; export default [a, p]',
  };
  assert.deepEqual(
    inNode(['--conditions=dev'], files, 'return [load.loadSync("donut").value, await value()].flat()'),
    Array(4).fill('dev'),
  );
});

test('only code with imports or exports loads the lexer', () => {
  const files = { 'a.json': {}, 'a.cjs': 'exports.a = 1', 'a.mjs': 'export default {}' };
  const body = `const seen = [];
    for (const filePath of ['a.json', 'a.cjs', 'a.mjs']) {
      await load('donut', { filePath });
      seen.push(Object.keys(require.cache).some((file) => file.includes('es-module-lexer')));
    }
    return seen`;
  assert.deepEqual(inNode([], files, body), [false, false, true]);
});

test.run();
