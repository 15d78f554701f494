// A YAML key with nothing after it.
import assert from 'node:assert/strict';
import { explain, loadSync } from '@proloader/core';
import { assertFails, createProject, plugins } from '@proloader/devkit';
import { type } from 'arktype';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';

function load(text, options, files) {
  const cwd = createProject({ '.donutrc': text, ...files }).at();
  return loadSync('donut', { cwd, plugins: plugins('json', 'yaml', 'rc'), ...options });
}

const defaults = { a: 1, list: [1], inner: { b: 2 } };

test('a blank key erases nothing, and a written null does', () => {
  const config = load('a:\nlist:\n  # - 2\ninner: { b: }\n', { defaults });
  assert.deepEqual(config.value, defaults);
  assert.deepEqual(explain(config, ['a']), [{ kind: 'defaults', value: 1 }]);
  assert.deepEqual(config.raw, { a: null, list: null, inner: { b: null } });
  const erased = load('a: null\nlist: ~\ninner: !!null\n', { defaults });
  assert.deepEqual(erased.value, { a: null, list: null, inner: null });
});

test('alone it is null, in an item too, and a set or an empty item stays as YAML has it', () => {
  const { value } = load('a:\nb:\n  -\n  - c:\nd: !!set { e }\nf:\n', { defaults: { f: 1 } });
  assert.deepEqual(value, { f: 1, a: null, b: [null, { c: null }], d: new Set(['e']) });
});

test('it erases nothing through an alias, a block, an old name, a rule or a merge function', () => {
  assert.deepEqual(load('x: &x { b: }\ninner: { <<: *x }', { defaults }).value.inner, { b: 2 });
  assert.deepEqual(load('a: 5\n$env:\n  ci:\n    a:', { env: 'ci' }).value, { a: 5 });
  assert.deepEqual(load('old:', { defaults, renamedKeys: [{ from: ['old'], to: ['a'] }] }).value, defaults);
  assert.deepEqual(load('list:', { defaults, mergeRules: { list: 'replace' } }).value, defaults);
  assert.deepEqual(load('list:', { defaults, merge: (base, over) => ({ ...base, ...over }) }).value, defaults);
  const mergeRules = { list: (base, over) => [...base, ...over] };
  assert.deepEqual(load('extends: ./p\nlist: [2]', { mergeRules }, { 'p.yaml': 'list:' }).value, { list: [2] });
});

const schemas = {
  zod: z.strictObject({
    port: z.number().default(80),
    name: z.string().nullable(),
    items: z.array(z.object({ to: z.string().optional() })),
    cache: z.union([z.object({ a: z.string().optional() }), z.object({ a: z.number().optional() })]),
  }),
  valibot: v.strictObject({
    port: v.optional(v.number(), 80),
    name: v.nullable(v.string()),
    items: v.array(v.object({ to: v.optional(v.string()) })),
    cache: v.union([v.object({ a: v.optional(v.string()) }), v.object({ a: v.optional(v.number()) })]),
  }),
  arktype: type({
    '+': 'reject',
    port: 'number = 80',
    name: 'string | null',
    items: type({ 'to?': 'string' }).array(),
    cache: [{ 'a?': 'string' }, '|', { 'a?': 'number' }],
  }),
};
for (const [vendor, schema] of Object.entries(schemas)) {
  test(`it is missing where ${vendor} refuses null`, async () => {
    const rest = 'name:\nitems:\n  - to:\ncache:\n  a:\n';
    const config = load(`port:\n${rest}`, { schema });
    assert.deepEqual(config.value, { port: 80, name: null, items: [{}], cache: {} });
    assert.deepEqual(explain(config, ['port']), []);

    const issuesOf = async (text) => (await assertFails(() => load(text, { schema }), 'SCHEMA', /not valid/)).issues;
    const summary = async (text) => (await issuesOf(text)).map(({ keyPath, missing }) => [keyPath.join(), missing]);
    assert.deepEqual(await summary(`port: null\n${rest}`), [['port', undefined]]);
    assert.deepEqual(await summary('name:\nitems:\ncache: {}'), [['items', true]]);
    assert.deepEqual(await summary(`prot:\n${rest}`), [['prot', undefined]]);
  });
}

test.run();
