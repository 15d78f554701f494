import assert from 'node:assert/strict';
import { once } from 'node:events';
import { inspect } from 'node:util';
import { caseCount, link, needs } from '@proloader/devkit';
import { test } from 'uvu';
import { formatError } from '../dist/index.mjs';
import { plantSecrets } from './secret-trials.js';
import { capture, commandIn, startIn, toolIn, withVariables } from './tools.js';

const plain = (error) => formatError(error, { color: false });

for (const secrets of [['db.password'], undefined]) {
  test(`no output shows six characters of a secret, however its file is broken, with secrets: ${secrets}`, async () => {
    const rounds = caseCount(30);
    const { leaks, failures } = await plantSecrets(rounds, secrets);
    assert.deepEqual(leaks, []);
    assert.ok(failures > rounds / 2);
  });
}

test('a pattern ignores case, separators and nesting, and hides no other key', async () => {
  const hidden = { API_KEY: 'a', dbPassword: 'b', db: { 'pass-word': 'c' }, hostsProdPin: 'd' };
  const shown = { apiKeys: 1, pin: 2, hostspin: 3, server: { hostsProdPin: 4 } };
  const secrets = ['apiKey', 'db.password', 'hosts.*.pin'];
  const { donut } = toolIn({ '.donutrc': { ...hidden, ...shown } }, { schema: undefined, secrets });
  const { stdout } = await capture(donut, ['print', '--json']);
  assert.equal(stdout.replace(/\s/g, ''), JSON.stringify({ ...hidden, ...shown }).replace(/"[a-d]"/g, '"[hidden]"'));
});

test('a secret is hidden within a Map, an instance and another string', async () => {
  const config = `const token = 'hunter2-x';
    module.exports = { token, url: new URL('https://a:' + token + '@example.com'), map: new Map([['a', token]]), note: 'is ' + token, set: new Set([1]) };`;
  const { donut } = toolIn({ 'donut.config.cjs': config }, { schema: undefined, secrets: ['token'] });
  const { stdout } = await capture(donut, ['print']);
  assert.doesNotMatch(stdout, /hunter/);
  assert.match(stdout, /a:\[hidden\]@example.*note: '\[hidden\]'.*Set\(1\)/s);
});

test('a short secret is hidden in a message about its key, and only as a whole word', async () => {
  const validate = () => ({ issues: [{ message: 'jam in pyjamas', path: ['pin'] }] });
  const options = { schema: { '~standard': { validate } }, secrets: ['pin'] };
  const error = await toolIn({ '.donutrc': 'pin: jam' }, options).failure();
  assert.match(error.message, /\[hidden\] in pyjamas/);
});

test('what is plainly no secret stays visible', async () => {
  const secrets = ['token'];
  const beside = await toolIn({ '.donutrc': 'token: t-string-7\nname: 1 # ours\n' }, { secrets }).failure();
  assert.match(plain(beside), /^\.donutrc:2:1 {2}name: .*expected string, received number$/);
  const broken = await toolIn({ 'donut.config.json': '{ "name": 1 2 }' }, { secrets }).failure();
  assert.match(plain(broken), /1 \| \{ "name": 1 2 \}/);
});

test('a broken file that may hold a secret has its place and no text', async () => {
  const error = await toolIn({ '.donutrc': 'name: a\ntoken: *swordfish\n' }, { secrets: ['token'] }).failure();
  assert.match(plain(error), /\.donutrc:2:\d+.*The line is not shown/s);
  assert.doesNotMatch(plain(error) + inspect(error), /swordf/);
});

test("an error that a config throws loses the secret of a variable that the secret's key reads", async () => {
  const { failure } = toolIn(
    { 'donut.config.cjs': 'exports.token = new URL(process.env.VAULT)' },
    { secrets: ['token'] },
  );
  const error = await withVariables({ VAULT: 'swordfish' }, failure);
  assert.equal(error.code, 'ERR_INVALID_URL');
  assert.doesNotMatch(inspect(error), /swordf/);
});

test('under dataOnly, no error quotes a file outside the project, and an installed one has its frame', async () => {
  needs('symlinks');
  const files = { 'app/.git/': {}, 'private.yaml': 'a: *swordfish', 'app/node_modules/base/a.yaml': 'name: 1' };
  const { donut, write, at } = toolIn(files, { cwd: 'app', dataOnly: true });
  write({ 'app/linked.yaml': link(at('private.yaml')), 'app/.donutrc': 'extends: ../private.yaml' });
  for (const args of [['check'], ['check', '--config=linked.yaml'], ['set', 'name', 'a', '--config=linked.yaml']]) {
    const { status, stderr } = await capture(donut, args);
    assert.deepEqual([status, stderr.includes('swordf')], [1, false]);
  }
  write({ 'app/.donutrc': 'extends: base/a.yaml' });
  assert.match((await capture(donut, ['check'])).stderr, /1 \| name: 1/);
});

test("a plugin's layer has the line that the plugin gives, or none", async () => {
  for (const place of [{}, { line: 2, column: 1 }]) {
    const { donut, failure, at } = toolIn({ 'vault.json': '{\n"name": 1 }' });
    const plugins = [
      { name: 'vault', addLayers: () => [{ name: 'vault', filePath: at('vault.json'), value: { name: 1 }, ...place }] },
    ];
    assert.equal((await failure({ plugins })).issues[0].line, place.line);
    const { stdout } = await capture(donut, ['explain', 'name', '--json'], {
      plugins,
      schema: { '~standard': { version: 1, validate: (value) => ({ value }) } },
    });
    assert.equal(JSON.parse(stdout)[0].setBy.line, place.line);
  }
});

test("an error in a project's own dist directory has its line", async () => {
  const { run } = commandIn({ 'donut.config.cjs': "require('./dist/base.cjs')", 'dist/base.cjs': '\nnope()' });
  assert.match((await run('check')).stderr, /base\.cjs:2:1: ReferenceError/);
});

test('help fits 80 columns', async () => {
  const { stdout } = await capture(toolIn({}, { global: true }).donut, ['--help']);
  assert.match(stdout, /--global/);
  assert.deepEqual(
    stdout.split('\n').filter((line) => line.length > 80),
    [],
  );
});

for (const command of ['print', 'watch']) {
  test(`${command} ends quietly when its reader has left`, async () => {
    const { child } = startIn({ '.donutrc': 'name: a' }, command);
    child.stdout.destroy();
    const messages = child.stderr.setEncoding('utf8').toArray();
    assert.deepEqual(await once(child, 'close'), [0, null]);
    assert.doesNotMatch((await messages).join(''), /Error/);
  });
}

test.run();
