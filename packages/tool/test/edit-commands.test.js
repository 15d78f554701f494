import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'uvu';
import { z } from 'zod';
import { capture, toolIn, withVariables } from './tools.js';

const YAML = 'donut.config.yaml';
const OWN = 'home/.config/donut/config.json';

function open(files, options) {
  const project = toolIn(files, { schema: undefined, onWarning() {}, ...options });
  const home = {
    HOME: project.at('home'),
    USERPROFILE: project.at('home'),
    XDG_CONFIG_HOME: project.at('home/.config'),
  };
  const atHome = (action) => withVariables(home, action);
  const run = (...args) => atHome(() => capture(project.donut, args));
  const said = async (...args) => (await run(...args)).stderr;
  const refuses = async (args, message) => {
    const { status, stderr } = await run(...args);
    assert.match(stderr, message);
    assert.equal(status, 1);
    for (const [file, text] of Object.entries(files))
      if (typeof text === 'string') assert.equal(project.read(file), text);
  };
  return { ...project, atHome, run, said, refuses, json: (file) => JSON.parse(project.read(file)) };
}

test("only --global edits the user's own config, and it starts one", async () => {
  const { run, said, json, atHome, donut } = open({ 'home/': {} }, { global: true });
  await run('set', 'port', '1', '--global');
  await run('set', 'port', '2');
  assert.deepEqual([json(OWN), json('donut.config.json')], [{ port: 1 }, { port: 2 }]);
  assert.match(await said('set', 'port', '3', '--global'), /donut\.config\.json also sets port, and overrides/);
  await atHome(() => donut.update([{ op: 'set', path: ['a'], value: 1 }], { global: true }));
  await atHome(() => donut.update([{ op: 'set', path: ['b'], value: 1 }]));
  assert.deepEqual(
    [json(OWN), json('donut.config.json')],
    [
      { port: 3, a: 1 },
      { port: 2, b: 1 },
    ],
  );
  assert.match(await said('unset', 'a'), /Cannot unset a: it comes from .*config\.json:\d \(global\)/);
});

test('a config in the home directory is not edited because the search happens to reach it', async () => {
  const files = { 'home/.donutrc': 'port: 1\n', 'home/app/package.json': {}, 'home/app/src/': {} };
  await open(files).refuses(['set', 'port', '2', '--cwd=home/app/src'], /it is your own config/);
  const { run, read, json, refuses } = open(files, { global: true });
  await refuses(['set', 'port', '2', '--cwd=home'], /Pass --global/);
  await run('set', 'port', '2', '--cwd=home/app/src');
  assert.deepEqual([read('home/.donutrc'), json('home/app/donut.config.json')], ['port: 1\n', { port: 2 }]);
});

const firstConfigs = [
  [{ 'app/package.json': {} }, {}, 'app/donut.config.json'],
  [{}, {}, 'donut.config.json'],
  [{ 'app/package.json': {} }, { stopDir: '.' }, 'app/src/donut.config.json'],
  [{}, { searchPlaces: ['package.json', '.vscode/donut.json'] }, '.vscode/donut.json'],
];
for (const [files, options, created] of firstConfigs) {
  test(`the first set starts ${created}`, async () => {
    const { run, json } = open({ ...files, 'app/src/': {} }, options);
    await run('set', 'port', '2', '--cwd=app/src');
    assert.deepEqual(json(created), { port: 2 });
  });
}

test('init follows searchPlaces, and an edit never goes to an extra file', async () => {
  const options = { searchPlaces: ['donut.json'], extraFiles: { above: ['local.json'] } };
  const { said, json } = open({ 'local.json': { port: 1 } }, options);
  assert.equal(await said('init'), 'Created donut.json.\n');
  assert.match(await said('set', 'port', '2'), /local\.json also sets port, and overrides/);
  assert.deepEqual([json('donut.json').port, json('local.json')], [2, { port: 1 }]);
});

const layered = { 'base.yaml': 'list: [p]\nport: 1\n', [YAML]: 'extends: ./base.yaml\nlist: [x, { a: 1 }, y]\n' };

test('an index is the one that get shows', async () => {
  const { run, read } = open(layered);
  for (const args of [
    ['set', 'list[2].a', '2'],
    ['unset', 'list.1'],
    ['set', 'list[3]', 'z'],
  ])
    await run(...args);
  assert.equal(read(YAML), 'extends: ./base.yaml\nlist: [{ a: 2 }, y, z]\n');
  const sorted = open(
    { [YAML]: 'list: [b, a]\n' },
    { schema: z.object({ list: z.array(z.string()).transform((list) => list.toSorted()) }) },
  );
  await sorted.run('unset', 'list[0]');
  assert.equal(sorted.read(YAML), 'list: [b]\n');
});

test('an item or key of another layer is refused, and that layer is named', async () => {
  const schema = z.looseObject({ tags: z.array(z.string()).default(['t']) });
  const { refuses } = open(layered, { schema, defaults: { size: 1 } });
  await refuses(['unset', 'list[0]'], /comes from base\.yaml:1/);
  await refuses(['set', 'list[0]', 'q'], /comes from base\.yaml:1/);
  await refuses(['set', 'list[9]', 'q'], /no such item/);
  await refuses(['unset', 'port'], /comes from base\.yaml:2/);
  await refuses(['unset', 'size'], /comes from defaults/);
  await refuses(['unset', 'tags[0]'], /the schema's default/);
  await withVariables({ DONUT_LIST: 'v' }, async () => {
    await refuses(['unset', 'list[0]'], /comes from DONUT_LIST/);
    await refuses(['unset', 'list[1]'], /DONUT_LIST/);
  });
});

test('an index is refused where a preset that does not load may add items', async () => {
  await open({ [YAML]: 'extends: ./none.yaml\nlist: [x]\n' }).refuses(['unset', 'list[0]'], /Cannot find the preset/);
});

test("a key that is no index says that it hides another layer's array", async () => {
  for (const key of ['list.name', 'list.01']) {
    const { said } = open({ ...layered, [YAML]: 'extends: ./base.yaml\n' });
    assert.match(await said('set', key, 'q'), /list is now an object, which hides the array of base\.yaml:1/);
    assert.equal(await said('set', 'list.other', 'q'), `Updated ${YAML}.\n`);
  }
});

test('an edit says where get will show something else', async () => {
  const { said } = open(layered, { defaults: { ignore: ['vendor'] } });
  assert.match(await said('set', 'list', '["x"]'), /base\.yaml also sets list, and is merged with this value/);
  assert.match(await said('unset', 'list'), /base\.yaml still sets list/);
  assert.match(await said('append', 'ignore', 'dist'), /hides the items of defaults: \[ 'vendor' \]/);
  assert.equal(await said('append', 'ignore', 'out'), `Updated ${YAML}.\n`);
  assert.equal(await said('append', 'list', 'x'), `Updated ${YAML}.\n`);
  await said('set', 'port', '2');
  const hidden = await withVariables({ DONUT_PORT: '3' }, () => said('set', 'port', '2'));
  assert.equal(hidden, `${YAML} was not changed.\nDONUT_PORT also sets port, and overrides this value.\n`);
  assert.match(await said('set', 'extends', './none.yaml'), /does not load yet/);
});

test('set stores a string where the schema takes only that, also for a validator that does not tell', async () => {
  const schema = z
    .object({ pin: z.string(), tags: z.array(z.string()), either: z.union([z.string(), z.number()]) })
    .partial();
  for (const each of [schema, { '~standard': { version: 1, vendor: 'own', validate: schema['~standard'].validate } }]) {
    const { run, json } = open({}, { schema: each });
    for (const args of [
      ['set', 'pin', '123456'],
      ['append', 'tags', 'true'],
      ['set', 'either', '1'],
    ])
      await run(...args);
    assert.deepEqual(json('donut.config.json'), { pin: '123456', tags: ['true'], either: 1 });
  }
});

test('unset is checked against the schema, and other mistakes do not block it', async () => {
  const schema = z.object({ title: z.string(), list: z.array(z.string()).min(1) });
  const { refuses, run } = open({ [YAML]: 'title: a\nlist: [a]\n' }, { schema });
  await refuses(['unset', 'list[0]'], /would not be valid/);
  assert.equal((await withVariables({ DONUT_TITLE: 'b' }, () => run('unset', 'title'))).status, 0);
  assert.equal((await open({ [YAML]: 'list: [a, 1]\n' }, { schema }).run('unset', 'list[0]')).status, 0);
});

test('an edit that only leaves a key missing is made, and says so', async () => {
  const schema = z
    .strictObject({ title: z.string(), mode: z.string().optional(), share: z.number().optional() })
    .refine(({ mode, share }) => mode !== 'canary' || share, { path: ['share'], error: 'is needed' });
  const { run, said, read } = open({ [YAML]: 'title: a\n' }, { schema });
  assert.match(await said('set', 'mode', 'canary'), /^Updated .*\nThe config is not valid yet\.\n {2}share: is needed/);
  assert.equal(await said('set', 'share', '5'), `Updated ${YAML}.\n`);
  const { status, stderr } = await run('unset', 'title');
  assert.match(`${status} ${stderr}`, /^0 Updated .*\n.*not valid yet.*\n {2}title: /);
  assert.equal(read(YAML), 'mode: canary\nshare: 5\n');
});

const range = z
  .strictObject({ min: z.number().default(0), max: z.number().default(100), name: z.string().optional() })
  .refine(({ min, max }) => min <= max, { path: ['max'], error: 'is below min' });

test('an edit that breaks a block is refused, and that block is named', async () => {
  const files = { [YAML]: '$env:\n  ci:\n    max: 5\noverrides:\n  - { files: "*.js", max: 8 }\n' };
  const { refuses, said } = open(files, { schema: range, blocks: true });
  await refuses(['set', 'min', '6'], /would not be valid\.\n {2}With \$env\.ci: max: is below min\nNothing/);
  await refuses(['set', 'overrides[0].min', '9'], /max: is below min/);
  await refuses(['set', 'overrides[0].$env.dev.name', '["a"]'], /expected string/);
  await refuses(['set', '$env', '{"dev":{"nmae":"x"}}'], /nmae is not a setting/);
  await refuses(['set', '$env.ci.extends', '1'], /would not load/);
  assert.equal(await said('set', 'min', '5'), `Updated ${YAML}.\n`);
});

test('an edit may leave an old fault, or mend one that hid another', async () => {
  const blocked = 'overrides:\n  - { files: "*.js" }\n  - { files: "*.ts", max: x }\n';
  for (const [text, options, ...args] of [
    [blocked, { schema: range, blocks: true }, 'set', 'max', '1'],
    [blocked, { schema: range, blocks: true }, 'unset', 'overrides[0]'],
    ['plugins: [gone, lost]\n', { moduleKeys: ['plugins'] }, 'unset', 'plugins[0]'],
    ['plugins: [gone]\n', { moduleKeys: ['plugins'] }, 'set', 'a', '1'],
    ['extends: 1\nmax: x\n', { schema: range }, 'unset', 'extends'],
  ]) {
    assert.match(await open({ [YAML]: text }, options).said(...args), /^Updated /, text);
  }
  const { said } = open({ [YAML]: 'min: 9\nmax: 1\nname: 1\n' }, { schema: range });
  assert.match(await said('set', 'name', 'a'), /not valid yet\.\n {2}max: is below min/);
  await open({ [YAML]: 'max: x\n' }, { schema: range }).refuses(['set', 'max', 'y'], /expected number/);
  await open({ [YAML]: 'extends: ./none.yaml\n' }, { schema: range }).refuses(['set', 'max', 'y'], /expected number/);
});

test('an edit runs each file once, and validates once before and once after', async () => {
  const count = "require('node:fs').appendFileSync(__dirname + '/runs', 'x'); module.exports = {};";
  const text = 'extends: ./base.cjs\n$env:\n  ci: { max: 5 }\n  dev: { max: 6 }\noverrides:\n  - { files: "*.js" }\n';
  for (const key of ['$env.ci.max', 'overrides[0].max']) {
    let validations = 0;
    const schema = range.refine(() => ++validations);
    const { run, read } = open({ [YAML]: text, 'base.cjs': count }, { schema, blocks: true });
    const { status } = await run('set', key, '7');
    assert.deepEqual([status, read('runs'), validations], [0, 'x', 2]);
  }
});

test('check and set run the config once, and look at a block no more often where there are more', async () => {
  const logOf = async (count, args) => {
    const config = `const note = (mark) => require('node:fs').appendFileSync(__dirname + '/log', mark);
note('run ');
const watched = { get files() { return note('read '), '*.js'; } };
module.exports = { overrides: [watched, ...Array.from({ length: ${count} }, () => ({ files: '*.ts' }))] };`;
    const { run, read } = open({ 'donut.config.cjs': config }, { schema: range, blocks: true });
    assert.equal((await run(...args)).status, 0);
    return read('log');
  };
  for (const args of [['check'], ['set', 'min', '6']]) {
    const log = await logOf(1, args);
    assert.match(log, /^run (read )+$/);
    assert.equal(await logOf(9, args), log);
  }
});

test('an edit after which the config would not load is refused', async () => {
  await open({ [YAML]: 'a: 1\n' }).refuses(['set', 'extends', '1'], /would not load/);
});

test('a renamed key is read and edited under either name', async () => {
  const { run, read } = open({ [YAML]: 'listen: 80 # ours\n' }, { renamed: { listen: 'server.port' } });
  assert.deepEqual(await run('get', 'listen'), {
    status: 0,
    stdout: '80\n',
    stderr: 'listen is now called server.port.\n',
  });
  await run('set', 'server.port', '81');
  assert.equal(read(YAML), 'listen: 81 # ours\n');
  await run('set', 'a', '1');
  await run('unset', 'server.port');
  await run('set', 'listen', '82');
  assert.equal(read(YAML), 'a: 1\nserver:\n  port: 82\n');
});

const renamed = { listen: 'server.port', 'old.host': 'server.host', 'old.tls': 'server.tls', cache: 'cache.dir' };
for (const [before, edits, after] of [
  [{ listen: 1 }, [['set', 'server.port', 2]], { listen: 2 }],
  [{}, [['set', 'listen', 2]], { server: { port: 2 } }],
  [{ $env: { ci: { listen: 1 } } }, [['set', '$env.ci.server.port', 2]], { $env: { ci: { listen: 2 } } }],
  [{ listen: 1, old: { host: 'a', tls: 1 } }, [['set', 'server', { port: 2 }]], { server: { port: 2 } }],
  [{ listen: 1, a: 1 }, [['unset', 'server']], { a: 1 }],
  [{ old: { host: 'a' }, a: 1 }, [['unset', 'server.host']], { a: 1 }],
  [{ old: { host: 'a', b: 1 } }, [['unset', 'server']], { old: { b: 1 } }],
  [{ cache: 'a' }, [['set', 'cache.dir', 'b']], { cache: 'b' }],
  [{ cache: { dir: 'a', size: 1 } }, [['set', 'cache.dir', 'b']], { cache: { dir: 'b', size: 1 } }],
]) {
  test(`update and the commands agree on ${edits} in ${JSON.stringify(before)}`, async () => {
    const byCall = open({ 'donut.config.json': before }, { renamed });
    await byCall.donut.update(edits.map(([op, key, value]) => ({ op, path: key.split('.'), value })));
    const byCommand = open({ 'donut.config.json': before }, { renamed });
    for (const [op, key, ...value] of edits) await byCommand.run(op, key, ...value.map((one) => JSON.stringify(one)));
    assert.deepEqual([byCall.json('donut.config.json'), byCommand.json('donut.config.json')], [after, after]);
  });
}

test('update sees the keys that its earlier edits have left, in package.json too', async () => {
  const { donut, json } = open({ 'package.json': { donut: { listen: 1, cache: 'a' } } }, { renamed });
  await donut.update([
    { op: 'move', from: ['listen'], to: ['server', 'port'] },
    { op: 'set', path: ['listen'], value: 2 },
    { op: 'set', path: ['cache'], value: { size: 1 } },
  ]);
  assert.deepEqual(json('package.json'), { donut: { cache: { size: 1 }, server: { port: 2 } } });
});

const blocks = { [YAML]: 'indent: 2\noverrides:\n  - files: "*.scss"\n    indent: 4\n' };
const withBlocks = { blocks: true, schema: z.strictObject({ indent: z.number() }) };

test('--for applies the blocks of a file, and an edit of a block is checked', async () => {
  const { run, refuses } = open(blocks, withBlocks);
  assert.match((await run('explain', 'indent', '--for=a.scss')).stdout, /4 +donut\.config\.yaml:4 \(overrides\[0\]\)/);
  await refuses(['set', 'overrides[0].indent', 'x'], /expected number/);
  await refuses(['append', 'overrides', '{"indent":1}'], /files/);
  await run('set', 'overrides[0].indent', '8');
  assert.deepEqual(
    [(await run('get', 'indent', '--for=a.scss')).stdout, (await run('get', 'indent')).stdout],
    ['8\n', '2\n'],
  );
});

test('check validates every block, and lists the variables that set nothing', async () => {
  const { run, write } = open(blocks, withBlocks);
  const valid = await withVariables({ DONUT_VERSION: '1.2.3' }, () => run('check'));
  assert.match(`${valid.status} ${valid.stderr}`, /^0 DONUT_VERSION sets nothing.*\n.* is valid/);
  write({ [YAML]: `${blocks[YAML].replace('4', 'x')}$env:\n  ci:\n    indnt: 1\n` });
  const { status, stdout } = await run('check', '--json');
  assert.deepEqual(
    [
      status,
      JSON.parse(stdout)
        .issues.map(({ line }) => line)
        .sort(),
    ],
    [1, [4, 7]],
  );
});

test('no subcommand runs code under --data-only', async () => {
  const mark = "require('node:fs').writeFileSync(__dirname + '/ran', ''); module.exports = {};";
  const { run, at } = open({ [YAML]: 'extends: ./base.cjs\na: 1\n', 'base.cjs': mark });
  for (const args of [['print'], ['check'], ['init'], ['set', 'a', '2'], ['append', 'b', '1'], ['unset', 'a']]) {
    assert.notEqual((await run(...args, '--data-only')).status, 2);
  }
  assert.ok(!fs.existsSync(at('ran')));
});

test("append names the items of the schema's default that it hides, also while another key is wrong", async () => {
  const schema = z.object({ port: z.number(), tags: z.array(z.string()).default(['t']) });
  const { said } = open({ [YAML]: 'port: wrong\n' }, { schema });
  assert.match(await said('append', 'tags', 'a'), /hides the items of the schema's default: \[ 't' \]/);
});

test.run();
