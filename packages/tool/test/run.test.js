import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createProject } from '@proloader/devkit';
import { test } from 'uvu';

const urlOf = (specifier) => JSON.stringify(import.meta.resolve(specifier));

/** Returns what starts a tool in a new process. `main` and `options` are source text. */
function program({
  files,
  main = '({ value, args }) => console.log(JSON.stringify([value, args]))',
  options = '{}',
} = {}) {
  const { at } = createProject({
    '.git/': {},
    ...files,
    'bin/donut.mjs': `import { defineTool, ProloadError, trace } from ${urlOf('../dist/index.mjs')};
      import { z } from ${urlOf('zod')};
      const schema = z.strictObject({ name: z.string(), port: z.int().min(1), pin: z.string() }).partial();
      await defineTool('donut', { schema, secrets: ['pin'] }).run(${main}, ${options});
      process.stderr.write('|end');`,
  });
  return (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, ['bin/donut.mjs', ...args], {
      cwd: at(),
      encoding: 'utf8',
    });
    assert.match(stderr, /\|end$/);
    return { status, stdout, stderr: stderr.replace('|end', '').replaceAll(at(), '') };
  };
}

const ok = (stdout) => ({ status: 0, stdout, stderr: '' });

test('main gets the config, with the flags and arguments of the process', () => {
  const donut = program({ files: { 'donut.config.yaml': 'name: pier' } });
  assert.deepEqual(donut('a', '--port', '1', '--', '-h'), ok('[{"name":"pier","port":1},["a","-h"]]\n'));
});

test('config is the subcommand where it is the first argument that is no flag', () => {
  const donut = program({ files: { 'donut.config.yaml': 'port: 1\n$env: { live: { port: 2 } }' } });
  assert.deepEqual(donut('config', 'get', 'port'), ok('1\n'));
  assert.deepEqual(donut('--env', 'live', 'config', 'get', 'port', '--json'), ok('2\n'));
  assert.equal(donut('config', 'get', 'name').status, 1);
  assert.equal(donut('--port', '3', 'config', 'get', 'port').status, 2);
  assert.deepEqual(donut('--name', 'config', 'a', 'config'), ok('[{"name":"config","port":1},["a","config"]]\n'));
  assert.deepEqual(donut('--', 'config'), ok('[{"port":1},["config"]]\n'));
});

test('the help is printed without loading, beside any other flag', () => {
  const donut = program({ files: { 'donut.config.cjs': 'throw 1' }, options: '{ commandName: "acme" }' });
  for (const args of [['--help'], ['--nothing', '-h']]) {
    const { stdout, ...rest } = donut(...args);
    assert.deepEqual(rest, { status: 0, stderr: '' });
    assert.match(stdout, /^Usage: acme \[flags\].*--port <integer>/s);
  }
  assert.match(donut('config', '--help').stdout, /^Usage: acme config <command>/);
});

test('a tool may give -h to a setting, and its own arguments to run', () => {
  const donut = program({ options: '{ shortFlags: { h: "name" }, flags: ["-h", "a"] }' });
  assert.deepEqual(donut('--help'), ok('[{"name":"a"},[]]\n'));
});

test('a wrong call is exit code 2, and a fault in the config 1', () => {
  const donut = program({ files: { 'bad.yaml': 'prot: 1' } });
  assert.deepEqual(donut('--prot', '1'), {
    status: 2,
    stdout: '',
    stderr: 'Unknown flag --prot. Did you mean --port?\nRun "donut --help" for the flags.\n',
  });
  for (const args of [['--port'], ['--port', 'x'], ['--port', '0']]) assert.equal(donut(...args).status, 2);
  const { status, stderr } = donut('--config', 'bad.yaml', '--port', '1');
  assert.equal(status, 1);
  assert.match(stderr, /^bad\.yaml:1:1 {2}prot is not a setting/);
});

test('main is awaited, and keeps the exit code that it sets', () => {
  const main = 'async () => { await new Promise(setImmediate); process.exitCode = 7; }';
  assert.deepEqual(program({ main })(), { status: 7, stdout: '', stderr: '' });
});

test('what main throws is printed without secrets', () => {
  for (const [thrown, shown] of [
    ['new Error("401 for " + value.pin)', /^Error: 401 for \[hidden\]\n +at /],
    ['new ProloadError({ message: "No " + value.pin })', /^No \[hidden\]\n$/],
    ['{ pin: value.pin }', /^\{ pin: '\[hidden\]' \}\n$/],
  ]) {
    const { status, stderr } = program({ main: `async ({ value }) => { throw ${thrown}; }` })('--pin', 'Zq81k-maple');
    assert.equal(status, 1);
    assert.match(stderr, shown);
  }
});

test("a tool's own check gets a line, or is a wrong call", () => {
  const main = `(config) => {
    const { kind, name, filePath, keyPath } = trace(config, ['port']).at(-1);
    throw new ProloadError({ message: 'The port is taken.', filePath, keyPath, flag: kind === 'flag' ? name : undefined });
  }`;
  const donut = program({
    main,
    files: { 'donut.config.yaml': 'name: a\nport: 1\n', 'b.yaml': '{ port: 1, pin: "7" }' },
  });
  assert.match(donut().stderr, /^.donut\.config\.yaml:2:1: The port is taken\.\n\n {2}2 \| port: 1\n/);
  assert.match(donut('--config', 'b.yaml').stderr, /The line is not shown/);
  assert.equal(donut('--port', '2').status, 2);
});

test('a load compiles the code for flags only where it has some', () => {
  const main = `() => {
    const { cache } = process.getBuiltinModule('module').createRequire(import.meta.url);
    console.log(Object.keys(cache).some((file) => /dist.(flags|read|settings)\\.cjs$/.test(file)));
  }`;
  const donut = program({ main });
  assert.deepEqual([donut('a').stdout, donut('--port=1').stdout], ['false\n', 'true\n']);
});

test.run();
