// What is the host's: packages, `shared`, and the program itself.
import assert from 'node:assert/strict';
import { createProject, link, packageEntry, run, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'typescript'] });
const CONFIG = 'donut.config.mjs';

const library = { 'lib/a.mjs': 'export default class {}', 'lib/b.cjs': 'module.exports = class {}' };
const users = {
  [CONFIG]: 'import a from "./lib/a.mjs"; import b from "./lib/b.cjs"; export default [a, b]',
  'donut.config.cjs': 'module.exports = [require("./lib/a.mjs").default, require("./lib/b.cjs")]',
  'donut.config.ts': 'import a from "./lib/a"; import b from "./lib/b"; export default [a, b]',
};
for (const [name, source] of Object.entries(users)) {
  scenario(
    `shared gives ${name} the host's instances, which do not reload`,
    { ...library, [name]: source },
    async (t) => {
      const own = [(await import(t.url('lib/a.mjs'))).default, t.require('./lib/b.cjs')];
      const isOwn = async (shared) => (await t.value({ shared })).map((value, index) => value === own[index]);
      t.assert.deepEqual(await isOwn(['li']), [false, false]);
      t.assert.deepEqual(await isOwn([new URL(t.url('lib/b.cjs'))]), [false, true]);
      t.write({ 'lib/a.mjs': 'export default 1' });
      t.assert.deepEqual(await isOwn(['lib']), [true, true]);
      t.assert.deepEqual((await t.load({ shared: ['lib'] })).dependencies, [t.at(name)]);
    },
  );
}

scenario(
  'shared may be spelt through a link, and may hold the config',
  { ...library, [CONFIG]: users[CONFIG], linked: link('lib') },
  async (t) => {
    t.assert.equal((await t.value({ shared: ['linked/'] }))[1], t.require('./lib/b.cjs'));
    t.assert.equal(await t.value({ shared: ['.'] }), (await import(t.url(CONFIG))).default);
    await t.fails(() => t.load({ shared: 'lib' }), 'INVALID', /"shared" must be an array/);
  },
);

scenario(
  "shared TypeScript is the host's where Node can run it, and is compiled otherwise",
  {
    'lib/a.mts': 'export default class { a?: number }',
    'lib/e.mts': 'export enum E { A }',
    'donut.config.ts': 'import a from "./lib/a"; import { E } from "./lib/e"; export default [a, E.A]',
  },
  async (t) => {
    process.removeAllListeners('warning');
    t.assert.deepEqual(await t.value({ shared: ['lib'] }), [(await import(t.url('lib/a.mts'))).default, 0]);
  },
  { ownProcess: true, needs: 'type stripping' },
);

/** Whether the config gets the program's instances of its main script and of a file beside that. */
function sharedWithProgram(main, config, start = main) {
  const project = createProject({
    [main]: `exports.load = require(${JSON.stringify(packageEntry('core'))}).loadSync;
      const own = [exports.load, require('./user.cjs')];
      const { value } = exports.load('donut', { filePath: '${config}' });
      console.log(JSON.stringify(value.map((each, index) => each === own[index])));`,
    [main.replace('main.js', 'user.cjs')]: 'module.exports = class {}',
    [config]: `const from = require('node:path').resolve('${main}');
      module.exports = [require(from).load, require(from + '/../user.cjs')]`,
  });
  return JSON.parse(run(project.at(), [process.execPath, start]).stdout);
}

test("the main script's directory is shared, unless the config lies in it", () => {
  assert.deepEqual(sharedWithProgram('src/main.js', 'donut.config.cjs'), [true, true]);
  assert.deepEqual(sharedWithProgram('src/main.js', 'donut.config.cjs', 'src/main'), [true, true]);
  assert.deepEqual(sharedWithProgram('src/main.js', 'src/config/donut.config.cjs'), [true, false]);
  assert.deepEqual(sharedWithProgram('main.js', 'donut.config.cjs'), [true, false]);
});

const counted = (name, start) =>
  `globalThis.${name} = (globalThis.${name} ?? 0) + 1; ${start} { ${name}: globalThis.${name} }`;
scenario(
  'an installed preset and a linked package load once, and a linked preset at each load',
  {
    'node_modules/common/index.js': counted('common', 'module.exports ='),
    'node_modules/esm/index.mjs': counted('esm', 'export default'),
    'packages/preset/index.mjs': counted('preset', 'export default'),
    'packages/dep/index.js': counted('dep', 'module.exports ='),
    'node_modules/preset': link('packages/preset'),
    'node_modules/dep': link('packages/dep'),
    [CONFIG]: 'import dep from "dep"; export default { ...dep, extends: ["common", "esm", "preset"] }',
  },
  async (t) => {
    for (const preset of [1, 2]) t.assert.deepEqual(await t.value(), { common: 1, esm: 1, preset, dep: 1 });
  },
);

scenario(
  'a syntax error in an installed preset has its place',
  { 'node_modules/p/index.mjs': '\nexport default { a: , }', 'donut.config.json': { extends: 'p' } },
  (t) => t.fails(t.load, 'PARSE', /index\.mjs:2:21: Unexpected token/),
);

scenario(
  'a package with top-level await loads, and loadSync names it',
  {
    'node_modules/p/package.json': { exports: './slow.mjs' },
    'node_modules/p/slow.mjs': 'export default { a: await 1 }',
    [CONFIG]: 'export { default } from "p"',
  },
  async (t) => {
    if (t.mode === 'sync') await t.fails(t.load, 'ASYNC', /donut\.config\.mjs synchronously: .*slow\.mjs, which uses/);
    else t.assert.deepEqual(await t.value(), { a: 1 });
  },
);

scenario(
  'a package that chooses what require gives keeps its other exports',
  {
    'node_modules/p/package.json': { exports: './index.mjs' },
    'node_modules/p/index.mjs':
      'const f = () => {}; export const a = 1; export { f as default, f as "module.exports" }',
    [CONFIG]: 'import { a } from "p"; export default { a }',
  },
  async (t) => {
    t.require('p');
    t.assert.deepEqual(await t.value(), { a: 1 });
  },
);

const hooked = {
  'node_modules/p/index.js': 'module.exports = "installed"',
  'node_modules/other/index.js': 'module.exports = "other"',
  'first.mjs': 'globalThis.first = 1',
  'hooks.mjs': `export const resolve = (name, context, next) =>
    name === "virtual" ? { url: "data:text/javascript,export default globalThis.first", shortCircuit: true }
      : next(name === "p" ? "other" : name, context)`,
};
for (const name of [CONFIG, 'donut.config.ts']) {
  scenario(
    `the host's hooks serve the packages of ${name}, in the order of its imports`,
    { ...hooked, [name]: 'import "./first.mjs"; import v from "virtual"; import p from "p"; export default [v, p]' },
    async (t) => {
      const { register, registerHooks } = t.require('node:module');
      if (t.mode === 'sync') t.needs('sync module hooks');
      if (registerHooks) registerHooks(await import(t.url('hooks.mjs')));
      else register(t.url('hooks.mjs'));
      t.assert.deepEqual(await t.value(), [1, 'other']);
    },
    { ownProcess: true },
  );
}

scenario(
  'a sync load gets a package that an async one is importing',
  { 'node_modules/p/index.js': 'exports.a = 1', [CONFIG]: 'import { a } from "p"; export default { a }' },
  async (t) => {
    const pending = t.value();
    for (let tick = 0; tick < 5; tick++) {
      await null;
      t.assert.deepEqual(t.core.loadSync('donut', t.options).value, { a: 1 });
    }
    t.assert.deepEqual(await pending, { a: 1 });
  },
  { modes: ['async'] },
);

test.run();
