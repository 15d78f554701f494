import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { createProject, packageEntry } from '@proloader/devkit';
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

function open(files = { [FILE]: '{}' }) {
  const project = createProject(files);
  return {
    ...project,
    list: () => fs.readdirSync(project.at()),
    keys: (name = FILE) => Object.keys(JSON.parse(project.read(name))).sort(),
    run: (code, limit = '') =>
      new Promise((resolve) => {
        const args = ['-c', `${limit}\nexec "$0" -e "$1"`, process.execPath, PRELUDE + code];
        execFile('sh', args, { cwd: project.at() }, (error, stdout, stderr) =>
          resolve(error?.signal ?? stdout + stderr),
        );
      }),
  };
}

test('several processes lose no edit and leave no other file', async () => {
  const { keys, list, run } = open();
  const writers = [...'abcd'].map((name) => run(`for (let i = 0; i < 15; i++) set('${name}' + i);`));
  assert.deepEqual(await Promise.all(writers), ['', '', '', '']);
  assert.deepEqual([keys().length, list()], [60, [FILE]]);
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
    assert.equal(await run(`before('${moment}', () => process.kill(process.pid, 'SIGKILL')); set('a');`), 'SIGKILL');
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
  const { list, read, run } = open();
  const output = await run(`process.on('SIGXFSZ', () => {}); set('a'.repeat(9000)).catch(report);`, 'ulimit -f 1');
  assert.match(
    output,
    /^ERR_PROLOAD_EDIT .*donut\.config\.json: it could not be written \(EFBIG.*\nNothing was changed\. Free/,
  );
  assert.deepEqual([read(FILE), list()], ['{}', [FILE]]);
});

test('a folder that cannot be written to is refused', async () => {
  const { at, read, run } = open();
  fs.chmodSync(at(FILE), 0o666);
  fs.chmodSync(at(), 0o555);
  // The dry run loads the parser while the package can still be read.
  const output = await run(
    `set('a', { dryRun: true }).then(() => { if (process.getuid() === 0) process.seteuid(65534); return set('a'); }).catch(report);`,
  );
  fs.chmodSync(at(), 0o755);
  assert.match(output, /^ERR_PROLOAD_EDIT .*\(EACCES: permission denied\)\.\n.*folder can be written to/);
  assert.equal(read(FILE), '{}');
});

test.run();
