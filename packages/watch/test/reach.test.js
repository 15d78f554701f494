import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';
import { watchScenarios } from './watching.js';

const watching = watchScenarios(test);
const scenario = scenarios(test, { plugins: ['json'], modes: ['async'], ownProcess: true });

const routes = {
  'two imports below an ESM config': {
    'package.json': { type: 'module' },
    'mid.js': 'export { default } from "./leaf.json" with { type: "json" }',
    'donut.config.js': 'import a from "./mid.js"; export default { a }',
  },
  'below createRequire': {
    'donut.config.mjs':
      'import { createRequire } from "node:module"; export default { a: createRequire(import.meta.url)("./leaf.json") }',
  },
  'below import() in CommonJS': {
    'mid.mjs': 'export { default as a } from "./leaf.json" with { type: "json" }',
    'donut.config.cjs':
      'const o = { import() { return 0 } }; module.exports = async () => ({ a: o.import() + (await import("./mid.mjs")).a })',
  },
  'below a TypeScript preset': {
    'p.ts': 'import a from "./leaf.json"; export default { a }',
    'donut.config.json': { extends: './p' },
  },
};
for (const [name, files] of Object.entries(routes)) {
  watching(`a file ${name} is followed`, { ...files, 'leaf.json': '1' }, async (t) => {
    t.assert.ok(t.watcher.config.dependencies.includes(t.at('leaf.json')));
    t.write({ 'leaf.json': '2' });
    await t.settled(2);
  });
}

watching(
  'JavaScript gives the value that load gives',
  {
    'tsconfig.json': { compilerOptions: { paths: { p: ['./no.js'] } } },
    'no.js': '',
    'node_modules/p/index.js': 'exports.__esModule = true; exports.default = 1',
    'donut.config.mjs':
      'import p from "p"; export default { p: p.default, require: typeof require, self: typeof this }',
  },
  async (t) => {
    t.assert.deepEqual(t.watcher.config.value, await t.value());
  },
);

watching(
  'creating a missing import, package or preset fixes a broken save',
  { 'donut.config.ts': 'export default { a: 1 }' },
  async (t) => {
    const steps = [
      ['export { default } from "./new/deep/x"', { 'new/deep/x.ts': 'export default { a: 2 }' }],
      ['export { default } from "@s/p"', { 'node_modules/@s/p/index.js': 'exports.a = 3' }],
      ['export default { extends: "./preset" }', { 'preset.json': { a: 4 } }],
    ];
    for (const [index, [source, fix]] of steps.entries()) {
      t.write({ 'donut.config.ts': source });
      await t.until(() => t.errors.length > index);
      t.write(fix);
      await t.settled(index + 2);
    }
  },
);

watching(
  'a nearer config appears, in a new directory or in package.json, and goes',
  { 'p/': {}, 'donut.config.json': { a: 1 } },
  async (t) => {
    t.write({ 'p/package.json': { donut: { a: 2 } } });
    await t.settled(2);
    t.write({ 'p/config/donut.config.json': { a: 3 } });
    await t.settled(3);
    // Wine, like older Windows, keeps a removed directory for as long as it is watched.
    for (const path of t.has('windows') ? ['p/package.json', 'p/config/donut.config.json'] : ['p']) t.remove(path);
    await t.settled(1);
  },
  { cwd: 'p/src' },
);

watching(
  'under mustExist: false, a config comes and goes',
  {},
  async (t) => {
    t.assert.equal(t.watcher.config, undefined);
    t.write({ 'donut.config.json': { a: 1 } });
    await t.settled(1);
    t.remove('donut.config.json');
    await t.settled(undefined);
    t.assert.deepEqual(t.updates[1].changes, [{ path: [], before: { a: 1 }, after: undefined }]);
  },
  { mustExist: false },
);

scenario(
  'cascade, global, env, accept and schema all hold under watch',
  { 'p/': {}, 'donut.config.json': { a: 0 } },
  async (t) => {
    process.env.XDG_CONFIG_HOME = t.at('xdg');
    const errors = [];
    const schema = { '~standard': { validate: (value) => (value.bad ? { issues: [{ message: 'bad' }] } : { value }) } };
    const accept = (name) => name === 'mine.json';
    const watcher = await t.use('watch').watch('donut', {
      ...t.options,
      cwd: t.at('p'),
      cascade: true,
      global: true,
      env: 'ci',
      accept,
      schema,
      onError: (error) => errors.push(error.code),
    });
    const steps = {
      b: { 'xdg/donut/config.json': { b: 1 } },
      c: { 'p/mine.json': { $env: { ci: { c: 1 } } } },
      a: { 'donut.config.json': { a: 1 } },
    };
    for (const [key, files] of Object.entries(steps)) {
      t.write(files);
      await t.until(() => watcher.config.value[key] === 1);
    }
    t.write({ 'donut.config.json': { bad: true } });
    await t.until(() => errors.length > 0);
    t.assert.deepEqual([errors, watcher.config.value], [['ERR_PROLOAD_SCHEMA'], { a: 1, b: 1, c: 1 }]);
    await watcher.close();
  },
);

watching(
  'only directories on the way are watched, and other files start no reload',
  { 'donut.config.cjs': 'exports.a = 1', 'src/deep/': {}, 'node_modules/p/': {} },
  async (t) => {
    t.write({ 'src/donut.config.cjs': '', 'notes.txt': '' });
    await t.until(() => globalThis.names.includes('notes.txt'));
    await t.idle();
    t.assert.deepEqual(
      [globalThis.watched.filter((path) => path.startsWith(t.at())), t.timesFired(t.MS.quiet)],
      [[t.at(), t.at('donut.config.cjs')], 0],
    );
  },
  {
    prepare: ({ fs }) => {
      const { watch } = fs;
      Object.assign(globalThis, { watched: [], names: [] });
      fs.watch = (path, ...rest) => {
        globalThis.watched.push(path);
        return watch(path, ...rest).on('change', (_, name) => globalThis.names.push(name));
      };
    },
  },
);

scenario(
  'a first load that fails rejects, and leaves no handle',
  { 'donut.config.json': '{', 'p/donut.config.js': 'exports.a = 1' },
  async (t) => {
    const { watch } = t.use('watch');
    await t.fails(() => watch('donut', t.options), 'PARSE', /donut\.config\.json/);
    await t.fails(() => watch('donut', { cwd: t.at('p'), dataOnly: true }), 'UNTRUSTED', /donut\.config\.js/);
    await t.fails(() => watch('donut', { onChange: 1 }), 'INVALID', /"onChange" must be a function/);
  },
);

scenario('what onChange throws goes to onError', { 'donut.config.json': { a: 1 } }, async (t) => {
  const errors = [];
  const watcher = await t
    .use('watch')
    .watch('donut', { ...t.options, onChange: () => Promise.reject('mine'), onError: (error) => errors.push(error) });
  t.write({ 'donut.config.json': { a: 2 } });
  await t.until(() => errors[0] === 'mine');
  await watcher.close();
});

scenario(
  'JavaScript that Node refuses is refused',
  { 'h.mjs': 'export default 1', 'donut.config.mjs': 'import a from "./h"; export default { a }' },
  async (t) => {
    await t.assert.rejects(t.use('watch').watch('donut', t.options), { code: 'ERR_MODULE_NOT_FOUND' });
  },
);

watching(
  'creating a missing import or package fixes a broken JavaScript save',
  { 'donut.config.mjs': 'export default { a: 1 }' },
  async (t) => {
    const steps = [
      ['export { default } from "./new/x.mjs"', { 'new/x.mjs': 'export default { a: 2 }' }],
      ['export { default } from "@s/p"', { 'node_modules/@s/p/index.js': 'exports.a = 3' }],
    ];
    for (const [index, [source, fix]] of steps.entries()) {
      t.write({ 'donut.config.mjs': source });
      await t.until(() => t.errors.length > index);
      t.write(fix);
      await t.settled(index + 2);
    }
  },
);

watching(
  'a computed import is followed',
  {
    'leaf.mjs': 'export default 1',
    'donut.config.mjs': 'export default { a: (await import("./le" + "af.mjs")).default }',
  },
  async (t) => {
    for (const a of [2, 3]) {
      t.write({ 'leaf.mjs': `export default ${a}` });
      await t.settled(a);
    }
  },
);

scenario(
  'a config that can never settle rejects the first load',
  { 'donut.config.mjs': 'await new Promise(() => {})' },
  async (t) => {
    await t.assert.rejects(t.use('watch').watch('donut', t.options), /donut\.config\.mjs/);
  },
);

test.run();
