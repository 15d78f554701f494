import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createProject, has, needs, packageEntry, utf16le } from '@proloader/devkit';
import { test } from 'uvu';

const FILE = 'donut.config.json';
const PRELUDE = `
  const fs = require('node:fs');
  const { update } = require(${JSON.stringify(packageEntry('edit'))});
  const plugins = [require(${JSON.stringify(packageEntry('plugin-json'))})];
  const set = (key, more) => update('donut', [{ op: 'set', path: [key], value: 1 }], { plugins, stopDir: '.', ...more });
  const report = (error) => console.log(error.code, error.message);
  /** Runs an action once, just before a call of the file system. */
  const before = (name, action) => {
    const original = fs[name];
    fs[name] = (...args) => { fs[name] = original; action(); return original(...args); };
  };`;

const inShell = (script) => ['sh', '-c', `${script} && exec "$@"`, 'sh'];
const withMounts = (script) => ['unshare', '--map-root-user', '--mount', ...inShell(script)];

function open(files = { [FILE]: '{}' }) {
  const project = createProject(files);
  return {
    ...project,
    list: () => fs.readdirSync(project.at()),
    keys: (name = FILE) => Object.keys(JSON.parse(project.read(name))).sort(),
    /** `starter` is a command that prepares something and then runs its arguments. */
    run: (code, starter = []) =>
      new Promise((resolve) => {
        const [command, ...args] = [...starter, process.execPath, '-e', PRELUDE + code];
        execFile(command, args, { cwd: project.at() }, (error, stdout, stderr) =>
          // A process that fails in silence must not look like one that succeeded.
          resolve(error?.signal ?? (stdout + stderr || (error ? `exit ${error.code}` : ''))),
        );
      }),
  };
}

test('several processes lose no edit and leave no other file', async () => {
  const { keys, list, run } = open();
  const writers = [...'abcd'].map((name) => run(`for (let i = 0; i < 25; i++) set('${name}' + i);`));
  assert.deepEqual(await Promise.all(writers), ['', '', '', '']);
  assert.deepEqual([keys().length, list()], [100, [FILE]]);
});

test('several creators make one file, even under different names', async () => {
  const { keys, list, run } = open({});
  const create = (key, extension) =>
    run(`set('${key}', { create: 'donut.config.${extension}' }).then((r) => console.log(r.created))`);
  const created = await Promise.all([
    create('a', 'json'),
    create('b', 'jsonc'),
    create('c', 'json'),
    create('d', 'jsonc'),
  ]);
  assert.deepEqual(created.sort(), ['false\n', 'false\n', 'false\n', 'true\n']);
  assert.deepEqual(list().map(keys), [[...'abcd']]);
});

for (const moment of ['writeFileSync', 'fsyncSync', 'renameSync']) {
  test(`a kill before ${moment} leaves the old file, and the next update clears up`, async () => {
    const { keys, list, read, run } = open();
    assert.equal(
      await run(`before('${moment}', () => process.kill(process.pid, 'SIGKILL')); set('a');`),
      has('signals') ? 'SIGKILL' : 'exit 1',
    );
    assert.deepEqual([read(FILE), list().length], ['{}', 2]);
    // With the clock stopped, only the death of its owner can make the claim stale.
    assert.equal(await run(`const now = Date.now(); Date.now = () => now; set('b');`), '');
    assert.deepEqual([keys(), list()], [['b'], [FILE]]);
  });
}

test('a writer that stalls is overtaken, and then makes its edit on top', async () => {
  const { keys, list, run } = open();
  const stall = `before('renameSync', () => {
    for (const name of fs.readdirSync('.')) fs.utimesSync(name, 1, 1);
    require('node:child_process').execFileSync(process.execPath, ['-e', ${JSON.stringify(`${PRELUDE} set('b');`)}]);
  });`;
  assert.equal(await run(`${stall} set('a');`), '');
  assert.deepEqual([keys(), list()], [['a', 'b'], [FILE]]);
});

test('a fresh claim from another machine is waited for', async () => {
  const claim = '.proloader-elsewhere-99999999-a.tmp';
  const { keys, run } = open({ [FILE]: '{}', [claim]: '' });
  const code = `fs.utimesSync('${claim}', new Date(), new Date());
    set('a');
    setImmediate(() => { console.log(fs.readFileSync('${FILE}', 'utf8')); fs.rmSync('${claim}'); });`;
  assert.equal(await run(code), '{}\n');
  assert.deepEqual(keys(), ['a']);
});

test('a save by an editor during the write is not overwritten', async () => {
  const { keys, run } = open();
  assert.equal(await run(`before('fsyncSync', () => fs.writeFileSync('${FILE}', '{"b":1}')); set('a');`), '');
  assert.deepEqual(keys(), ['a', 'b']);
});

test('a write that runs out of room leaves the old file and no other', async () => {
  needs('sh', 'signals');
  const { list, read, run } = open();
  const output = await run(
    `process.on('SIGXFSZ', () => {}); set('a'.repeat(9000)).catch(report);`,
    inShell('ulimit -f 1'),
  );
  assert.match(
    output,
    /^ERR_PROLOAD_EDIT .*donut\.config\.json: it could not be written \(EFBIG.*\nNothing was changed\. Free/,
  );
  assert.deepEqual([read(FILE), list()], ['{}', [FILE]]);
});

test('a directory that cannot be written to is refused', async () => {
  needs('permissions');
  const { at, read, run } = open();
  fs.chmodSync(at(FILE), 0o666);
  fs.chmodSync(at(), 0o555);
  // The dry run loads the parser while the package can still be read.
  const output = await run(
    `set('a', { dryRun: true }).then(() => { if (process.getuid() === 0) process.seteuid(65534); return set('a'); }).catch(report);`,
  );
  fs.chmodSync(at(), 0o755);
  assert.match(output, /^ERR_PROLOAD_EDIT .*\(EACCES: permission denied\)\.\n.*directory can be written to/);
  assert.equal(read(FILE), '{}');
});

const bindFile = `mount --bind source.json "my app/${FILE}"`;
const freezeDirectory = 'mount --bind -o ro "my app" "my app"';
const openMounted = (content = '{}') => {
  needs('bind mounts');
  return open({ 'source.json': content, [`my app/${FILE}`]: '{}' });
};
const IN_APP = "process.chdir('my app');";

for (const [name, script] of Object.entries({
  'a bind-mounted file': bindFile,
  'a file mounted into a read-only directory': `${freezeDirectory} && ${bindFile}`,
})) {
  test(`${name} is edited in place, and its writers lose no edit`, async () => {
    const { at, keys, read, run } = openMounted();
    const writers = [...'abc'].map((writer) =>
      run(`${IN_APP} for (let i = 0; i < 15; i++) set('${writer}' + i);`, withMounts(script)),
    );
    assert.deepEqual(await Promise.all(writers), ['', '', '']);
    assert.deepEqual(
      [keys('source.json').length, read(`my app/${FILE}`), fs.readdirSync(at('my app'))],
      [45, '{}', [FILE]],
    );
  });
}

for (const [name, script] of Object.entries({
  'a file mounted read-only': `${bindFile} -o ro`,
  'a file on a read-only mount': freezeDirectory,
})) {
  test(`${name} is refused with that reason`, async () => {
    const { read, run } = openMounted();
    const output = await run(`${IN_APP} set('a').catch(report);`, withMounts(script));
    assert.match(output, /^ERR_PROLOAD_EDIT .*read-only, because it is mounted so\.\n.*without "ro"/);
    assert.deepEqual([read('source.json'), read(`my app/${FILE}`)], ['{}', '{}']);
  });
}

test('a bind-mounted file that shrinks keeps its encoding and no old byte', async () => {
  const { at, run } = openMounted(utf16le('{"a":"a long value"}'));
  assert.equal(await run(`${IN_APP} set('a');`, withMounts(bindFile)), '');
  assert.deepEqual(fs.readFileSync(at('source.json')), utf16le('{"a":1}'));
});

for (const [moment, before, after] of [
  ['fsyncSync', '{"b":2}', { b: 2 }],
  ['ftruncateSync', '{"a":"a long value"}', { a: 1 }],
]) {
  test(`a kill before ${moment} leaves a bind-mounted file whole`, async () => {
    const { read, run } = openMounted(before);
    const code = `${IN_APP} before('${moment}', () => process.kill(process.pid, 'SIGKILL')); set('a');`;
    assert.equal(await run(code, withMounts(bindFile)), 'SIGKILL');
    assert.deepEqual(JSON.parse(read('source.json')), after);
  });
}

test('a bind-mounted file that runs out of room stays as it was', async () => {
  const { read, run } = openMounted();
  const code = `${IN_APP} process.on('SIGXFSZ', () => {}); set('a'.repeat(9000)).catch(report);`;
  assert.match(await run(code, withMounts(`${bindFile} && ulimit -f 1`)), /^ERR_PROLOAD_EDIT .*\(EFBIG/);
  assert.equal(read('source.json'), '{}');
});

test('a bind-mounted file that is broken is refused', async () => {
  const { run } = openMounted('{"a":');
  assert.match(
    await run(`${IN_APP} set('a').catch(report);`, withMounts(bindFile)),
    /^ERR_PROLOAD_EDIT .*config\.json/,
  );
});

test('a file in a bind-mounted directory is edited', async () => {
  needs('bind mounts');
  const { keys, run } = open({ [`source/${FILE}`]: '{}', 'app/': {} });
  assert.equal(await run(`set('a', { cwd: 'app' });`, withMounts('mount --bind source app')), '');
  assert.deepEqual(keys(`source/${FILE}`), ['a']);
});

/** libuv's flag for opening a file on Windows without sharing it. */
const EXCLUSIVE = 0x10000000;

for (const [name, flags] of Object.entries({ 'open for reading': 'r', locked: EXCLUSIVE })) {
  test(`a config that another process has ${name} is edited once it is let go`, async () => {
    if (flags === EXCLUSIVE) needs('windows');
    const { at, keys, list, run } = open();
    const descriptor = fs.openSync(at(FILE), flags);
    // An attempt is synchronous, so the first is over when the event loop next turns.
    const writer = run(`set('a'); setImmediate(() => fs.writeFileSync('tried', ''));`);
    while (!list().includes('tried')) await sleep(10);
    fs.closeSync(descriptor);
    assert.deepEqual([await writer, keys(), list()], ['', ['a'], [FILE, 'tried']]);
  });

  test(`a config that stays ${name} is refused as in use`, async () => {
    needs('windows');
    const { at, list, read, run } = open();
    const descriptor = fs.openSync(at(FILE), flags);
    const output = await run(`let now = Date.now(); Date.now = () => (now += 500); set('a').catch(report);`);
    fs.closeSync(descriptor);
    assert.match(
      output,
      /^ERR_PROLOAD_EDIT .*config\.json: the file is in use by another program\.\n.*Close the program/,
    );
    assert.deepEqual([read(FILE), list()], ['{}', [FILE]]);
  });
}

test('what another program saves while it holds the file is kept', async () => {
  const { keys, run } = open();
  const busy = `before('renameSync', () => {
    fs.writeFileSync('${FILE}', '{"b":1}');
    throw Object.assign(new Error('busy'), { code: 'EBUSY', syscall: 'rename' });
  });`;
  assert.equal(await run(`${busy} set('a');`), '');
  assert.deepEqual(keys(), ['a', 'b']);
});

for (const [name, prelude] of Object.entries({
  works: '',
  fails: "fs.realpathSync.native = () => { throw new Error('EISDIR') };",
})) {
  test(`a config is created and edited under a namespaced path, where the native real path ${name}`, async () => {
    const { keys, run } = open({});
    const code = `const options = { cwd: require('node:path').toNamespacedPath(process.cwd()), create: '${FILE}' };
      set('a', options); set('b', options);`;
    assert.equal(await run(prelude + code), '');
    assert.deepEqual(keys(), ['a', 'b']);
  });
}

test.run();
