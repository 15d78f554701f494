// Each project is compiled by tsc and run by Node, and must give the same result when it is loaded. None depends on
// what differs: there, CommonJS imports run in place, and the compiler sees the types of other files.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { load } from '@proloader/core';
import { createProject, plugins, repositoryRoot, restoringProcess, run } from '@proloader/devkit';
import { test } from 'uvu';

const typescriptManifest = createRequire(path.join(repositoryRoot, 'package.json')).resolve('typescript/package.json');
const TSC = path.join(path.dirname(typescriptManifest), 'lib/tsc.js');
const REFUSED = 'refused';

const commonJs = { 'package.json': {} };
const config = (source) => ({ 'donut.config.ts': source });
const options = (more) => ({
  'tsconfig.json': { compilerOptions: { module: 'nodenext', target: 'es2022', types: [], noLib: true, ...more } },
});
const dependency = (source) => ({ 'node_modules/dep/index.js': source });
const compiled = dependency(
  'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = () => 1; exports.level = 2',
);
const dual = {
  'node_modules/dual/package.json': { exports: { import: './m.mjs', require: './c.cjs' } },
  'node_modules/dual/m.mjs': 'export const kind = "esm"',
  'node_modules/dual/c.cjs': 'exports.kind = "cjs"',
};
const log = { 'log.ts': 'export const log: string[] = []' };
const logging = (name, first = '') => ({
  [`${name}.ts`]: `import { log } from "./log.js"; ${first}; log.push("${name}")`,
});
const fields = config(`class A { a = 1; set s(_: number) { this.a = 5 } }
  class B extends A { s = 0; later?: number; url = "db://" + this.host; #p = 2; p = this.#p; constructor(public host: string) { super() } }
  const b = new B("h"); export default { entries: Object.entries(b) }`);

const accepted = {
  'enums, namespaces and overloads': config(`export enum E { A, B = "b" } export enum E { C = 3 }
    export function f(a: 1): 1; export function f(a: any) { return a } export namespace f { export const x = 1 }
    export default { E, f: f(1), x: f.x }`),
  ...Object.fromEntries(
    [{ target: 'ES2020' }, { target: 'es2020', useDefineForClassFields: true }, { useDefineForClassFields: false }].map(
      (more) => [`class fields under ${JSON.stringify(more)}`, { ...fields, ...options(more) }],
    ),
  ),
  'legacy decorators and accessor': {
    ...options({ experimentalDecorators: true }),
    ...config(`const seen: string[] = []; const d = (_: any, key?: string, index?: any) => void seen.push(key + typeof index);
      @d class C { @d x = 1; @d m(@d p: number) {} accessor y = 2 } export default { seen, y: new C().y }`),
  },
  ...Object.fromEntries(
    [true, false].map((verbatimModuleSyntax) => [
      `an import of types alone, with verbatimModuleSyntax ${verbatimModuleSyntax}`,
      {
        ...log,
        ...logging('t', 'export type T = 1'),
        ...options({ verbatimModuleSyntax }),
        ...config('import { type T } from "./t.js"; import { log } from "./log.js"; export default { log }'),
      },
    ]),
  ),
  'types that are exported again like values': {
    't.ts': 'export type T = 1; interface I {} export { I }; export const a = 1',
    'i.ts': 'export { T, I, a } from "./t.js"',
    ...config('import * as all from "./i.js"; export default { names: Object.keys(all) }'),
  },
  'the default import of compiled CommonJS, in an ES module': {
    ...compiled,
    ...config('import dep, { level } from "dep"; export default { a: dep.default(), level }'),
  },
  'the default import of compiled CommonJS, in CommonJS': {
    ...commonJs,
    ...compiled,
    ...config('import dep from "dep"; export default { a: dep() }'),
  },
  'the default import of a .cts file': {
    'h.cts': 'export default 1; export const b = 2',
    ...config('import h, { b } from "./h.cjs"; export default { h, b }'),
  },
  'the build of a package that each kind of file gets': {
    ...dual,
    'c.cts': 'import { kind } from "dual"; export = { kind, later: import("dual") }',
    ...config(
      'import { kind } from "dual"; import c from "./c.cjs"; export default [kind, c.kind, (await c.later).kind]',
    ),
  },
  'a name that CommonJS lacks, in CommonJS': {
    ...commonJs,
    ...dependency('exports.port = 1'),
    ...config('import { maybe } from "dep"; export default { type: typeof maybe }'),
  },
  'a counter of CommonJS, which is live in CommonJS': {
    ...commonJs,
    ...dependency('exports.n = 0; exports.add = () => exports.n++'),
    ...config('import { n, add } from "dep"; add(); export default { n }'),
  },
  '"this" in CommonJS': { 'h.cts': 'this.a = 1', ...config('import h from "./h.cjs"; export default { h }') },
  'old output beside its source': {
    'h.js': 'export const a = "old"',
    'h.ts': 'export const a = "new"',
    ...config('import { a } from "./h.js"; export default { a }'),
  },
  'calls of imports, which are live and have no "this"': {
    'h.ts':
      'export function f() { return typeof this } export let g = () => 1; export const set = () => { g = () => 2 }',
    ...config(
      'import { f, g, set } from "./h.js"; export default [f(), f`x`, f?.(), (f)(), g(), set() ?? g(), eval("g()")]',
    ),
  },
  'a namespace object': {
    'z.ts': 'export const z = 1; export default class {}',
    'i.ts': 'export * from "./z.js"; export * as inner from "./z.js"; const a = 1; export { a as "b c", a }',
    ...config(`import * as all from "./i.js";
      export default [Reflect.ownKeys(all).map(String), Reflect.set(all, "z", 2),
        Object.isSealed(all), all.inner.default.name, all === await import("./i.js"),
        Object.getOwnPropertyDescriptor(await import("./z.js"), "z")]`),
  },
  'a cycle, with hoisted functions and variables that are not yet set': {
    'i.ts': 'export * from "./a.js"; export * from "./b.js"',
    'a.ts':
      'import { b, c } from "./i.js"; export const a = [b()]; try { c } catch (error: any) { a.push(error.name) }',
    'b.ts': 'export function b() { return 1 } export const c = 2',
    ...config('import { a } from "./i.js"; export default { a }'),
  },
  'the order of modules around a package and an await': {
    ...log,
    ...logging('slow', 'await new Promise((wake) => Object.assign(globalThis, { wake }))'),
    ...logging('first', 'process.env.DONUT_SEEN = "1"'),
    ...logging('user', 'import seen from "dep"; log.push(seen)'),
    ...logging('last', '(globalThis as any).wake()'),
    ...dependency('module.exports = process.env.DONUT_SEEN'),
    ...config(
      'import "./slow.js"; import "./first.js"; import "./user.js"; import "./last.js"; import { log } from "./log.js"; export default { log }',
    ),
  },
  'export * of a package, and of one variable twice': {
    ...dual,
    'a.ts': 'export * from "dual"',
    'i.ts': 'export * from "./a.js"; export * from "dual"',
    ...config('import * as all from "./i.js"; export default { ...all }'),
  },
  'a failed import(), which fails alike the second time': {
    'bad.ts': 'export {}; throw new Error("mine")',
    ...config(
      'const fail = () => import("./bad.js").catch((e) => e); export default { same: await fail() === await fail() }',
    ),
  },
};

const importsX = config('import { x } from "./i.js"; export default { x }');
const refused = {
  'a missing export behind a barrel': { 'p.ts': 'export const y = 1', 'i.ts': 'export * from "./p.js"', ...importsX },
  'a missing export that nothing uses': {
    'p.ts': 'export {}',
    'i.ts': 'export { y } from "./p.js"; export const x = 1',
    ...importsX,
  },
  'a missing export in a cycle': { 'i.ts': 'import "./donut.config.js"', ...importsX },
  'a missing export of a package': { ...dual, 'i.ts': 'export { x } from "dual"', ...importsX },
  'a missing export of CommonJS': { ...dependency('exports.y = 1'), 'i.ts': 'export { x } from "dep"', ...importsX },
  'one name from two export *': {
    'a.ts': 'export const x = 1',
    'b.ts': 'export const x = 2',
    'i.ts': 'export * from "./a.js"; export * from "./b.js"',
    ...importsX,
  },
  'an export of nothing': { 'i.ts': 'export { x }', ...importsX },
  'an assignment to an import': {
    'i.ts': 'export let x = 1',
    ...config('import { x } from "./i.js"; x = 2; export default { x }'),
  },
  'an import of YAML': { 'd.yaml': 'port: 80', ...config('import d from "./d.yaml"; export default { d }') },
};

function outcomeInNode(built) {
  const script = `import('./donut.config.js').then((m) => m.default.default ?? m.default)
    .then(JSON.stringify, () => '${REFUSED}').then(console.log)`;
  return run(built.at(), [process.execPath, '-e', script]).stdout.trim();
}

function outcomeOfLoad(project) {
  const loading = () => load('donut', { cwd: project.at(), plugins: plugins('typescript') });
  return restoringProcess(loading).then(
    ({ value }) => JSON.stringify(value),
    () => REFUSED,
  );
}

async function compare(files) {
  const tree = { 'package.json': { type: 'module' }, ...options(), ...files };
  const built = createProject(tree);
  // Types are not checked here, so the exit code does not count.
  spawnSync(process.execPath, [TSC, '--noCheck'], { cwd: built.at() });
  assert.match(built.read('donut.config.js'), /default/);
  const expected = outcomeInNode(built);
  assert.equal(await outcomeOfLoad(createProject(tree)), expected);
  return expected;
}

for (const [name, files] of Object.entries(accepted)) {
  test(`gives what tsc and Node give: ${name}`, async () => assert.notEqual(await compare(files), REFUSED));
}
for (const [name, files] of Object.entries(refused)) {
  test(`refuses what tsc and Node refuse: ${name}`, async () => assert.equal(await compare(files), REFUSED));
}

test.run();
