// Each load runs its local files anew.
import { link, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test);
const leaf = 'export const a = $';
const CONFIG = 'donut.config.mjs';
const reexport = (from) => `import { a } from "${from}"; export default { a }`;

const edits = {
  'two imports down': ['x.mjs', leaf, { [CONFIG]: reexport('./mid.mjs'), 'mid.mjs': 'export * from "./x.mjs"' }],
  'a #import': ['x.mjs', leaf, { [CONFIG]: reexport('#x'), 'package.json': { imports: { '#x': './x.mjs' } } }],
  'the own package': [
    'x.mjs',
    leaf,
    { [CONFIG]: reexport('app'), 'package.json': { name: 'app', exports: './x.mjs' } },
  ],
  'an import with a query': ['x y.mjs', leaf, { [CONFIG]: reexport('./x%20y.mjs?v=1') }],
  JSON: ['x.json', '{"a":$}', { [CONFIG]: 'export { default } from "./x.json" with { type: "json" }' }],
  'imported CommonJS': ['x.cjs', 'exports.a = $', { [CONFIG]: reexport('./x.cjs') }],
  'what imported CommonJS requires': [
    'x.json',
    '$',
    { [CONFIG]: reexport('./mid.cjs'), 'mid.cjs': 'exports.a = require("./x")' },
  ],
  'what imported CommonJS exports again': [
    'x.cjs',
    'exports.a = $',
    { [CONFIG]: reexport('./mid.cjs'), 'mid.cjs': 'module.exports = require("./x.cjs")' },
  ],
  'an import in a package with no type': ['x.js', leaf, { 'package.json': {}, 'donut.config.js': reexport('./x.js') }],
  'an import of a required ES module': [
    'x.mjs',
    leaf,
    { 'donut.config.cjs': 'module.exports = { ...require("./mid.mjs") }', 'mid.mjs': 'export * from "./x.mjs"' },
  ],
  'an import behind text that only looks like code': [
    'x.mjs',
    leaf,
    {
      [CONFIG]: `const quote = /["'\`/]/, half = 4 / 2, text = \`\${{ a: '\`' }.a} from "./no.mjs"\`; // it's "/*"
        if (half) /'/.test(text); import { a } /* from "./no.mjs" */ from
        './x.mjs'; export default { a }`,
      'no.mjs': '',
    },
  ],
};
for (const [name, [file, template, files]] of Object.entries(edits)) {
  scenario(`an edit of ${name} is seen`, files, async (t) => {
    t.write({ [file]: template.replace('$', 1) });
    const { value, dependencies } = await t.load();
    t.assert.equal(value.a, 1);
    t.assert.ok(dependencies.includes(t.at(file)) && !dependencies.includes(t.at('no.mjs')));
    for (const text of ['2', ',', '3']) {
      t.write({ [file]: template.replace('$', text) });
      if (text === ',') await t.fails(t.load, 'PARSE', new RegExp(`${file}:1:`));
      else t.assert.equal((await t.value()).a, Number(text));
    }
  });
}

const lateImports = {
  'import()': { [CONFIG]: 'export default { a: (await import("./x.mjs")).a }' },
  "a factory's import()": { [CONFIG]: 'export default async () => ({ ...(await import(`./x.mjs`)) })' },
  'import() in CommonJS': { 'donut.config.cjs': 'module.exports = import("./x.mjs").then(({ a }) => ({ a }))' },
  'a computed import()': { [CONFIG]: 'const name = "mid"; export default { ...(await import("./" + name + ".mjs")) }' },
  'a computed import() in CommonJS': {
    'donut.config.cjs': 'module.exports = async () => ({ ...(await import("./mid" + ".mjs")) })',
  },
  createRequire: {
    [CONFIG]:
      'import { createRequire } from "node:module"; export default { a: createRequire(import.meta.url)("./x.mjs").a }',
  },
};
for (const [name, files] of Object.entries(lateImports)) {
  scenario(
    `an edit below ${name} is seen and observed`,
    { ...files, 'mid.mjs': 'export * from "./x.mjs"' },
    async (t) => {
      for (const a of [1, 1, 2, 3]) {
        const observed = [];
        t.write({ 'x.mjs': `export const a = ${a}` });
        const { value, dependencies } = await t.load({ observe: (path) => observed.push(path) });
        t.assert.deepEqual(value, { a });
        t.assert.ok(dependencies.includes(t.at('x.mjs')) && observed.includes(t.at('x.mjs')));
      }
    },
    { modes: ['async'] },
  );
}

scenario(
  "a config's function imports the new version long after the load",
  { [CONFIG]: 'export default { later: () => import("./x.mjs") }' },
  async (t) => {
    for (const a of [1, 2]) {
      t.write({ 'x.mjs': `export const a = ${a}` });
      t.assert.equal((await (await t.value()).later()).a, a);
    }
  },
);

scenario(
  'a symlink that an import goes through is followed to its new target',
  {
    [CONFIG]: reexport('./now/x.mjs'),
    'v1/x.mjs': 'export const a = 1',
    'v2/x.mjs': 'export const a = 2',
    now: link('v1'),
  },
  async (t) => {
    t.assert.deepEqual(await t.value(), { a: 1 });
    t.fs.unlinkSync(t.at('now'));
    t.write({ now: t.link('v2') });
    t.assert.deepEqual(await t.value(), { a: 2 });
  },
);

scenario(
  'CommonJS loads once its package no longer has the type "module"',
  { 'package.json': { type: 'module' }, 'donut.config.js': 'module.exports = { a: 1 }' },
  async (t) => {
    await t.assert.rejects(t.load, /module is not defined/);
    t.write({ 'package.json': {} });
    t.assert.deepEqual(await t.value(), { a: 1 });
  },
);

scenario('an import after a string with millions of escapes loads', { 'x.mjs': 'export const a = 1' }, async (t) => {
  t.write({ 'donut.config.mjs': `"${'\\n'.repeat(12e6)}"; import { a } from "./x.mjs"; export default { a }` });
  t.assert.deepEqual(await t.value(), { a: 1 });
});

const counted = 'globalThis.runs = (globalThis.runs ?? 0) + 1;';
scenario(
  'a load sees the variables, the working directory and the files that a config reads, and not what a caller changed',
  {
    [CONFIG]: 'import state from "./x.mjs"; export default { items: [state] }',
    'x.mjs':
      'import fs from "node:fs"; export default [process.env.A, process.cwd(), fs.readFileSync("a.txt", "utf8")]',
  },
  async (t) => {
    for (const name of ['a', 'b', 'b']) {
      t.write({ [`${name}/a.txt`]: name });
      process.env.A = name;
      process.chdir(t.at(name));
      const [state] = (await t.value()).items;
      t.assert.deepEqual(state, [name, t.at(name), name]);
      state.push('changed');
    }
  },
);

scenario(
  'an unchanged config that failed runs again',
  { [CONFIG]: `${counted} if (globalThis.runs === 1) throw new Error("once"); export default { a: 1 }` },
  async (t) => {
    await t.assert.rejects(t.load, { message: 'once', filePath: t.at('donut.config.mjs') });
    t.assert.deepEqual(await t.value(), { a: 1 });
  },
);

const belowPackage = (source) => ({
  [CONFIG]: 'import "p/index.mjs"',
  'node_modules/p/index.mjs': 'import "./x.cjs"',
  'node_modules/p/x.cjs': source,
});
scenario(
  'CommonJS that throws below a package fails the load alone, and other unhandled rejections still count',
  belowPackage('Promise.reject(new Error("unrelated")); throw new Error("mine")'),
  async (t) => {
    const fatal = [];
    process.on('uncaughtException', ({ message }) => fatal.push(message));
    await t.assert.rejects(t.load, { message: 'mine' });
    await t.until(() => fatal.length > 0);
    await new Promise(setImmediate);
    process.removeAllListeners('uncaughtException');
    t.assert.deepEqual(fatal, ['unrelated']);
  },
  { ownProcess: true },
);

scenario(
  'a failed load that nobody handles is one unhandled rejection',
  belowPackage('throw new Error("mine")'),
  async (t) => {
    const fatal = [];
    process.on('uncaughtException', ({ message }) => fatal.push(message));
    t.load();
    await t.until(() => fatal.length > 0);
    await new Promise(setImmediate);
    process.removeAllListeners('uncaughtException');
    t.assert.deepEqual(fatal, ['mine']);
  },
  { ownProcess: true },
);

const counters = { cjs: 'let n = 0; exports.next = () => ++n', mjs: 'let n = 0; export const next = () => ++n' };
const users = {
  cjs: (from, settings) => `const { next } = require("${from}"); module.exports = ${settings}`,
  mjs: (from, settings) => `import { next } from "${from}"; export default ${settings}`,
};
for (const [config, preset, counter] of ['ccc', 'cmc', 'mcc', 'mmc', 'cmm', 'mcm', 'mmm'].map((letters) =>
  [...letters].map((letter) => `${letter}js`),
)) {
  scenario(
    `a .${counter} file is one instance for a .${config} config and a .${preset} preset, at every load`,
    {
      [`donut.config.${config}`]: users[config](`./count.${counter}`, `{ extends: "./p.${preset}", a: next() }`),
      [`p.${preset}`]: users[preset](`./count.${counter}`, '{ b: next() }'),
      [`count.${counter}`]: counters[counter],
    },
    async (t) => {
      for (let round = 0; round < 2; round++) t.assert.deepEqual(await t.value(), { a: 1, b: 2 });
    },
  );
}

scenario(
  "loads register no hook, and leave require and the host's instances as they were",
  {
    [CONFIG]: `import { createRequire } from "node:module"; import a from "./a.mjs"; import b from "./b.cjs";
      export default { own: [a, b, createRequire(import.meta.url)("./b.cjs")] }`,
    'a.mjs': 'export default class {}',
    'b.cjs': 'module.exports = class {}',
  },
  async (t) => {
    const Module = t.require('node:module');
    const held = async () => [(await import(t.url('a.mjs'))).default, t.require('./b.cjs'), Module.prototype.require];
    const before = await held();
    for (const name of ['register', 'registerHooks']) if (name in Module) Module[name] = () => t.assert.fail(name);
    const [a, b, required] = (await t.value()).own;
    t.assert.ok(a !== before[0] && b !== before[1] && b === required);
    t.assert.deepEqual(await held(), before);
    t.assert.equal(t.require.cache[t.at('donut.config.mjs')], undefined);
  },
  { ownProcess: true },
);

scenario(
  'a file that a hook gives a name is local, and a linked package is not',
  {
    'donut.config.cjs': `const Module = require("node:module"), original = Module._resolveFilename;
      Module._resolveFilename = (id, ...rest) => original.call(Module, id.replace("@app", __dirname), ...rest);
      module.exports = { a: require("@app/x.json"), linked: require("linked") }`,
    'x.json': '1',
    'packages/linked/index.js': 'module.exports = class {}',
    'node_modules/linked': link('packages/linked'),
  },
  async (t) => {
    t.assert.deepEqual((await t.load()).dependencies, [t.at('donut.config.cjs'), t.at('x.json')]);
    t.write({ 'x.json': '2' });
    t.assert.deepEqual(await t.value(), { a: 2, linked: t.require('linked') });
  },
  { ownProcess: true },
);

scenario(
  'a JSON file that an ES module requires is reloaded by every call, and its mistake has a line',
  {
    [CONFIG]: 'import { createRequire } from "node:module"; export default createRequire(import.meta.url)("./x.json")',
  },
  async (t) => {
    for (const a of ['1', '2', ',', '3']) {
      t.write({ 'x.json': `{\n"a": ${a} }` });
      if (a === ',') await t.fails(t.load, 'PARSE', /x\.json:2:/);
      else t.assert.deepEqual(await t.value(), { a: Number(a) });
    }
  },
);

const stalled = {
  'top-level await': 'await new Promise(() => {}); export default {}',
  'an exported promise': 'export default new Promise(() => {})',
  'a factory': 'export default () => new Promise(() => {})',
};
for (const [name, source] of Object.entries(stalled)) {
  scenario(
    `${name} that can never settle is an error that names the file`,
    { [CONFIG]: source },
    async (t) => {
      await t.fails(t.load, 'INVALID', /donut\.config\.mjs: it never finished/);
      t.assert.equal(process.listenerCount('beforeExit'), 0);
    },
    { ownProcess: true, modes: ['async'] },
  );
}

scenario(
  'a lone default from a require hook is the default export, and in plain CommonJS a setting',
  { 'hooked.swc': '{}', 'plain.cjs': 'module.exports = { default: { a: 1 } }' },
  async (t) => {
    const register = () => {
      t.require.extensions['.swc'] = (module) => Object.assign(module.exports, { default: { a: 1 } });
    };
    const plugins = [{ name: 'swc', extensions: ['swc'], register }];
    t.assert.deepEqual(await t.value({ filePath: 'hooked.swc', plugins }), { a: 1 });
    t.assert.deepEqual(await t.value({ filePath: 'plain.cjs', plugins }), { default: { a: 1 } });
  },
  { ownProcess: true },
);

scenario(
  'runFile gives the exports as they are, with the files behind them',
  { 'a.mjs': 'export { default } from "./b.cjs"', 'b.cjs': 'module.exports = () => 1', 'empty.cjs': '' },
  async (t) => {
    const run = t.mode === 'sync' ? t.core.runFileSync : t.core.runFile;
    const { exports, dependencies } = await run(t.at('a.mjs'));
    t.assert.deepEqual([exports.default(), dependencies], [1, [t.at('a.mjs'), t.at('b.cjs')]]);
    t.assert.deepEqual((await run(t.url('empty.cjs'))).exports, {});
  },
);

scenario(
  'TypeScript whose types Node strips is followed, as an ES module or as CommonJS',
  { 'package.json': {}, 'donut.config.js': 'module.exports = { a: require("./a.ts").a, b: require("./b.ts").b }' },
  async (t) => {
    for (const n of [1, 2]) {
      t.write({
        'a.ts': 'export { a } from "./leaf.ts"',
        'leaf.ts': `export const a: number = ${n}`,
        'b.ts': `export type B = number; exports.b = ${n} as B`,
      });
      t.assert.deepEqual(await t.value(), { a: n, b: n });
    }
  },
  { needs: 'type stripping' },
);

test.run();
