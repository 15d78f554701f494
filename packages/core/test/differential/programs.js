// Programs of ES modules that Node accepts or refuses. `log` adds to the trace that is compared with the value.
const config = (source, files = {}) => ({ 'donut.config.mjs': source, ...files });
const dependency = (source) => ({ 'node_modules/dep/package.json': '{}', 'node_modules/dep/index.js': source });

/** These mean the same as TypeScript. */
export const shared = {
  'a live binding': config('import { n, add } from "./a.mjs"; add(); export default { n }', {
    'a.mjs': 'export let n = 0; export function add() { n++ }',
  }),
  'an import cannot be assigned': config(
    'import * as a from "./a.mjs"; export default { done: Reflect.set(a, "n", 2), n: a.n }',
    { 'a.mjs': 'export let n = 1' },
  ),
  'an imported function gets no this': config('import { self } from "./a.mjs"; export default { type: self() }', {
    'a.mjs': 'export function self() { return typeof this }',
  }),
  'a namespace is sorted and tagged': config(
    'import * as a from "./a.mjs"; export default { keys: Object.keys(a), tag: a[Symbol.toStringTag] }',
    { 'a.mjs': 'export const z = 1, a = 2; export default 3' },
  ),
  'an anonymous default has a name': config(
    'import A from "./a.mjs"; import b from "./b.mjs"; export default { names: [A.name, b.name] }',
    { 'a.mjs': 'export default class {}', 'b.mjs': 'export default function () {}' },
  ),
  'a name in quotes': config('import { "a b" as a } from "./a.mjs"; export default { a }', {
    'a.mjs': 'const a = 1; export { a as "a b" }',
  }),
  'a helper imports the config back': config(
    'import { title } from "./a.mjs"; export const name = "x"; log("config"); export default { title: title() }',
    { 'a.mjs': 'import { name } from "./donut.config.mjs"; export const title = () => name' },
  ),
  'a function is hoisted across a cycle': config('import { a } from "./i.mjs"; export default { a }', {
    'i.mjs': 'export * from "./a.mjs"; export * from "./b.mjs"',
    'a.mjs': 'import { b } from "./i.mjs"; export const a = b()',
    'b.mjs': 'export function b() { return 1 }',
  }),
  'a constant is not': config('import "./a.mjs"; export const early = 1; export default {}', {
    'a.mjs': 'import { early } from "./donut.config.mjs"; log("before"); log(early)',
  }),
  'a sibling of a module that awaits runs first': config('import "./a.mjs"; import "./b.mjs"; export default {}', {
    'a.mjs': 'await new Promise(setImmediate); log("a")',
    'b.mjs': 'log("b")',
  }),
  'import() gives the namespace of a declaration': config(
    'import * as a from "./a.mjs"; export default { same: a === (await import("./a.mjs")) }',
    { 'a.mjs': 'log("a"); export {}' },
  ),
  'a computed import()': config('const name = "a"; export default { ...(await import("./" + name + ".mjs")) }', {
    'a.mjs': 'export { b } from "./b.mjs"',
    'b.mjs': 'export const b = 1',
  }),
  'a missing export runs nothing': config('import { b } from "./a.mjs"; export default { b }', {
    'a.mjs': 'log("a"); export const a = 1',
  }),
  'a missing default': config('import a from "./a.mjs"; export default { a }', { 'a.mjs': 'export const a = 1' }),
  'a name that two stars give': config('import { x } from "./i.mjs"; export default { x }', {
    'i.mjs': 'export * from "./a.mjs"; export * from "./b.mjs"',
    'a.mjs': 'export const x = 1',
    'b.mjs': 'export const x = 2',
  }),
  'a missing file runs nothing': config('import "./a.mjs"; import "./b.mjs"; export default {}', { 'a.mjs': 'log(1)' }),
  'a throw stops the later modules': config('import "./a.mjs"; import "./b.mjs"; export default {}', {
    'a.mjs': 'log("a"); throw new Error("a")',
    'b.mjs': 'log("b")',
  }),
  'each way to assign an export later': config(
    `import { a, b, c, d, e, f, g, change } from "./a.mjs"; import * as all from "./a.mjs";
    change(); export default [a, b, c, d, e, f(), g, all.a]`,
    {
      'a.mjs': `export let a = 0, b = 0, c = 0, d = 0, e = 0; export function f() { return 0 } let own = 0; export { own as g }
        export function change() { ++ a; [b] = [1]; ({ key: c, d = 1 } = { key: 1 }); for (e of [1]); f = () => 1; (own) /* one */ ||= 1 }`,
    },
  ),
  'the live exports of a package': config(
    'import { n, f, swap } from "dep"; import { n as again } from "./a.mjs"; swap(); export default [n, again, f()]',
    {
      'a.mjs': 'export * from "dep"',
      'node_modules/dep/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/dep/index.js': 'export * from "./inner.js"',
      'node_modules/dep/inner.js':
        'export let n = 0; export function f() { return 0 } export function swap() { n = 1; f = function () { return typeof this } }',
    },
  ),
  'a package runs at its place among the imports': config(
    'import "./a.mjs"; import seen from "dep"; export default { seen }',
    { 'a.mjs': 'globalThis.early = 1', ...dependency('module.exports = globalThis.early') },
  ),
  'no semicolons': config(
    `const a = [1]
    import b, * as all from "./a.mjs"
    [0].forEach(log)
    export { a }
    (log)(b.name)
    export {}
    export default { keys: Object.keys(all) }`,
    { 'a.mjs': 'export default class {}\n[1].forEach(log)\nexport function f() {}\n(log)(2)' },
  ),
  'no spaces': config('import{a as b}from"./a.mjs";import*as c from"./a.mjs";export default[b,c.default]', {
    'a.mjs': 'const a=1;export{a};export default-1',
  }),
  'comments inside declarations': config(
    'import /* a, */ f, { // }\n b as as } from "./a.mjs"; export /* { */ default /* function */ { as, name: f.name }',
    { 'a.mjs': 'const b = 1; export { /* } */ b }; export default async /* x */ function* // y\n () {}' },
  ),
  'declarations in strings and comments': config(
    'export default ["export {}", `\nexport {}\nimport a from "./none"`, /export {}/.source] // export {}',
  ),
  'an import inside a condition': config('if (false) import "./a.mjs"; export default {}', { 'a.mjs': 'log(1)' }),
  'a namespace that holds itself': config('import * as a from "./a.mjs"; export default [a.self === a, a.self.n]', {
    'a.mjs': 'export * as self from "./a.mjs"; export const n = 1',
  }),
  'a quoted local name': config('const a = 1; export { "a" }; export default { a }'),
  'the top is strict, with no this': config(
    'export default { types: [typeof this, typeof function () { return this }.call(undefined)] }',
  ),
};

/** TypeScript is more lenient with these, or they are not ES modules. */
export const javascriptOnly = {
  'an import with no extension': config('import a from "./a"; export default { a }', { 'a.mjs': 'export default 1' }),
  'an import of a directory': config('import "./d"; export default {}', { 'd/index.js': '' }),
  'module.exports in an ES module': config('module.exports = {}'),
  '__dirname in an ES module': config('export default { type: typeof __dirname }'),
  'JSON with its attribute': config('import a from "./a.json" with { type: "json" }; export default a', {
    'a.json': '{ "a": 1 }',
  }),
  'the namespace of JSON': config('import * as a from "./a.json" with { type: "json" }; export default { ...a }', {
    'a.json': '{ "a": 1 }',
  }),
  'the namespace of CommonJS': config(
    'import * as dep from "dep"; export default { keys: Object.keys(dep), flag: dep.__esModule }',
    dependency('exports.a = 1; Object.assign(exports, { unseen: 2 })'),
  ),
  'a name that CommonJS does not always set': config('import { a } from "./a.cjs"; export default [typeof a]', {
    'a.cjs': 'if (globalThis.never) exports.a = 1',
  }),
  'a copy of what CommonJS exports': config('import { n, add } from "./a.cjs"; add(); export default { n }', {
    'a.cjs': 'exports.n = 0; exports.add = () => exports.n++',
  }),
  'the module of CommonJS': {
    'donut.config.cjs': `const { parent } = require("./a.cjs");
      module.exports = [module instanceof require("module"), module.loaded, parent === module, module.children.length, this]`,
    'a.cjs': 'exports.parent = module.parent',
  },
  'import() in CommonJS keeps it sloppy': {
    'donut.config.cjs':
      '#!/usr/bin/env node\nwith ({ a: 1 }) module.exports = [a, typeof import("node:os").then]; return',
  },
  'a file with no syntax of either kind in a package of ES modules': config('import "./a.js"; export default {}', {
    'package.json': '{ "type": "module" }',
    'a.js': 'log(typeof module === "object" ? module.exports : typeof this)',
  }),
  'the plain URL': config('export default { name: import.meta.url.split("/").pop() }'),
  'import.meta.resolve of a directory': config('export default { name: import.meta.resolve("./d").split("/").pop() }', {
    'd/index.js': '',
  }),
  'a query makes another instance': config('import "./a.mjs"; import "./a.mjs?again"; export default {}', {
    'a.mjs': 'log("a")',
  }),
  'the own package by name and by path': config(
    'import { all } from "app/all"; import { all as same } from "#all"; export default { same: all === same }',
    {
      'package.json': '{ "name": "app", "exports": { "./all": "./all.mjs" }, "imports": { "#all": "./all.mjs" } }',
      'all.mjs': 'export const all = []',
    },
  ),
  'the default of compiled CommonJS': config(
    'import dep from "dep"; export default { keys: Object.keys(dep) }',
    dependency('exports.__esModule = true; exports.default = 1'),
  ),
  'a missing export of CommonJS': config('import { b } from "dep"; export default { b }', dependency('exports.a = 1')),
  'CommonJS that is imported and required': config(
    `import a from "./a.cjs"; import b from "./b.cjs"; import { createRequire } from "node:module";
    export default { same: [a === b.a, a === createRequire(import.meta.url)("./a.cjs")] }`,
    { 'a.cjs': 'log("a"); module.exports = {}', 'b.cjs': 'exports.a = require("./a.cjs")' },
  ),
  'a required ES module stays live': {
    'donut.config.cjs': `const a = require("./a.mjs"); a.add();
      module.exports = { n: a.n, same: a === require("./a.mjs"), keys: Object.keys(a) }`,
    'a.mjs': 'export let n = 0; export const add = () => n++; export default 1',
  },
  'CommonJS in a cycle': {
    'donut.config.cjs': 'exports.first = 1; exports.seen = require("./a.cjs").seen',
    'a.cjs': 'exports.seen = Object.keys(require("./donut.config.cjs"))',
  },
  'CommonJS that is required and then imported': {
    'donut.config.cjs': 'module.exports = { same: require("./a.cjs") === require("./b.mjs").a }',
    'a.cjs': 'log("a"); module.exports = {}',
    'b.mjs': 'export { default as a } from "./a.cjs"',
  },
};
