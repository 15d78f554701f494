import { link, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['typescript'] });
const importing = (specifier) => ({ 'donut.config.ts': `import a from "${specifier}"; export default { a }` });
const one = 'export default 1 as number';

const routes = {
  'a file with no extension, TypeScript first': { ...importing('./x'), 'x.ts': one, 'x.js': 'export default 0' },
  '.js that means .ts': { ...importing('./x.js'), 'x.ts': one },
  '.mjs that means .mts': { ...importing('./x.mjs'), 'x.mts': one },
  'a directory beside a file of its name': { ...importing('./x/'), 'x/index.ts': one, 'x.ts': 'export default 0' },
  'a name with a dot': { ...importing('./x.base'), 'x.base.ts': one },
  'a URL with escapes and a query': { ...importing('./x%20y.ts?v=1'), 'x y.ts': one },
  JSON: { ...importing('./x.json'), 'x.json': '\uFEFF1' },
  'sloppy CommonJS': { ...importing('./x.js'), 'x.js': 'with ({ a: 1 }) module.exports = a; return' },
  'CommonJS compiled from ESM': { ...importing('./x.cjs'), 'x.cjs': 'exports.__esModule = true; exports.default = 1' },
  'CommonJS that requires TypeScript': {
    ...importing('./x.cjs'),
    'x.cjs': 'module.exports = require("./y").default',
    'y.ts': one,
  },
  'an #import': {
    ...importing('#lib/x'),
    'package.json': { imports: { '#lib/*': { import: './lib/*.js' } } },
    'lib/x.ts': one,
  },
  'paths of an extended tsconfig': {
    ...importing('~/x'),
    'tsconfig.json': '{ "extends": "./t/base", /* why */ }',
    't/base.json': { compilerOptions: { paths: { '~/*': ['./no/*', './lib/*'] } } },
    't/lib/x.ts': one,
  },
  baseUrl: { ...importing('lib/x'), 'tsconfig.json': { compilerOptions: { baseUrl: 'src' } }, 'src/lib/x.ts': one },
  'the paths nearest the importing file': {
    ...importing('./p/y'),
    'tsconfig.json': { compilerOptions: { paths: { x: ['./no.ts'] } } },
    'no.ts': 'export default 0',
    'p/tsconfig.json': { compilerOptions: { paths: { x: ['./x.ts'] } } },
    'p/y.ts': 'export { default } from "x"',
    'p/x.ts': one,
  },
  'a package, beside a tsconfig that extends a missing file': {
    ...importing('p'),
    'tsconfig.json': { extends: './.build/tsconfig.json' },
    'node_modules/p/index.js': 'module.exports = 1',
  },
  'an ESM-only package': {
    ...importing('p'),
    'node_modules/p/package.json': { type: 'module', exports: { import: './i.js' } },
    'node_modules/p/i.js': 'export default 1',
  },
  'a package from the importing file': {
    ...importing('./d/x'),
    'd/x.ts': 'export { default } from "p"',
    'd/node_modules/p/index.js': 'module.exports = 1',
    'node_modules/p/index.js': 'module.exports = 0',
  },
  'a workspace package that ships TypeScript': {
    ...importing('s'),
    'node_modules/s': link('pkgs/s'),
    'pkgs/s/package.json': { exports: './i.ts' },
    'pkgs/s/i.ts': 'export { default } from "./x.js"',
    'pkgs/s/x.ts': one,
  },
  'a preset that ships TypeScript': {
    'donut.config.ts': 'export default { extends: "p" }',
    'node_modules/p/package.json': { main: 'i.ts' },
    'node_modules/p/i.ts': 'import a from "./x"; export default { a }',
    'node_modules/p/x.ts': one,
  },
  'a type that is exported again like a value': {
    'donut.config.ts': 'import { a, T } from "./x"; export default { a } as T',
    'x.ts': 'export { a, T } from "./y"',
    'y.ts': 'export const a = 1; export type T = object',
  },
  createRequire: {
    'donut.config.ts':
      'import { createRequire } from "module"; const require = createRequire(import.meta.url); export default require("./x.json")',
    'x.json': { a: 1 },
  },
  'an optional import': {
    'donut.config.ts':
      'let a = 0; try { require("gone") } catch (e: any) { a = Number(e.code === "MODULE_NOT_FOUND") } export default { a }',
  },
  'a loop of barrel files': {
    ...importing('./x'),
    'x.ts': 'import "./index"; import { z } from "./y"; export default z',
    'index.ts': 'export * from "./y"; export * from "./z"',
    'y.ts': 'export * from "./index"',
    'z.ts': 'export const z = 1',
  },
};
for (const [name, files] of Object.entries(routes)) {
  scenario(`imports ${name}`, files, async (t) => t.assert.deepEqual(await t.value(), { a: 1 }));
}

scenario(
  'circular imports have live bindings and hoisted functions',
  {
    'donut.config.ts':
      'import { count, early } from "./a"; import { bump } from "./b"; bump(); export default { count, early }',
    'a.ts':
      'export { early } from "./b"; export let count = 0; export function add() { count++ } export function name() { return "a" }',
    'b.ts': 'import { add, name } from "./a"; export const early = name(); export const bump = () => add()',
  },
  async (t) => {
    t.assert.deepEqual(await t.value(), { count: 1, early: 'a' });
  },
);

scenario(
  'computed imports in parallel share a module that awaits',
  {
    'donut.config.ts':
      'const all = await Promise.all(["a", "b"].map((n) => import(`./${n}`))); export default all.map((m) => m.default)',
    'a.ts': 'export { default } from "./slow"',
    'b.ts': 'import v from "./slow"; export default v',
    'slow.ts': 'await new Promise((r) => setTimeout(r, 20)); export default {}',
  },
  async (t) => {
    const [first, second] = await t.value();
    t.assert.ok(first && first === second);
  },
  { modes: ['async'] },
);

scenario(
  "packages are the host's instances",
  {
    'donut.config.ts':
      'import { C } from "c"; import { E } from "e"; import fs from "fs"; export default { C, E, fs: [fs], R: require("c").C }',
    'node_modules/c/index.js': 'Object.assign(exports, { C: class {} })',
    'node_modules/e/package.json': { exports: './i.mjs' },
    'node_modules/e/i.mjs': 'export class E {}',
  },
  async (t) => {
    const { C, E, R, fs } = await t.value();
    t.assert.deepEqual(
      [C, R, E, fs[0] === t.fs],
      [t.require('c').C, C, (await import(t.url('node_modules/e/i.mjs'))).E, true],
    );
  },
);

scenario(
  'import.meta is right in each file',
  {
    'donut.config.ts': 'export { default } from "./l #/m"',
    'l #/m.ts':
      'const { url, dirname, filename, resolve } = import.meta; export default [url, dirname, filename, ...["./new.txt", "./", "p", "fs"].map((s) => resolve(s))]',
    'l #/node_modules/p/index.js': '',
  },
  async (t) => {
    const url = (file) => t.require('node:url').pathToFileURL(t.at(`l #/${file}`)).href;
    t.assert.deepEqual(await t.value(), [
      url('m.ts'),
      t.at('l #'),
      t.at('l #/m.ts'),
      url('new.txt'),
      url(''),
      url('node_modules/p/index.js'),
      'node:fs',
    ]);
  },
);

test.run();
