import { link, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test);
const esm = { 'package.json': { type: 'module' } };
const typeless = { 'package.json': {} };

const forms = {
  'an .mjs file': { 'donut.config.mjs': 'export default { a: 1 }' },
  'a .cjs file in an ESM package': { ...esm, 'donut.config.cjs': 'module.exports = { a: 1 }' },
  'a .js file in an ESM package': { ...esm, 'donut.config.js': 'export default { a: 1 }' },
  'CommonJS in a package with no type': {
    ...typeless,
    'donut.config.js': '#!/usr/bin/env node\nexports.a = 1; return',
  },
  'ESM in a package with no type': {
    ...typeless,
    'a.js': 'export default 1',
    'donut.config.js': 'import a from "./a.js"; export default { a }',
  },
  'ESM that declares __dirname before its export': {
    ...typeless,
    'donut.config.js': 'const __dirname = 1; export default { a: __dirname }',
  },
  'a default export beside named ones': { 'donut.config.mjs': 'export const b = 2; export default { a: 1 }' },
  'CommonJS compiled from ESM': {
    'donut.config.cjs': 'exports.__esModule = true; exports.b = 2; exports.default = { a: 1 }',
  },
  'a factory': { 'donut.config.mjs': 'export default () => ({ a: 1 })' },
  'JSON with the older assert, or with no attribute': {
    'a.json': '{ "a": 1 }',
    'b.mjs': 'export { a } from "./a.json"',
    'donut.config.mjs':
      'import all from "./a.json" assert { type: "json" }; import { a } from "./b.mjs"; export default { a: a * all.a }',
  },
  'a byte-order mark': { 'donut.config.cjs': '\uFEFFmodule.exports = { a: 1 }' },
  'a linked file, which imports from its real place': {
    'd/a.mjs': 'export default 1',
    'd/c.mjs': 'import a from "./a.mjs"; export default { a }',
    'donut.config.mjs': link('d/c.mjs'),
  },
  'a file that checks whether it has a parent': {
    'a.cjs': 'module.exports = module.parent.filename',
    'donut.config.cjs': 'module.exports = { a: Number(require("./a.cjs") === __filename) }',
  },
  'CommonJS that requires ESM, JSON and a directory': {
    'm.mjs': 'export default 3',
    'j.json': '1',
    'd/index.js': 'module.exports = 1',
    'donut.config.cjs': 'module.exports = { a: require("./m.mjs").default - require("./j") - require("./d") }',
  },
};
for (const [name, files] of Object.entries(forms)) {
  scenario(`loads ${name}`, files, async (t) => t.assert.deepEqual(await t.value(), { a: 1 }));
}

const waiting = {
  'top-level await': ['export default { a: await 1 }', 'top-level await'],
  'an import that awaits': ['export { default } from "./slow.mjs"', 'top-level await'],
  'an exported promise': ['export default Promise.resolve({ a: 1 })', 'its export gave a promise'],
  'an async factory': ['export default async () => ({ a: 1 })', 'its factory function gave a promise'],
};
for (const [name, [source, reason]] of Object.entries(waiting)) {
  scenario(
    `${name} loads, and loadSync says why it cannot, before and after`,
    { 'donut.config.mjs': source, 'slow.mjs': 'export default { a: await 1 }' },
    async (t) => {
      const refused = () =>
        t.fails(() => t.core.loadSync('donut', t.options), 'ASYNC', new RegExp(reason), /donut\.config\.mjs/);
      await refused();
      t.assert.deepEqual(await t.value(), { a: 1 });
      await refused();
    },
    { modes: ['async'] },
  );
}

scenario(
  'top-level await marks a file with no package type as ESM',
  { ...typeless, 'donut.config.js': 'const a = await 1; export default { a }' },
  async (t) => {
    const { emitWarning } = process;
    t.assert.deepEqual(await t.value(), { a: 1 });
    t.assert.equal(process.emitWarning, emitWarning);
  },
  { modes: ['async'] },
);

scenario(
  'a promise that loadSync refuses does not reject unhandled',
  { 'donut.config.cjs': 'module.exports = async () => { throw new Error("late") }' },
  async (t) => {
    await t.fails(t.load, 'ASYNC', /loadSync/);
    await new Promise(setImmediate);
  },
  { modes: ['sync'] },
);

scenario('special characters in the path survive', {}, async (t) => {
  const name = t.has('any file name') ? 'c# 50%25 é?' : 'c# 50%25 é';
  t.write({ [`${name}/donut.config.mjs`]: 'export default { at: import.meta.dirname }' });
  t.assert.deepEqual(await t.value({ cwd: t.at(name) }), { at: t.at(name) });
});

scenario(
  'raw is the export before its factory, which gets the context',
  { 'donut.config.cjs': 'module.exports = (context) => ({ default: context })' },
  async (t) => {
    const { raw, value } = await t.load({ context: null });
    t.assert.equal(typeof raw, 'function');
    t.assert.deepEqual(value, { default: null });
  },
);

scenario(
  'an array or a class instance is returned as it is',
  { 'list.mjs': 'export default [{ extends: "x" }]', 'instance.mjs': 'export default new (class { a() {} })()' },
  async (t) => {
    for (const filePath of ['list.mjs', 'instance.mjs']) {
      const { raw, value } = await t.load({ filePath });
      t.assert.equal(value, raw);
    }
  },
);

scenario(
  'an empty file and a missing default export are no config, each by name',
  {
    'a.mjs': ' \n',
    'b.cjs': '// soon',
    'c.mjs': 'export const a = 1',
    'd.cjs': 'exports.__esModule = true; exports.a = 1',
    'e.cjs': 'module.exports = {}',
  },
  async (t) => {
    for (const [filePath, why] of [
      ['a.mjs', /is empty/],
      ['b.cjs', /is empty/],
      ['c.mjs', /no default export/],
      ['d.cjs', /no default export/],
    ]) {
      await t.fails(() => t.load({ filePath }), 'NOT_FOUND', why);
      t.assert.equal(await t.load({ filePath, mustExist: false }), undefined);
    }
    t.assert.deepEqual(await t.value({ filePath: 'e.cjs' }), {});
  },
);

scenario(
  'what is no object is invalid',
  { 'a.mjs': 'export default 42', 'b.cjs': 'module.exports = null', 'c.mjs': 'export default () => {}' },
  async (t) => {
    await t.fails(() => t.load({ filePath: 'a.mjs' }), 'INVALID', /a\.mjs: it holds a number/);
    await t.fails(() => t.load({ filePath: 'b.cjs' }), 'INVALID', /it holds null/);
    await t.fails(() => t.load({ filePath: 'c.mjs' }), 'INVALID', /its function returned undefined/);
  },
);

scenario(
  'a factory that returns a module gives its default export',
  {
    'import.mjs': 'export default (name) => import(name)',
    'require.cjs': 'module.exports = (name) => require(name)',
    'a.mjs': 'export const b = 2; export default { a: 1 }',
    'compiled.cjs': 'exports.__esModule = true; exports.default = { a: 1 }',
  },
  async (t) => {
    for (const filePath of ['import.mjs', 'require.cjs'])
      for (const context of ['./a.mjs', './compiled.cjs'])
        t.assert.deepEqual(await t.value({ filePath, context }), { a: 1 });
  },
  { modes: ['async'] },
);

const broken = '\nconst a = { b: , }';
scenario(
  'a syntax error has its file, line and column, also in an import',
  {
    ...typeless,
    'a.mjs': broken,
    'a.cjs': broken,
    'a.js': broken,
    'b.mjs': 'import "./a.mjs"',
    'b.cjs': 'require("./a.cjs")',
    'a.json': '{\n          "b": , }',
    'c.cjs': 'require("./a.json")',
  },
  async (t) => {
    for (const [filePath, culprit] of [
      ['a.mjs'],
      ['a.cjs'],
      ['a.js'],
      ['b.mjs', 'a.mjs'],
      ['b.cjs', 'a.cjs'],
      ['c.cjs', 'a.json'],
    ]) {
      const error = await t.fails(() => t.load({ filePath }), 'PARSE', /:2:16: Unexpected token/);
      t.assert.deepEqual(
        [error.filePath, error.line, error.column, error.cause.name],
        [t.at(culprit ?? filePath), 2, 16, 'SyntaxError'],
      );
    }
  },
);

const mistakes = {
  'an unclosed string': ['import a from "node:fs";\nexport default { a: "x }', ':2:21: Invalid or unexpected token'],
  'a bracket too many': ['#!/usr/bin/env node\nexport default { a: [1]] }', ":2:24: Unexpected token '\\]'"],
  'an unclosed brace': ['export default {\n  a: await 1,\n', ':3.*Unexpected end of input'],
  'a second default export': ['export default 1;\nexport default 2', ':2:8: .*default'],
  'a name imported twice': ['import a from "node:fs";\nimport a from "node:os"', ":2:\\d: .*'a' has already been"],
  'an export of nothing': ['export default {};\nexport { nope }', ':2:10: "nope" is exported, but not declared'],
  'a misspelt import': ['\nimport { sepp } from "node:path"', ':2:22: "node:path" has no export named "sepp"'],
  'a merge conflict': ['export default {\n<<<<<<< HEAD\n}', ':2:1: .*merge conflict'],
};
for (const [name, [source, message]] of Object.entries(mistakes)) {
  scenario(`${name} is a parse error with its place`, { 'donut.config.mjs': source }, (t) =>
    t.fails(t.load, 'PARSE', new RegExp(`donut\\.config\\.mjs${message}`)),
  );
}

scenario(
  'a stack has the lines and columns of the source, after imports and exports too',
  {
    'donut.config.mjs': `import {\r\n  sep } from "node:path"; export const a = import.meta.url; export default { at: new Error().stack }`,
  },
  async (t) => t.assert.match((await t.value()).at, /donut\.config\.mjs:2:82\b/),
);

scenario(
  'only an import that can change makes a file look its names up at run time',
  {
    'local.mjs': 'export const a = 1; export function b() {} export let n = 0; export const add = () => n++',
    'local.cjs': 'exports.c = 1',
    'node_modules/p/package.json': { type: 'module', exports: './index.js' },
    'node_modules/p/index.js': 'export * from "./inner.js"',
    'node_modules/p/inner.js': 'function d() {} export { d }',
    'fixed.mjs': `import { a, b } from "./local.mjs"; import * as all from "./local.mjs"; import { c } from "./local.cjs";
      import { d } from "p"; import fs from "node:fs"; export default {}`,
    'fixed.ts': 'import { sep } from "node:path"; import { E } from "./enum"; export default { sep, E }',
    'enum.ts': 'export enum E { A }',
    'live.mjs': 'import { n } from "./local.mjs"; export default {}',
  },
  async (t) => {
    const vm = t.require('node:vm');
    const { compileFunction } = vm;
    const slow = [];
    vm.compileFunction = (code, names, options) => {
      if (/\bwith \(/.test(code)) slow.push(options.filename);
      return compileFunction(code, names, options);
    };
    for (const filePath of ['fixed.mjs', 'fixed.ts', 'live.mjs']) await t.load({ filePath });
    t.assert.deepEqual(slow, [t.at('live.mjs')]);
  },
  { ownProcess: true, plugins: ['typescript'] },
);

scenario(
  'ESM syntax in a CommonJS package gets a way out, and no warning',
  { 'package.json': { type: 'commonjs' }, 'donut.config.js': 'export default {}' },
  async (t) => {
    await t.fails(t.load, 'PARSE', /rename it to \.mjs/);
  },
);

const throwing = 'globalThis.runs = (globalThis.runs ?? 0) + 1;\nthrow (globalThis.thrown = new SyntaxError("mine"));';
scenario(
  'what a config throws passes through, after one run, with its stack',
  { ...typeless, 'a.mjs': throwing, 'a.cjs': throwing, 'a.js': throwing },
  async (t) => {
    for (const filePath of ['a.mjs', 'a.cjs', 'a.js']) {
      globalThis.runs = 0;
      const error = await t.load({ filePath }).catch((thrown) => thrown);
      t.assert.equal(error, globalThis.thrown);
      t.assert.match(error.stack, /^SyntaxError: mine\n.*a\.[cm]?js.*:2:/);
      t.assert.equal(globalThis.runs, 1);
    }
  },
);

scenario(
  'a missing import is not taken for a missing config',
  { 'a.cjs': 'require("gone")', 'a.mjs': 'import "gone"' },
  async (t) => {
    for (const filePath of ['a.cjs', 'a.mjs'])
      await t.assert.rejects(t.load({ filePath, mustExist: false }), /Cannot find (module|package) 'gone'/);
  },
);

test.run();
