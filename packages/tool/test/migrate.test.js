import assert from 'node:assert/strict';
import { test } from 'uvu';
import { z } from 'zod';
import { commandIn } from './tools.js';

const YAML = 'donut.config.yaml';
const renamed = {
  port: 'listen',
  listen: 'server.port',
  cache: 'cache.dir',
  'old.size.width': 'width',
  'out.dir': 'out',
};
const open = (files, options) => commandIn(files, { schema: z.looseObject({}), renamed, blocks: true, ...options });

/** Also checks that the settings stay the same, and that a second run finds nothing. */
async function assertMigrates(name, before, after, options) {
  const { run, read } = open({ [name]: before }, options);
  const print = async () => {
    const { stdout, stderr } = await run('print', '--json', '--env', 'ci', '--for', 'a.js');
    return [JSON.parse(stdout), stderr.includes('deprecated')];
  };
  const [value, hasWarned] = await print();
  assert.deepEqual(await run('migrate'), { status: 0, stdout: '', stderr: `Updated ${name}.\n` });
  assert.equal(read(name), after);
  assert.deepEqual([hasWarned, await print()], [true, [value, false]]);
  assert.deepEqual(await run('migrate'), { status: 0, stdout: '', stderr: `${name} has no old keys.\n` });
}

test('a key that was renamed twice moves twice, with its comments', () =>
  assertMigrates(YAML, '# proxy\nport: 0x50 # hex\na: 1\n', 'a: 1\nserver:\n  # proxy\n  port: 0x50 # hex\n'));

test('keys move in blocks, in $env blocks and in presets that the file writes out', () =>
  assertMigrates(
    YAML,
    `extends: [{ cache: a }]
$env:
  ci: { listen: 1 }
  live: { overrides: [{ files: "*.css", cache: b }] }
overrides:
  - files: "*.js"
    $env: { ci: { cache: c } }
other: { listen: 2 }
`,
    `extends: [{ cache: { dir: a } }]
$env:
  ci: { server: { port: 1 } }
  live: { overrides: [{ files: "*.css", cache: { dir: b } }] }
overrides:
  - files: "*.js"
    $env: { ci: { cache: { dir: c } } }
other: { listen: 2 }
`,
  ));

test("a block's own keys stay", () =>
  assertMigrates(
    'donut.config.json',
    '{"files":1,"overrides":[{"files":"*.js","options":{"files":2}}]}',
    '{"include":1,"overrides":[{"files":"*.js","options":{"include":2}}]}',
    { renamed: { files: 'include' }, blocks: { settings: 'options' } },
  ));

test('an object that held only old keys goes, and its comments stay', async () => {
  await assertMigrates(
    YAML,
    'old: # legacy\n  size:\n    width: 1\n    # height: 2\nout:\n  dir: dist # built\n',
    '# legacy\n# height: 2\nwidth: 1\nout: dist # built\n',
  );
  await assertMigrates(
    'donut.config.jsonc',
    '{\n  "old": { // legacy\n    "size": { "width": 1 }\n  },\n  "a": 1\n}\n',
    '{\n  // legacy\n  "a": 1,\n  "width": 1\n}\n',
  );
  await assertMigrates(
    'donut.config.toml',
    'a = 1\n\n[old.size] # legacy\nwidth = 1\n',
    'a = 1\nwidth = 1\n\n# legacy\n',
  );
  await assertMigrates(YAML, 'old:\n  size: { width: 1, depth: 2 }\n', 'old:\n  size: { depth: 2 }\nwidth: 1\n');
});

test('a key with nothing after it stays one', () => {
  const schema = z.object({ server: z.object({ port: z.number().optional() }) });
  return assertMigrates(YAML, 'listen:\n', 'server:\n  port:\n', { schema });
});

test('in package.json, only the keys of the tool move', () =>
  assertMigrates('package.json', '{"cache":"a","donut":{"cache":"b"}}', '{"cache":"a","donut":{"cache":{"dir":"b"}}}'));

test('in code, a value moves as it is written, and what it gives tells an old form from a new one', () =>
  assertMigrates(
    'donut.config.ts',
    'export default () => ({ cache: String(1), port: process.env.UNSET, $env: { ci: { cache: Object({ dir: "a" }) } } });',
    'export default () => ({ cache: { dir: String(1) }, id: process.env.UNSET, $env: { ci: { cache: Object({ dir: "a" }) } } });',
    { renamed: { cache: 'cache.dir', port: 'id' } },
  ));

test('--dry-run shows a diff, or the keys of a file with a secret, and writes nothing', async () => {
  const { run, read, write } = open({ [YAML]: 'cache: a\n' });
  assert.match((await run('migrate', '--dry-run')).stdout, /\n-cache: a\n\+cache:\n\+ {2}dir: a\n$/);
  assert.equal(read(YAML), 'cache: a\n');
  write({ [YAML]: 'cache: a\ntoken: Zq81k\n' });
  assert.equal((await run('migrate', '--dry-run')).stdout, `${YAML}: cache would change\n`);
});

test('other files and variables that have old keys are named, and left alone', async () => {
  const files = {
    [YAML]: 'extends: ./base.yaml\ncache: a\n',
    'base.yaml': '$env: { ci: { listen: 1 } }',
    '.env': 'DONUT_CACHE=b',
  };
  const { run, read } = open(files, { variables: { files: ['.env'] }, onWarning() {} });
  const left = `DONUT_CACHE (.env:1) still has cache, which is now cache.dir.
base.yaml ($env.ci) still has listen, which is now server.port.\n`;
  assert.equal((await run('migrate', '--dry-run')).stderr, left);
  assert.deepEqual(await run('migrate'), { status: 0, stdout: '', stderr: `Updated ${YAML}.\n${left}` });
  assert.equal(read('base.yaml'), files['base.yaml']);
});

test('an old key that comes from an import is exit code 1, and the others move', async () => {
  const config = 'import base from "./base.mjs";\nexport default { extends: [base], cache: "a" };\n';
  const { run, read } = open({ 'donut.config.mjs': config, 'base.mjs': 'export default { listen: 1 }' });
  const { status, stderr } = await run('migrate');
  assert.equal(status, 1);
  assert.match(stderr, /still has listen.*\nRename those of donut\.config\.mjs by hand/);
  assert.equal(read('donut.config.mjs'), config.replace('"a"', '{ dir: "a" }'));
});

test('a config with other faults is migrated all the same', async () => {
  const schema = z.strictObject({ cache: z.object({ dir: z.string() }) });
  for (const [fault, message] of [
    ['typo: 1', /^Updated [\w.]+\n$/],
    ['extends: absent', /Other files may have old keys too.*\nCannot find the preset "absent"/],
  ]) {
    const { run, read } = open({ [YAML]: `${fault}\ncache: a\n` }, { schema });
    assert.match((await run('migrate')).stderr, message);
    assert.equal(read(YAML), `${fault}\ncache:\n  dir: a\n`);
  }
});

test('a migration that is not certain changes nothing, and says why', async () => {
  const schema = z.looseObject({ server: z.object({ port: z.string() }).optional() });
  for (const [name, text, message] of [
    [YAML, 'listen: 1\nserver: { port: 2 }\ncache: a\n', /yaml:1:1: server\.port is set already/],
    [YAML, 'cache: [\n', /yaml:1:8: a bracket/],
    ['donut.config.mjs', 'export default { ...Object({}), cache: "a" };', /may come from/],
    ['donut.config.mjs', 'export default { cache: missing() };', /missing is not defined/],
    ['donut.config.mjs', 'export default { listen: process.env.UNSET };', /would not be valid\.\n {2}server\.port/],
  ]) {
    const { run, read } = open({ [name]: text }, { schema });
    const { status, stderr } = await run('migrate');
    assert.match(stderr, message);
    assert.deepEqual([status, read(name)], [1, text]);
  }
});

test('without a config, none is started', async () => {
  const { run } = open({});
  assert.deepEqual(await run('migrate'), { status: 0, stdout: '', stderr: 'There is no donut config file.\n' });
  assert.equal((await run('find')).status, 1);
  assert.equal((await run('migrate', '--config', 'absent.yaml')).status, 1);
});

test.run();
