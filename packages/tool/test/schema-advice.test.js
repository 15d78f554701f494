import assert from 'node:assert/strict';
import { test } from 'uvu';
import { z } from 'zod';
import { formatError } from '../dist/index.mjs';
import { commandIn, toolIn } from './tools.js';
import { validators } from './validators.js';

const hintsOf = async (files, options) => (await toolIn(files, options).failure()).issues.map(({ hint }) => hint);

for (const [vendor, s] of Object.entries(validators)) {
  const schema = s.top(
    s.strict({
      'title?': s.string,
      'server?': s.strict({ 'port?': s.number, 'tls?': s.union(s.boolean, s.strict({ 'cert?': s.string })) }),
      'entries?': s.array(s.strict({ 'input?': s.string, 'options?': s.strict({ 'minify?': s.boolean }) })),
      'hosts?': s.record(s.strict({ 'login?': s.strict({ 'user?': s.string }) })),
    }),
  );
  const misplaced = [
    [{ port: 1 }, 'Did you mean server.port?'],
    [{ cert: 'a' }, 'Did you mean server.tls.cert?'],
    [{ server: { title: 'a' } }, 'Did you mean title?'],
    [{ 'server.port': 1 }, 'Did you mean server.port, written as nested keys?'],
    [{ entries: [{}, { minify: true }] }, 'Did you mean entries[1].options.minify?'],
    [{ hosts: { live: { user: 'a' } } }, 'Did you mean hosts.live.login.user?'],
    [{ user: 'a' }, 'Did you mean hosts.NAME.login.user?'],
    [{ zebra: 1 }, undefined],
  ];
  test(`${vendor} points an unknown key to its place at another depth`, async () => {
    for (const [config, hint] of misplaced) assert.deepEqual(await hintsOf({ '.donutrc': config }, { schema }), [hint]);
  });

  test(`${vendor} says how to set a missing key`, async () => {
    const needy = s.top(
      s.object({ db: s.object({ maxSize: s.number }), 'list?': s.array(s.object({ name: s.string })) }),
    );
    const cases = [
      [{}, 'Set it in a config file, which "donut config init" starts, or with the variable DONUT_DB_MAX_SIZE.'],
      [{ '.donutrc': { db: {} } }, 'Set it in .donutrc, or with the variable DONUT_DB_MAX_SIZE.'],
      [{ '.donutrc': { extends: './b.json', db: { maxSize: 1 } }, 'b.json': { list: [{}] } }, 'Set it in b.json.'],
    ];
    for (const [files, hint] of cases) assert.deepEqual(await hintsOf(files, { schema: needy }), [hint]);
  });
}

test("a missing key's variable follows the tool's options", async () => {
  const schema = z.object({ port: z.number() });
  const hintWith = async (variables) => (await hintsOf({ '.donutrc': {} }, { schema, variables }))[0];
  assert.equal(await hintWith(false), 'Set it in .donutrc.');
  assert.equal(await hintWith({ prefix: 'APP_' }), 'Set it in .donutrc, or with the variable APP_PORT.');
});

test('a schema that holds itself gives the nearest place', async () => {
  const node = z.strictObject({
    options: z.strictObject({ size: z.number() }).optional(),
    get next() {
      return node.optional();
    },
  });
  assert.deepEqual(await hintsOf({ '.donutrc': { next: { size: 1 } } }, { schema: node }), [
    'Did you mean next.options.size?',
  ]);
});

test("a preset's key of another union member names the config that picks the member", async () => {
  const member = (target, key) => z.strictObject({ target: z.literal(target), [key]: z.string() });
  const schema = z.object({
    deploy: z.discriminatedUnion('target', [member('s3', 'bucket'), member('pages', 'branch')]),
  });
  const files = {
    'base.yaml': 'deploy: { target: pages, branch: site }',
    '.donutrc': 'extends: ./base.yaml\ndeploy: { target: s3, bucket: b }',
  };
  const text = formatError(await toolIn(files, { schema }).failure(), { color: false });
  assert.match(text, /^base\.yaml:1:26 {2}deploy\.branch is not a setting\. .* deploy\.target that \.donutrc sets/);
  const alone = { '.donutrc': 'deploy: { target: s3, bucket: b, branch: site }' };
  assert.deepEqual(await hintsOf(alone, { schema }), ['It belongs to another alternative of that object.']);
  const { donut } = toolIn(files, { schema, mergeRules: { deploy: 'replace' } });
  assert.deepEqual(donut.loadSync().value.deploy, { target: 's3', bucket: 'b' });
});

test('an env that is one typo from a block is warned of', async () => {
  const warnings = [];
  const { donut } = toolIn({ '.donutrc': '$env:\n  production:\n    name: a' });
  for (const env of ['prodution', 'production', 'staging'])
    await donut.load({ env, onWarning: ({ code }) => warnings.push([env, code]) });
  assert.deepEqual(warnings, [['prodution', 'NEAR_MISS']]);
});

test('check finds a mistake inside a union in an $env block that is not chosen', async () => {
  const schema = z.object({ a: z.union([z.boolean(), z.object({ size: z.number() })]) });
  const files = { '.donutrc': 'a: true\n$env:\n  ci:\n    a:\n      size: big' };
  const { status, stderr } = await commandIn(files, { schema }).run('check');
  assert.notEqual(status, 0);
  assert.match(stderr, /\.donutrc:5:7 {2}a\.size: /);
});

test.run();
