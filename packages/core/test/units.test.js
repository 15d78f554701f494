// A reload runs one config with its presets and their files, and touches nothing else.
import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'typescript'], modes: ['async'] });
const CONFIG = 'donut.config.mjs';
const count = (name) => `globalThis.${name} = (globalThis.${name} ?? 0) + 1;`;
const apps = (names, textOf, name = CONFIG) => Object.fromEntries(names.map((app) => [`${app}/${name}`, textOf(app)]));
const arrays = { mjs: 'export const all = []', cjs: 'exports.all = []' };

scenario(
  'configs that share a base take a linear number of reads, also after an edit',
  {
    'base.mjs': `import { createRequire } from "node:module";
      export default (directory) => ({ own: createRequire(import.meta.url)(directory + "/own.json") })`,
  },
  async (t) => {
    const names = Array.from({ length: 40 }, (_, index) => `app${index}`);
    const text = 'import base from "../base.mjs"; export default base(import.meta.dirname)';
    for (const name of names) t.write({ [`${name}/donut.config.mjs`]: text, [`${name}/own.json`]: `"${name}"` });
    const { readFileSync } = t.fs;
    let reads = 0;
    t.fs.readFileSync = (file, ...rest) => {
      if (String(file).startsWith(t.at())) reads++;
      return readFileSync(file, ...rest);
    };
    for (const edit of ['', '', '// edited']) {
      t.fs.appendFileSync(t.at('base.mjs'), edit);
      for (const own of names) {
        reads = 0;
        t.assert.deepEqual(await t.value({ cwd: t.at(own) }), { own });
        t.assert.ok(reads > 1 && reads < 16, `${own} took ${reads} reads`);
      }
    }
  },
  { ownProcess: true },
);

for (const [extension, array] of Object.entries(arrays)) {
  const shared = `all.${extension}`;
  const base = `base.${extension}`;
  const pushing = (item, more = '') =>
    `import { all } from "../all.${extension}"; ${count(item)} all.push("${item}"); export default { ${more} all: [...all] }`;

  scenario(
    `after an edit, an array from a .${extension} file is new for one config alone`,
    { ...apps(['a', 'b'], pushing), [shared]: array },
    async (t) => {
      const hostHas = async () => [t.require(t.at(shared)).all, (await import(t.url(shared))).all];
      const allOf = async (app) => (await t.value({ cwd: t.at(app) })).all;
      const [own] = await hostHas();
      t.assert.deepEqual([await allOf('a'), await allOf('b')], [['a'], ['a', 'b']]);
      for (const runs of [2, 3]) {
        t.fs.appendFileSync(t.at('a/donut.config.mjs'), ';');
        t.assert.deepEqual([await allOf('a'), await allOf('b'), await allOf('a')], [['a'], ['a', 'b'], ['a']]);
        t.assert.deepEqual([globalThis.a, globalThis.b], [runs, 1]);
      }
      t.fs.appendFileSync(t.at(shared), ';');
      t.assert.deepEqual([await allOf('b'), await allOf('a')], [['b'], ['a']]);
      for (const all of await hostHas()) t.assert.equal(all, own);
      t.assert.deepEqual(own, ['a', 'b']);
    },
  );

  scenario(
    `a load under way, and the host beside it, keep their instance of a .${extension} file`,
    {
      [shared]: array,
      'p.mjs': `import { all } from "./all.${extension}"; export default { inPreset: () => all }`,
      [CONFIG]: `import { all } from "./all.${extension}"; await globalThis.pause?.();
        const late = await import("./all.${extension}");
        export default { extends: "./p.mjs", inConfig: () => all, late: () => late.all }`,
    },
    async (t) => {
      const own = t.require(t.at(shared)).all;
      const seen = new Set();
      for (let round = 0; round < 2; round++) {
        let resume;
        globalThis.pause = () => new Promise((resolve) => (resume = resolve));
        t.fs.appendFileSync(t.at('donut.config.mjs'), ';');
        const waiting = t.value();
        await t.until(() => resume);
        t.assert.equal(t.require(t.at(shared)).all, own);
        globalThis.pause = undefined;
        t.fs.appendFileSync(t.at(shared), ';');
        const newer = await t.value();
        resume();
        for (const { inConfig, inPreset, late } of [await waiting, newer]) {
          t.assert.ok(inConfig() === inPreset() && inConfig() === late());
          seen.add(inConfig());
        }
      }
      t.assert.equal(seen.size, 4);
      t.assert.equal(t.require(t.at(shared)).all, own);
    },
  );

  scenario(
    `the first load of a config sees an edit to a .${extension} file that another has run`,
    {
      ...apps(['a', 'b'], () => `export { default } from "../base.${extension}"`),
      'c/donut.config.mjs': `export default (await import("../base" + ".${extension}")).default`,
      'd/donut.config.cjs': 'module.exports = require("../mid.mjs").default',
      'mid.mjs': `export { default } from "./base.${extension}"`,
    },
    async (t) => {
      const start = base === 'base.mjs' ? 'export default' : 'module.exports =';
      t.write({ [base]: `${start} { a: 1 }` });
      t.assert.deepEqual(await t.value({ cwd: t.at('a') }), { a: 1 });
      t.write({ [base]: `${start} { a: 2 }` });
      for (const app of ['b', 'd', 'a', ...(base === 'base.mjs' ? ['c'] : [])])
        t.assert.deepEqual(await t.value({ cwd: t.at(app) }), { a: 2 }, app);
    },
  );
}

const pusher = (item, more = '') =>
  `import { all } from "./all.mjs"; all.push("${item}"); export default { ${more} all: () => all }`;
const units = {
  'a preset': ['p.mjs', { [CONFIG]: pusher('c', 'extends: "./p.mjs",') }],
  'a data config': ['donut.config.json', { 'donut.config.json': '{ "extends": ["./c.mjs", "./p.mjs"] }' }],
  'a TypeScript config': ['donut.config.ts', { 'donut.config.ts': pusher('c', 'extends: "./p.mjs",') }],
  'what TypeScript imports': ['x.ts', { 'donut.config.ts': `import "./x"; ${pusher('c', 'extends: "./p.mjs",')}` }],
  'a CommonJS config': [
    'donut.config.cjs',
    { 'donut.config.cjs': 'require("./all.mjs").all.push("c"); exports.extends = "./p.mjs"' },
  ],
};
for (const [name, [file, files]] of Object.entries(units)) {
  scenario(
    `all is reused until ${name} is edited, and then all runs again`,
    { 'all.mjs': arrays.mjs, 'c.mjs': pusher('c'), 'p.mjs': pusher('p'), 'x.ts': '', ...files },
    async (t) => {
      const seen = [];
      for (const edit of ['', '', '\n', '']) {
        t.fs.appendFileSync(t.at(file), edit);
        seen.push((await t.value()).all());
      }
      t.assert.deepEqual(seen, Array(4).fill(['c', 'p']));
      t.assert.ok(seen[0] === seen[1] && seen[1] !== seen[2] && seen[2] === seen[3]);
    },
  );
}

scenario(
  'reused TypeScript runs again when an import leads to a new file, or its late import changes',
  {
    'donut.config.ts': `import "./all.mjs"; import x from "./x"; export default async () => ({ x, y: (await import("./y")).y })`,
    'all.mjs': arrays.mjs,
    'x/index.ts': 'export default 1',
    'y.ts': 'export const y = 1',
  },
  async (t) => {
    for (let round = 0; round < 2; round++) {
      const { value, dependencies } = await t.load();
      t.assert.deepEqual([value, dependencies.includes(t.at('y.ts'))], [{ x: 1, y: 1 }, true]);
    }
    t.write({ 'x.ts': 'export default 2' });
    t.assert.deepEqual(await t.value(), { x: 2, y: 1 });
    t.write({ 'y.ts': 'export const y = 2' });
    t.assert.deepEqual(await t.value(), { x: 2, y: 2 });
  },
);

scenario(
  'a cleared loader runs only the config that changed, with a preset of its own',
  {
    ...apps(
      ['a', 'b'],
      (app) =>
        `import { all } from "../all.mjs"; ${count(app)} all.push("${app}"); export default { extends: "../p.mjs" }`,
    ),
    'all.mjs': arrays.mjs,
    'p.mjs': 'import { all } from "./all.mjs"; export default { all: () => all }',
  },
  async (t) => {
    const loader = t.core.createLoader('donut', t.options);
    const allOf = async (app) => (await loader.load(app)).value.all();
    t.assert.equal(await allOf('a'), await allOf('b'));
    for (const [edited, runs] of [
      ['a/donut.config.mjs', [2, 1]],
      ['p.mjs', [3, 2]],
    ]) {
      t.fs.appendFileSync(t.at(edited), ';');
      loader.clearCache();
      await allOf('b');
      t.assert.deepEqual([await allOf('a'), globalThis.a, globalThis.b], [['a'], ...runs]);
    }
  },
);

scenario(
  'a broken config runs alone',
  {
    ...apps(['a', 'b'], (app) => `import "../all.mjs"; ${count(app)} export default {}`),
    'c/donut.config.mjs': 'import "../all.mjs"; throw new Error("not yet")',
    'all.mjs': arrays.mjs,
  },
  async (t) => {
    for (let pass = 0; pass < 3; pass++) {
      await t.load({ cwd: t.at('a') });
      await t.assert.rejects(t.load({ cwd: t.at('c') }), /not yet/);
      await t.load({ cwd: t.at('b') });
    }
    t.assert.deepEqual([globalThis.a, globalThis.b], [1, 1]);
  },
  { modes: ['async', 'sync'] },
);

scenario(
  'concurrent reloads of configs that share CommonJS see its edit',
  { ...apps(['a', 'b', 'c'], () => 'export { default } from "../base.cjs"'), 'base.cjs': 'exports.a = require("./a")' },
  async (t) => {
    for (const a of [1, 2, 3]) {
      t.write({ 'a.json': String(a) });
      const values = await Promise.all(['a', 'b', 'c', 'a'].map((app) => t.value({ cwd: t.at(app) })));
      t.assert.deepEqual(values, Array(4).fill({ a }));
    }
  },
);

scenario(
  'a name that CommonJS newly exports through another file can be imported',
  { 'index.cjs': 'module.exports = require("./x.cjs")' },
  async (t) => {
    for (const name of ['a', 'b']) {
      t.write({
        'x.cjs': `exports.${name} = 1`,
        'donut.config.mjs': `import { ${name} } from "./index.cjs"; export default { ${name} }`,
      });
      t.assert.deepEqual(await t.value(), { [name]: 1 });
    }
  },
);

const hostModules = {
  'app.mjs': 'export const get = () => import("./all.mjs")',
  'app.cjs': 'exports.get = () => import("./all.mjs")',
  'computed.mjs': 'export const get = () => import("./all" + ".mjs")',
};
for (const file of Object.keys(hostModules)) {
  scenario(
    `after a reload, the import() in the host's ${file} gives what it gave`,
    { ...hostModules, 'all.mjs': arrays.mjs, [CONFIG]: `import { get } from "./${file}"; export default await get()` },
    async (t) => {
      t.write({ 'donut.config.mjs': t.read('donut.config.mjs').replace('await get()', '{ got: [await get()] }') });
      const { get } = await import(t.url(file));
      const own = await get();
      t.assert.equal((await t.value()).got[0], own);
      t.fs.appendFileSync(t.at('donut.config.mjs'), ';');
      t.assert.notEqual((await t.value()).got[0], own);
      t.assert.equal(await get(), own);
    },
  );
}

const loadedFirst = {
  'settings.cjs': 'exports.a = require("./port.json")',
  'computed.cjs': 'exports.a = require(require("node:path").join(__dirname, "settings.cjs")).a',
  'settings.mjs': `import { createRequire } from "node:module"; export const a = createRequire(import.meta.url)("./port.json")`,
};
for (const file of Object.keys(loadedFirst)) {
  scenario(
    `what ${file} requires is followed, although the host loaded it first`,
    { ...loadedFirst, 'port.json': '1', [CONFIG]: `import { a } from "./${file}"; export default { a }` },
    async (t) => {
      await import(t.url(file));
      t.assert.ok((await t.load()).dependencies.includes(t.at('port.json')));
      t.write({ 'port.json': '2' });
      t.assert.deepEqual([await t.value(), t.require('./port.json')], [{ a: 2 }, 1]);
    },
  );
}

scenario(
  'rerun gives a new run of a config that the host has imported',
  { [CONFIG]: `${count('runs')} export default { runs: globalThis.runs }` },
  async (t) => {
    await import(t.url('donut.config.mjs'));
    t.assert.deepEqual(await t.value({ rerun: true }), { runs: 2 });
  },
  { modes: ['async', 'sync'] },
);

scenario(
  'what one config writes to process.env runs neither it nor another again',
  {
    'a/donut.config.mjs': `${count('a')} export default async () => { await null; process.env.A += "x"; return {} }`,
    'b/donut.config.mjs': `${count('b')} export default new Promise(setImmediate).then(() => ({ b: (process.env.B += "x") }))`,
    'c/donut.config.cjs': 'exports.c = process.env.C += "x"',
    'd/donut.config.ts': 'export default { d: (process.env.D += "x") }',
  },
  async (t) => {
    for (const runs of [1, 2]) {
      process.env.HOST = runs;
      for (const app of 'abcdabcd') await t.load({ cwd: t.at(app) });
      t.assert.deepEqual([globalThis.a, globalThis.b], [runs, runs]);
    }
  },
);

scenario(
  'TypeScript whose types Node strips is followed, as an ES module or as CommonJS',
  { 'package.json': {}, 'donut.config.js': 'module.exports = { a: require("./a.ts").a, b: require("./b.ts").b }' },
  async (t) => {
    const emitWarning = process.emitWarning;
    process.emitWarning = (text, ...rest) => /Type Stripping/.test(text) || emitWarning(text, ...rest);
    for (const n of [1, 2]) {
      t.write({
        'a.ts': 'export { a } from "./leaf.ts"',
        'leaf.ts': `export const a: number = ${n}`,
        'b.ts': `export type B = number; exports.b = ${n} as B`,
      });
      t.assert.deepEqual(await t.value(), { a: n, b: n });
    }
  },
  { ownProcess: true, modes: ['async', 'sync'], needs: 'type stripping' },
);

test.run();
