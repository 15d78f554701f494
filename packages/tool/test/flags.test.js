import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { test } from 'uvu';
import { z } from 'zod';
import { defineTool, explain, formatError, trace } from '../dist/index.mjs';
import { toolIn, withVariables } from './tools.js';
import { validators } from './validators.js';

const schemaIn = (s) =>
  s.top(
    s.strict({
      'region?': s.oneOf('eu', 'us'),
      'name?': s.string,
      'offset?': s.number,
      'minify?': s.boolean,
      'verbose?': s.boolean,
      'noCache?': s.boolean,
      'sourcemap?': s.union(s.boolean, s.literal('inline')),
      'entry?': s.union(s.string, s.array(s.string)),
      'tags?': s.array(s.string),
      'ports?': s.array(s.number),
      'stores?': s.array(s.strict({ id: s.number, 'kind?': s.string })),
      'apiToken?': s.number,
      'headers?': s.record(s.string),
      'hosts?': s.record(s.strict({ maxAge: s.number })),
      'page?': s.strict({ 'maxWidth?': s.number, 'out_dir?': s.string }),
    }),
  );

const shortFlags = { r: 'region', m: 'minify', v: 'verbose', n: 'name', w: 'page.maxWidth', c: 'config' };
const open = (files = {}, options = {}) => toolIn(files, { schema: schemaIn(validators.zod), shortFlags, ...options });
const argvOf = (line) => line.split(' ').map((word) => (word === "''" ? '' : word));

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return assert.fail('The config loaded.');
}

const CALLS = [
  ['a --page-max-width 16 b --region=us', { page: { maxWidth: 16 }, region: 'us' }, ['a', 'b']],
  ['--page.max-width 1 --page-out-dir d', { page: { maxWidth: 1, out_dir: 'd' } }],
  ['--pageMaxWidth 1 --page {"maxWidth":2,"out_dir":"d"}', { page: { maxWidth: 1, out_dir: 'd' } }],
  ['--name 007 --offset -1.5 -2 -', { name: '007', offset: -1.5 }, ['-2', '-']],
  ["--name '' --tags=", { name: '', tags: [] }],
  ['--name=-x=y --name=--z -- --name -r', { name: '--z' }, ['--name', '-r']],
  ['--minify a --no-verbose true', { minify: true, verbose: false }, ['a', 'true']],
  ['--minify false --verbose=false', { minify: false, verbose: false }],
  ['--minify 0 --no-cache', { minify: true, noCache: true }, ['0']],
  ['--sourcemap inline', { sourcemap: 'inline' }],
  ['--sourcemap a.js', { sourcemap: true }, ['a.js']],
  ['--tags a,*.{js,ts} --tags ["b,c"] --ports 1 --ports 2,3', { tags: ['a', '*.{js,ts}', 'b,c'], ports: [1, 2, 3] }],
  ['--entry a', { entry: 'a' }],
  ['--entry a --entry b', { entry: ['a', 'b'] }],
  ['--stores {"id":1,"kind":"a"}', { stores: [{ id: 1, kind: 'a' }] }],
  ['--stores {"id":1} --stores [{"id":2}]', { stores: [{ id: 1 }, { id: 2 }] }],
  [
    '--headers.X-Trace_id 1 --headers-ETag 2 --headers["a.b"]=3',
    { headers: { 'X-Trace_id': '1', ETag: '2', 'a.b': '3' } },
  ],
  ['--hosts.my-Host.max-age 1 --hosts-eu-max-age 2', { hosts: { 'my-Host': { maxAge: 1 }, eu: { maxAge: 2 } } }],
  ['-mv a -rus -w -3', { minify: true, verbose: true, region: 'us', page: { maxWidth: -3 } }, ['a']],
  ['-vr us -m=false -n=a', { verbose: true, region: 'us', minify: false, name: 'a' }],
];

for (const [vendor, vocabulary] of Object.entries(validators)) {
  test(`${vendor}: a flag finds its key and gets its type`, () => {
    const { donut } = open({}, { schema: schemaIn(vocabulary) });
    for (const [line, value, args = []] of CALLS) {
      const config = donut.loadSync({ flags: argvOf(line) });
      assert.deepEqual({ line, value: config.value, args: config.args }, { line, value, args });
    }
  });

  test(`${vendor}: no error repeats a secret`, () => {
    const { donut } = open({}, { schema: schemaIn(vocabulary), secrets: ['region'] });
    const lines = [
      '--api-token Zq81k',
      '--api-tokn=Zq81k',
      '--api-tokenZq81k',
      '--api-tokn:Zq81k',
      '--api-token -Zq81k',
    ];
    for (const line of [...lines, '--region Zq81k', '-tZq81k']) {
      const error = thrownBy(() => donut.loadSync({ flags: argvOf(line) }));
      assert.doesNotMatch(formatError(error) + error.stack + JSON.stringify(error), /q81k/, line);
    }
  });
}

test('a wrong call names its flag, and suggests one', () => {
  const { donut } = open();
  for (const [line, flag, message] of [
    ['--regoin us', '--regoin', 'Unknown flag --regoin. Did you mean --region?'],
    ['--max-width 1', '--max-width', 'Unknown flag --max-width. Did you mean --page-max-width?'],
    ['--no-minfy', '--no-minfy', 'Unknown flag --no-minfy. Did you mean --no-minify?'],
    ['--no-name', '--no-name', 'Unknown flag --no-name. Did you mean --name?'],
    ['--headrs.ETag 1', '--headrs.ETag', 'Unknown flag --headrs.ETag. Did you mean --headers?'],
    ['--tags[0] a', '--tags[0]', 'Unknown flag --tags[0]. Did you mean --tags?'],
    ['--headers.__proto__ a', '--headers.__proto__', 'Unknown flag --headers.__proto__. Did you mean --headers?'],
    ['--page.colour red', '--page.colour', 'Unknown flag --page.colour.'],
    ['-name a', '-name', 'Unknown flag -name. Did you mean --name?'],
    ['-mx', '-x', 'Unknown flag -x.'],
    ['--name', '--name', 'The flag --name needs a value.'],
    ['-n --minify', '--name', 'The flag --name needs a value.\nWrite --name=VALUE for one that starts with a dash.'],
    ['--no-minify=true', '--minify', 'The flag --no-minify takes no value.'],
    ["--offset ''", '--offset', 'Cannot use the flag --offset: offset must be a number.\nCorrect the value.'],
  ]) {
    const error = thrownBy(() => donut.loadSync({ flags: argvOf(line) }));
    assert.deepEqual([error.code, error.flag, error.message], ['ERR_PROLOAD_INVALID', flag, message]);
  }
});

test('an unknown flag is refused before the config runs, also where the schema would let the key pass', async () => {
  for (const object of [z.object, z.looseObject]) {
    const schema = object({ page: object({ width: z.number() }) });
    const { failure } = open({ 'donut.config.cjs': 'throw new Error("ran")' }, { schema, shortFlags: undefined });
    assert.equal((await failure({ flags: ['--page-widht', '1'] })).flag, '--page-widht');
    assert.equal((await failure({ flags: ['--page.other', '1'] })).flag, '--page.other');
  }
});

test('an issue has the flag that set the value, and a missing key blames none', async () => {
  const schema = z.strictObject({
    title: z.string(),
    db: z.strictObject({ port: z.int().min(1), password: z.string() }),
  });
  const error = await open({}, { schema }).failure({ flags: ['--db-port', '0'] });
  assert.deepEqual(
    error.issues.map(({ flag, variable }) => flag ?? variable),
    [undefined, '--db-port', undefined],
  );
  assert.match(error.message, /db\.port: .* \(in the flag --db-port\)/);
  assert.match(formatError(error), /^--db-port {2}db\.port: Too small/m);
  assert.match(error.issues[0].hint, /or with the variable DONUT_TITLE, or with the flag --title\.$/);
  assert.match(error.issues[2].hint, /or with the variable DONUT_DB_PASSWORD\.$/);
});

test('the advice on a missing key names only a flag that exists', async () => {
  const hintOf = async (schema) => (await open({}, { schema }).failure({ flags: [] })).issues[0].hint;
  assert.match(await hintOf(z.object({ page: z.object({ width: z.int().default(1) }) })), /flag --page-width\.$/);
  const opaque = { '~standard': { validate: () => ({ issues: [{ message: 'Required', path: ['title'] }] }) } };
  assert.match(await hintOf(opaque), /variable DONUT_TITLE\.$/);
});

test('each flag is a layer between variables and overrides, and its array replaces the lower one', async () => {
  const { donut } = open({ 'donut.config.yaml': 'tags: [old]\noffset: 1\n' });
  const call = {
    flags: ['--offset', '3', '--tags', 'new'],
    processEnv: { DONUT_OFFSET: '2' },
    overrides: { offset: 4 },
  };
  const config = await donut.load(call);
  assert.deepEqual(config.value, { tags: ['new'], offset: 4 });
  assert.deepEqual(
    explain(config, ['offset']).map(({ kind, name }) => name ?? kind),
    ['file', 'DONUT_OFFSET', '--offset', 'overrides'],
  );
  assert.deepEqual(trace(config, ['tags']).at(-1), { kind: 'flag', name: '--tags', value: ['new'], keyPath: ['tags'] });
});

test('flags for the keys of an object join it, also under the rule "replace"', () => {
  const { donut } = open({ 'donut.config.yaml': 'headers: { a: x }\n' }, { mergeRules: { headers: 'replace' } });
  const headersWith = (...flags) => donut.loadSync({ flags }).value.headers;
  assert.deepEqual(headersWith('--headers.b=y', '--headers.c=z'), { a: 'x', b: 'y', c: 'z' });
  assert.deepEqual(headersWith('--headers={"b":"y"}'), { b: 'y' });
});

test('a key of a record keeps its spelling beside a like one, and takes the type of the lower value', () => {
  const schema = z.object({ define: z.record(z.string(), z.unknown()) });
  const { donut } = open({ 'donut.config.yaml': 'define: { n: 1 }' }, { schema, defaults: { define: { a_b: 'x' } } });
  const { value } = donut.loadSync({ flags: ['--define.A_B=y', '--define.n=2'] });
  assert.deepEqual(value, { define: { a_b: 'x', n: 2, A_B: 'y' } });
});

test('a name that fits two keys is refused, with the flag of each', async () => {
  const schema = z.object({ server: z.object({ port: z.number() }), serverPort: z.number() });
  const { donut, failure } = open({}, { schema });
  assert.match((await failure({ flags: ['--server-port=1'] })).message, /Write --server\.port or --serverPort\./);
  const flags = donut.settings().map(({ flag }, index) => `${flag}=${index}`);
  assert.deepEqual(donut.loadSync({ flags }).value, { server: { port: 0 }, serverPort: 1 });
});

test('--config and --env choose the file and the environment, unless they are keys', () => {
  const files = { 'other.cjs': 'module.exports = ({ env }) => ({ name: env, $env: { live: { offset: 1 } } })' };
  const { donut } = open(files, { env: 'test' });
  for (const flags of [['-c', 'other.cjs', '--env', 'live'], { config: 'other.cjs', env: 'live' }])
    assert.deepEqual(donut.loadSync({ flags }).value, { name: 'live', offset: 1 });

  const schema = z.object({ config: z.string(), env: z.record(z.string(), z.string()) });
  const { value } = donut.loadSync({ schema, flags: ['--config', 'a', '--env.A_B', 'b'] });
  assert.deepEqual(value, { config: 'a', env: { A_B: 'b' } });
});

test('without a schema, the keys of defaults are the flags', async () => {
  const defaults = { port: 80, minify: true, ids: [1], page: { maxWidth: 24 }, alias: {} };
  const { donut, failure } = open({}, { schema: undefined, defaults, variables: false });
  const { value, args } = donut.loadSync({
    flags: argvOf('--port 1 --minify a --ids 2,3 --page-max-width 4 --alias.A b'),
  });
  assert.deepEqual(
    [value, args],
    [{ port: 1, minify: true, ids: [2, 3], page: { maxWidth: 4 }, alias: { A: 'b' } }, ['a']],
  );
  assert.match((await failure({ flags: ['--prot', '1'] })).message, /Did you mean --port\?/);
  assert.throws(() => defineTool('bare').loadSync({ flags: ['--port', '1'] }), /Unknown flag --port/);
});

test('a path starts at cwd, and a missing module names its flag', async () => {
  const files = { 'donut.config.json': '{}', 'src/': {} };
  const { donut, at, failure } = open(files, { pathKeys: ['name'], moduleKeys: ['tags'] });
  assert.equal(donut.loadSync({ cwd: 'src', flags: ['--name', 'a'] }).value.name, at('src/a'));
  assert.equal((await failure({ flags: ['--tags', 'absent'] })).flag, '--tags');
});

test('the flag or variable of an old key sets the new one, with a warning', () => {
  const warnings = [];
  const schema = z.strictObject({
    server: z.strictObject({ port: z.number() }),
    cache: z.strictObject({ dir: z.string() }),
  });
  const renamed = { port: 'old.listen', 'old.listen': 'server.port', cache: 'cache.dir' };
  const { donut } = open({}, { schema, renamed, onWarning: ({ flag, variable }) => warnings.push(flag ?? variable) });
  for (const call of [
    { flags: ['--port', '1', '--cache', 'a'] },
    { flags: ['--old-listen', '1', '--cache-dir', 'a'] },
    { processEnv: { DONUT_PORT: '1', DONUT_CACHE_DIR: 'a' } },
  ])
    assert.deepEqual(donut.loadSync(call).value, { server: { port: 1 }, cache: { dir: 'a' } });
  assert.deepEqual([...new Set(warnings)], ['--port', '--cache', '--old-listen', 'DONUT_PORT']);
});

test('the validator picks among the readings of a flag, also where it is async', async () => {
  const schema = z.object({ size: z.custom((value) => typeof value === 'number') }).refine(async () => true);
  assert.deepEqual((await open({}, { schema }).donut.load({ flags: ['--size', '2'] })).value, { size: 2 });
});

test("another parser's object serves as flags", async () => {
  const { donut, failure } = open({ 'donut.config.yaml': 'name: kept' });
  const options = {
    tags: { type: 'string', multiple: true },
    'page-max-width': { type: 'string' },
    'no-minify': { type: 'boolean' },
  };
  const { values } = parseArgs({ args: argvOf('--tags a,b --tags c --page-max-width 1 --no-minify'), options });
  const date = new Date(0);
  for (const [flags, value] of [
    [values, { tags: ['a', 'b', 'c'], page: { maxWidth: 1 }, minify: false }],
    [{ name: undefined, watch: true, headersFile: 'a', 'headers-dir': 'b', _: ['c'], $0: 'donut', env: ['A=1'] }, {}],
    [
      { pageMaxWidth: 1, 'page-max-width': 1, ports: ['2'], entry: ['a'] },
      { page: { maxWidth: 1 }, ports: [2], entry: ['a'] },
    ],
    [
      { page: { 'max-width': '1', other: 2 }, headers: { ETag: 3 } },
      { page: { maxWidth: 1 }, headers: { ETag: '3' } },
    ],
    [
      { name: 7, ports: 1, tags: [2], region: ['eu', 'us'] },
      { name: '7', ports: [1], tags: ['2'], region: 'us' },
    ],
    [
      { stores: [{ id: 1 }], minify: false },
      { stores: [{ id: 1 }], minify: false },
    ],
  ]) {
    const config = donut.loadSync({ flags });
    assert.deepEqual([config.value, config.args], [{ name: 'kept', ...value }, []]);
  }
  assert.equal(donut.loadSync({ schema: z.object({ since: z.date() }), flags: { since: date } }).value.since, date);
  assert.equal((await failure({ flags: { region: 'mars' } })).issues[0].flag, '--region');
  assert.equal((await failure({ flags: { name: true } })).message, 'The flag --name needs a value.');
});

test('a loader and a watcher keep the flags for each result', async () => {
  const files = { 'donut.config.yaml': 'offset: 1\noverrides: [{ files: "*.css", offset: 2 }]\n' };
  const { donut, write } = open(files, { blocks: true });
  const flags = ['a', '--name', 'pier'];
  const loader = donut.createLoader({ flags });
  assert.deepEqual(loader.loadSync('a.css').value, { offset: 2, name: 'pier' });
  assert.deepEqual((await loader.load('a.js')).args, ['a']);
  assert.equal(loader.loadSync('a.js'), loader.loadSync('b.js'));

  const watcher = await donut.watch({ flags });
  try {
    write({ 'donut.config.yaml': 'offset: 3\nname: lost\n' });
    await watcher.reload();
    assert.deepEqual([watcher.config.value, watcher.config.args], [{ offset: 3, name: 'pier' }, ['a']]);
  } finally {
    await watcher.close();
  }
});

test('processEnv stands in for the real variables, and its secrets are known', () =>
  withVariables({ DONUT_REGION: 'us', SHOP: 'real' }, async () => {
    const files = { 'donut.config.yaml': 'name: ${SHOP}', '.env': 'DONUT_OFFSET=1' };
    const { donut, write, failure } = open(files, { variables: { expand: true, files: ['.env'] } });
    const processEnv = { SHOP: 'test', DONUT_MINIFY: 'true', DONUT_OFFSET: undefined };
    assert.deepEqual(donut.loadSync({ processEnv }).value, { name: 'test', minify: true, offset: 1 });
    assert.deepEqual(donut.loadSync().value, { name: 'real', region: 'us', offset: 1 });

    write({ 'bad.cjs': 'throw new Error(["Zq81", "k-maple"].join(""))' });
    const error = await failure({ filePath: 'bad.cjs', processEnv: { DONUT_API_TOKEN: 'Zq81k-maple' } });
    assert.equal(error.message, '[hidden]');
  }));

test('wrong options are errors that name no flag', async () => {
  const { failure } = open();
  for (const [call, message] of [
    [{ flags: '--name a' }, /"flags" must be an array of strings/],
    [{ shortFlags: { '-n': 'name' } }, /"shortFlags" must be an object from letters/],
    [{ shortFlags: { n: 'nmae' }, flags: ['-n', 'a'] }, /"n" stands for "nmae", which is no setting/],
    [{ processEnv: 'A=1' }, /"processEnv"/],
  ]) {
    const error = await failure(call);
    assert.match(error.message, message);
    assert.equal(error.flag, undefined);
  }
});

test.run();
