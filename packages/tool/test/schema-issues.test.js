import assert from 'node:assert/strict';
import path from 'node:path';
import { formatKeyPath } from '@proloader/core';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { toolIn } from './tools.js';
import { validators } from './validators.js';

const summarize = ({ unknownKey, path: keys, filePath, line, variable }) =>
  `${formatKeyPath(unknownKey ?? keys)} ${variable ?? `${path.basename(filePath)}:${line}`}`;

const cache = (s) => s.union(s.boolean, s.strict({ 'dir?': s.string, 'ttl?': s.number }));
const members = (s, object = s.strict) => [
  object({ target: s.literal('s3'), bucket: s.string }),
  object({ target: s.literal('pages'), branch: s.string }),
];
const source = (s) => s.union(s.boolean, s.strict({ url: s.string }), s.strict({ file: s.string }));

// The schema of the key `a`, the config, each issue's key and place, and what the first one says.
const unions = [
  ['boolean or object', cache, 'a:\n  dir: x\n  ttl: soon', ['a.ttl .donutrc:3'], /number/],
  ['a preset', cache, 'extends: ./base.yaml\na:\n  dir: x', ['a.ttl base.yaml:2']],
  ['an unknown key', cache, 'a:\n  dir: x\n  tll: 1', ['a.tll .donutrc:3']],
  ['no fitting type', cache, '\na: 1', ['a .donutrc:2'], /boolean.*object|object.*boolean/i],
  [
    'an array beside an object',
    (s) => s.union(s.object({ name: s.string }), s.array(s.string)),
    'a:\n  - x\n  - 1',
    ['a[1] .donutrc:3'],
  ],
  [
    'an object beside an array',
    (s) => s.union(s.array(s.string), s.object({ name: s.string })),
    'a:\n  name: 1',
    ['a.name .donutrc:2'],
  ],
  [
    'a union in a union',
    (s) => s.union(s.string, s.array(s.union(s.string, s.object({ b: cache(s) })))),
    'a:\n  - x\n  - b:\n      ttl: soon',
    ['a[1].b.ttl .donutrc:4'],
  ],
  ['a union of unions', (s) => s.union(s.string, cache(s)), 'a:\n  ttl: soon', ['a.ttl .donutrc:2']],
  [
    "a rule's tuple",
    (s) => s.record(s.union(s.oneOf('off', 'on'), s.tuple(s.oneOf('off', 'on'), s.object({ max: s.number })))),
    'a:\n  width:\n    - "on"\n    - max: wide',
    ['a.width[1].max .donutrc:4'],
  ],
  [
    'a tagged union',
    (s) => s.tagged('target', ...members(s)),
    'a:\n  target: pages\n  branch: 1',
    ['a.branch .donutrc:3'],
  ],
  [
    'tags in a plain union',
    (s) => s.union(...members(s, s.object)),
    'a:\n  target: pages\n  branch: 1',
    ['a.branch .donutrc:3'],
  ],
  ['a wrong tag', (s) => s.union(...members(s)), 'a:\n  target: ftp', ['a.target .donutrc:2'], /s3.*pages|pages.*s3/],
  ['two fitting types', source, '\na:\n  url: 1', ['a .donutrc:2'], /url.*file|file.*url/],
];

for (const [vendor, s] of Object.entries(validators)) {
  for (const [name, make, text, expected, message = /./] of unions) {
    test(`${vendor} places an issue with ${name}`, async () => {
      const files = { '.donutrc': text, 'base.yaml': 'a:\n  ttl: soon' };
      const { issues } = await toolIn(files, { schema: s.top(s.object({ a: make(s) })) }).failure();
      assert.deepEqual(issues.map(summarize), expected);
      assert.match(issues[0].message, message);
    });
  }

  test(`${vendor} blames a variable inside a union`, async () => {
    const { failure } = toolIn({ '.donutrc': 'a: { dir: x }' }, { schema: s.top(s.object({ a: cache(s) })) });
    const plugins = [{ name: 'mine', addLayers: () => [{ name: 'TTL', value: { a: { ttl: 'soon' } } }] }];
    assert.deepEqual((await failure({ plugins })).issues.map(summarize), ['a.ttl TTL']);
  });

  test(`${vendor} names the config that picks another member than its preset`, async () => {
    const files = {
      'base.yaml': 'a:\n  target: pages\n  branch: site',
      '.donutrc': 'extends: ./base.yaml\na: { target: s3, bucket: b }',
    };
    const { failure, at } = toolIn(files, { schema: s.top(s.object({ a: s.tagged('target', ...members(s)) })) });
    const { issues, message } = await failure();
    assert.deepEqual(issues.map(summarize), ['a.branch base.yaml:3']);
    assert.deepEqual(
      [issues[0].conflictsWith.path, issues[0].conflictsWith.filePath],
      [['a', 'target'], at('.donutrc')],
    );
    assert.match(message, /base\.yaml, given a\.target in .*\.donutrc\)/);
  });

  test(`${vendor} gives a key or an item that is written as undefined its own line`, async () => {
    const files = {
      'base.yaml': 'tags: [x, y]',
      'donut.config.mjs': `export default { extends: './base.yaml', db: {
        url: process.env.NOT_SET }, tags: [
        'z',
        undefined] }`,
    };
    const schema = s.top(s.object({ db: s.object({ url: s.string }), tags: s.array(s.string) }));
    const { issues } = await toolIn(files, { schema }).failure();
    assert.deepEqual(issues.map(summarize), ['db.url donut.config.mjs:2', 'tags[3] donut.config.mjs:4']);
  });
}

test('an override that has nothing to do with an issue is not named', async () => {
  const files = { 'base.yaml': 'name: a\ntypo: 1', '.donutrc': 'extends: ./base.yaml\nname: b' };
  assert.equal((await toolIn(files).failure()).issues[0].conflictsWith, undefined);
});

test('valibot lists every unknown key inside a union, and an async union has its key too', async () => {
  const text = 'a:\n  one: 1\n  two: 2';
  for (const [object, union] of [
    [v.object, v.union],
    [v.objectAsync, v.unionAsync],
  ]) {
    const schema = object({ a: union([v.boolean(), v.strictObject({})]) });
    const { issues } = await toolIn({ '.donutrc': text }, { schema }).failure();
    assert.deepEqual(issues.map(summarize), ['a.one .donutrc:2', 'a.two .donutrc:3']);
  }
});

test('a string that fails the checks of several alternatives is told each', async () => {
  const schemas = [
    z.object({ a: z.union([z.email(), z.url()]) }),
    v.object({ a: v.union([v.pipe(v.string(), v.email()), v.pipe(v.string(), v.url())]) }),
  ];
  for (const schema of schemas) {
    assert.match(
      (await toolIn({ '.donutrc': 'a: x' }, { schema }).failure()).issues[0].message,
      /\(1\).*email.*\(2\).*URL/,
    );
  }
});

test("the author's own message for a union stays", async () => {
  const schema = z.object({ a: z.union([z.boolean(), z.number()], 'Give a flag or a size.') });
  assert.equal(
    (await toolIn({ '.donutrc': 'a: x' }, { schema }).failure()).issues[0].message,
    'Give a flag or a size.',
  );
});

test('a refused key of a record has its line and its reason', async () => {
  const schemas = [
    z.object({ a: z.record(z.string().startsWith('/', 'needs a slash'), z.string()) }),
    v.object({ a: v.record(v.pipe(v.string(), v.startsWith('/', 'needs a slash')), v.string()) }),
  ];
  for (const schema of schemas) {
    const { issues } = await toolIn({ '.donutrc': 'a:\n  /x: y\n  old: y' }, { schema }).failure();
    assert.deepEqual(issues.map(summarize), ['a.old .donutrc:3']);
    assert.equal(issues[0].message, 'Invalid key in record: needs a slash');
  }
});

test.run();
