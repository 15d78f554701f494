import assert from 'node:assert/strict';
import { loadSync } from '@proloader/core';
import { assertFails, captureOutput, createProject, packageEntry, plugins, run } from '@proloader/devkit';
import { test } from 'uvu';
import { z } from 'zod';
import { defineTool } from '../dist/index.mjs';
import { schemas } from './schemas.js';
import { toolIn, withVariables } from './tools.js';

for (const [vendor, schema] of Object.entries(schemas)) {
  test(`with ${vendor}, no config gives the schema's defaults, and a variable takes the schema's type`, async () => {
    const { donut } = toolIn({}, { schema });
    const { value, filePath } = await donut.load();
    assert.deepEqual([value, filePath], [{ server: { port: 3000 } }, undefined]);
    await withVariables({ DONUT_SERVER_PORT: '80' }, () => assert.equal(donut.loadSync().value.server.port, 80));
  });
}

test('flags lie over variables, and those over the file; an unset flag changes nothing', async () => {
  const { donut } = toolIn({ '.donutrc': 'name: file\nserver: { port: 1, host: file }' });
  const { value } = await withVariables({ DONUT_NAME: 'variable', DONUT_SERVER_PORT: '2' }, () =>
    donut.load({ filePath: undefined, overrides: { name: 'flag', server: { port: undefined } } }),
  );
  assert.deepEqual(value, { name: 'flag', server: { port: 2, host: 'file' } });
});

test('"variables" takes the options of plugin-env, or false', async () => {
  const { donut } = toolIn({ '.env': 'SHOP_NAME=corner' }, { variables: { prefix: 'SHOP_', files: ['.env'] } });
  assert.equal((await donut.load()).value.name, 'corner');
  assert.equal((await donut.load({ variables: false })).value.name, undefined);
});

test('a tool looks for the files that the format plugins name, in their order', () => {
  const [ofTool, ofPlugins] = [[], []];
  toolIn({}).donut.loadSync({ observe: (path) => ofTool.push(path) });
  const options = { plugins: plugins('typescript', 'json', 'yaml', 'toml', 'rc'), mustExist: false, stopAt: ['.git'] };
  loadSync('donut', { ...options, onWarning() {}, observe: (path) => ofPlugins.push(path) });
  assert.ok(ofTool.some((path) => path.endsWith('.donutrc.cts')));
  assert.deepEqual(ofTool, ofPlugins);
});

test('the search ends at the repository', async () => {
  const { donut, at } = toolIn({ 'donut.config.json': { name: 'outer' }, 'inner/.git': 'gitdir: x', 'inner/src/': {} });
  assert.equal((await donut.load({ cwd: 'inner/src' })).filePath, undefined);
  assert.equal((await donut.load({ cwd: 'inner/src', stopAt: [] })).filePath, at('donut.config.json'));
});

test('$env blocks and $schema never reach the schema, and a factory gets the environment', async () => {
  const source = 'export default ({ env }) => ({ $schema: "x", name: String(env), $env: { ci: { tags: ["ci"] } } })';
  const { donut } = toolIn({ 'donut.config.mjs': source });
  assert.deepEqual((await donut.load()).value, { name: 'undefined', server: { port: 3000 } });
  assert.deepEqual((await donut.load({ env: 'ci' })).value, { name: 'ci', tags: ['ci'], server: { port: 3000 } });
});

test('a config may be an array', async () => {
  const { donut } = toolIn({ 'donut.config.json': [1, 2] }, { schema: z.array(z.number()) });
  assert.deepEqual((await donut.load()).value, [1, 2]);
});

test('a missing named file and a file with no export are errors, also with onWarning', async () => {
  const { donut } = toolIn({ 'donut.config.mjs': 'export const config = {}' }, { onWarning: assert.fail });
  await assertFails(() => donut.load({ filePath: 'prdo.json' }), 'NOT_FOUND', /prdo\.json/);
  await assertFails(() => donut.load(), 'NOT_FOUND', /donut\.config\.mjs/);
  await assertFails(() => donut.loadSync(), 'NOT_FOUND', /donut\.config\.mjs/);
  await assertFails(() => donut.watch(), 'NOT_FOUND', /donut\.config\.mjs/);
});

test('another warning goes to standard error once, or else to onWarning', async () => {
  const files = { 'donut.config.json': {}, 'donut.config.yaml': 'name: a' };
  const loadTwice = ({ donut }) => captureOutput(() => donut.load().then(() => donut.loadSync()));
  assert.match((await loadTwice(toolIn(files))).stderr, /^Warning: (?!.*Warning).*donut\.config\.yaml/s);
  const codes = [];
  const { stderr } = await loadTwice(toolIn(files, { onWarning: ({ code }) => codes.push(code) }));
  assert.deepEqual([codes, stderr], [['SHADOWED', 'SHADOWED'], '']);
});

test('update edits the config, and starts one where there is none', async () => {
  const { donut, read, write } = toolIn({});
  const edits = [{ op: 'set', path: ['name'], value: 'a' }];
  await assertFails(() => donut.update(edits, { filePath: 'prdo.json' }), 'NOT_FOUND', /prdo\.json/);
  assert.equal((await donut.update(edits)).created, true);
  assert.equal(read('donut.config.json'), '{\n  "name": "a"\n}\n');
  write({ 'other.yaml': 'name: b # ours\n' });
  await donut.update(edits, { filePath: 'other.yaml' });
  assert.equal(read('other.yaml'), 'name: a # ours\n');
});

test('watch sees a config appear, and gives its errors their lines', async () => {
  const { donut, write } = toolIn({});
  let hear;
  const next = () => new Promise((resolve) => (hear = resolve));
  const watcher = await donut.watch({ onChange: (config) => hear(config), onError: (error) => hear(error) });
  try {
    write({ 'donut.config.yaml': 'name: a\n' });
    assert.equal((await next()).value.name, 'a');
    write({ 'donut.config.yaml': 'name: a\nnmae: b\n' });
    const [{ line, suggestion }] = (await next()).issues;
    assert.deepEqual([line, suggestion], [2, 'name']);
  } finally {
    await watcher.close();
  }
});

const wrongCalls = [
  [() => defineTool({}), /name of the tool first/],
  [() => defineTool('donut', schemas.zod), /holds the schema/],
  [() => defineTool('donut', schemas.arktype), /holds the schema/],
  [() => defineTool('donut', { secret: ['token'] }), /Did you mean "secrets"/],
  [() => defineTool('donut', { secrets: 'token' }), /"secrets" must be an array/],
  [() => defineTool('donut', { variables: 'DONUT_' }), /"variables" must be/],
  [() => defineTool('donut', { shcema: schemas.zod }).load(), /Did you mean "schema"/],
  [() => defineTool('donut').command('print'), /array of strings/],
];
for (const [call, message] of wrongCalls) {
  test(`${call} is refused`, () => assertFails(call, 'INVALID', message));
}

test('loading JSON loads no parser, compiler, editor or command, and nor does an error until its line is read', () => {
  const project = createProject({
    '.git/': {},
    'donut.config.json': { a: 1 },
    'probe.cjs': `const { defineTool } = require(${JSON.stringify(packageEntry('tool'))});
      const report = () => console.log(JSON.stringify(Object.keys(require.cache).slice(1)));
      defineTool('donut', { secrets: ['token'] }).loadSync();
      report();
      const validate = () => ({ issues: [{ message: 'no', path: ['a'] }] });
      defineTool('donut', { schema: { '~standard': { validate } } }).load().catch(({ issues }) => {
        report();
        issues[0].line;
        report();
      });`,
  });
  const [loaded, failed, asked] = run(project.at(), [process.execPath, 'probe.cjs'])
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line).map((file) => file.replaceAll('\\', '/').replace(/.*\/packages\//, '')));
  const beyondEntries = loaded.filter(
    (file) => !/^(core\/|(tool|plugin-env|plugin-json)\/dist\/(index|rolldown-runtime)\.cjs$)/.test(file),
  );
  assert.deepEqual(
    // Under Wine, a file in node_modules/@proloader forwards to each package.
    beyondEntries.filter((file) => !/node_modules\/(deepmerge|escalade|@proloader)\//.test(file)),
    [],
  );
  const hasEditor = (files) => files.some((file) => file.startsWith('edit/'));
  assert.deepEqual([hasEditor(failed), hasEditor(asked)], [false, true]);
});

test.run();
