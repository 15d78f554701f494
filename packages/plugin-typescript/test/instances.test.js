import { scenarios, utf16le } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['typescript'] });
const counter = 'let n = 0; export const next = () => ++n';
const using = (file, key, more = '') => `import { next } from "./${file}"; export default { ${more} ${key}: next() }`;

const pairs = [
  ['s.ts', counter, 'p.ts', using('s.ts', 'b')],
  ['s.mjs', counter, 'p.mjs', using('s.mjs', 'b')],
  ['s.cjs', 'let n = 0; exports.next = () => ++n', 'p.cjs', 'exports.b = require("./s.cjs").next()'],
];
for (const [shared, sharedText, preset, presetText] of pairs) {
  scenario(
    `${shared} is one instance for a TypeScript config and ${preset}`,
    { [shared]: sharedText, [preset]: presetText, 'donut.config.ts': using(shared, 'a', `extends: "./${preset}",`) },
    async (t) => t.assert.deepEqual(await t.value(), { a: 1, b: 2 }),
  );
}

scenario(
  'each config of a loader lists the imports of a file that has already run',
  {
    'a/donut.config.ts': 'export { default } from "../s"',
    'b/donut.config.ts': 'export { default } from "../s"',
    's.ts': 'export { default } from "./t.mjs"',
    't.mjs': 'export { default } from "./u.mjs"',
    'u.mjs': 'export default { a: 1 }',
  },
  async (t) => {
    const loader = t.core.createLoader('donut', t.options);
    for (const directory of ['a', 'b']) {
      const { dependencies } = await loader.load(t.at(directory));
      t.assert.deepEqual(dependencies, [`${directory}/donut.config.ts`, 's.ts', 't.mjs', 'u.mjs'].map(t.at));
    }
  },
  { modes: ['async'] },
);

scenario(
  'a file that a package imports by its own name is the local one',
  {
    'package.json': { name: 'app', exports: './s.ts' },
    's.ts': counter,
    'donut.config.ts': 'import { next } from "app"; import * as s from "./s"; export default [next(), s.next()]',
  },
  async (t) => t.assert.deepEqual(await t.value(), [1, 2]),
);

scenario(
  'an edit two JavaScript imports down is seen',
  { 'donut.config.ts': 'export { default } from "./t.mjs"', 't.mjs': 'export { default } from "./u.mjs"' },
  async (t) => {
    for (const a of [1, 2, 3]) {
      t.write({ 'u.mjs': `export default { a: ${a} }` });
      t.assert.deepEqual(await t.value(), { a });
    }
  },
);

const fromJavaScript = {
  'donut.config.mjs': 'import { next } from "./s.ts"; import * as s from "./s.js"; export default [next(), s.next()]',
  'donut.config.cjs': 'module.exports = [require("./s.ts").next(), require("./s").next()]',
};
for (const [name, source] of Object.entries(fromJavaScript)) {
  scenario(
    `${name} imports TypeScript, which has its aliases`,
    {
      [name]: source,
      'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./*'] } } },
      's.ts': 'export * from "~/counter"; enum Unused {}',
      'counter.ts': counter,
    },
    async (t) => t.assert.deepEqual(await t.value(), [1, 2]),
  );
}

scenario(
  'JavaScript has the aliases only where TypeScript imports it, and a package goes first there',
  {
    'tsconfig.json': { compilerOptions: { paths: { '~x': ['./x.ts'], p: ['./x.ts'] } } },
    'x.ts': 'export default "alias"',
    'node_modules/p/index.js': 'module.exports = "package"',
    'a.mjs': 'import x from "~x"; import p from "p"; export default [x, p]',
    'a.ts': 'export { default } from "./a.mjs"',
  },
  async (t) => {
    t.assert.deepEqual(await t.value({ filePath: 'a.ts' }), ['alias', 'package']);
    await t.assert.rejects(t.load({ filePath: 'a.mjs' }), { code: 'ERR_MODULE_NOT_FOUND' });
  },
);

const esm = { 'package.json': { type: 'module' } };
const lenient = {
  'imports with no extension': { ...esm, 'h.js': 'export { a } from "./i"', 'i.js': 'export const a = 1' },
  'imports JSON with no attribute': { ...esm, 'h.js': 'import a from "./d.json"; export { a }', 'd.json': '1' },
  'imports a name that Node cannot see': {
    ...esm,
    'h.js': 'export { a } from "./i.cjs"',
    'i.cjs': 'Object.assign(exports, { a: 1 })',
  },
  'imports TypeScript further down': {
    ...esm,
    'h.js': 'export * from "./i.js"',
    'i.js': 'export * from "./j.ts"',
    'j.ts': 'export const a: 1 = 1',
  },
  'requires a computed name': {
    'h.js': 'exports.a = require("./i" + ".ts").a',
    'i.ts': 'export enum E { A = 1 } export const a = E.A',
  },
  'is CommonJS in a package of ES modules': { ...esm, 'h.js': 'module.exports = { a: 1 }' },
  'is an ES module in a CommonJS package': { 'package.json': { type: 'commonjs' }, 'h.js': 'export const a = 1' },
  'is in UTF-16': { 'h.js': utf16le('exports.a = 1') },
};
for (const [name, files] of Object.entries(lenient)) {
  scenario(
    `TypeScript can import JavaScript that ${name}`,
    { ...files, 'donut.config.ts': 'import { a } from "./h.js"; export default { a }' },
    async (t) => t.assert.deepEqual(await t.value(), { a: 1 }),
  );
}

scenario(
  'import * has the inherited members of CommonJS, and createRequire reaches TypeScript',
  {
    'node_modules/dep/index.js': 'module.exports = new (class { #a = 1; red() { return this.#a } })()',
    'l.ts': 'export const b: number = 2',
    'donut.config.ts':
      'import * as dep from "dep"; import module from "node:module"; export default [dep.red(), module.createRequire(import.meta.url)("./l").b]',
  },
  async (t) => t.assert.deepEqual(await t.value(), [1, 2]),
);

test.run();
