import assert from 'node:assert/strict';
import { load, loadSync } from '@proloader/core';
import { assertFails, createProject } from '@proloader/devkit';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';

const schemas = {
  zod: z.strictObject({
    server: z.object({ port: z.number(), host: z.string() }),
    tags: z.array(z.string()),
    debug: z.boolean().default(false),
  }),
  valibot: v.strictObject({
    server: v.object({ port: v.number(), host: v.string() }),
    tags: v.array(v.string()),
    debug: v.optional(v.boolean(), false),
  }),
};

for (const [library, schema] of Object.entries(schemas)) {
  for (const call of [load, loadSync]) {
    test(`the output of ${library} is the value (${call.name})`, async () => {
      const settings = { server: { port: 1, host: 'h' }, tags: [] };
      const filePath = createProject({ 'c.json': settings }).at('c.json');
      assert.deepEqual((await call('donut', { filePath, schema })).value, { ...settings, debug: false });
    });

    test(`each issue of ${library} names the file that set the value (${call.name})`, async () => {
      const { at } = createProject({
        'a.json': { server: { port: 'x' }, tags: ['a', 1], typo: 1 },
        'b.json': { tags: [2] },
        'c.json': { extends: ['./a', './b'], tags: ['c'] },
      });
      const options = { filePath: at('c.json'), schema, overrides: { debug: 1 } };
      const error = await assertFails(
        () => call('donut', options),
        'SCHEMA',
        /server\.port: .*a\.json/,
        /tags\[2\]: .*b\.json/,
        /debug: .*in the overrides/,
      );
      assert.deepEqual(
        error.issues.slice(0, 5).map(({ path, filePath }) => [path, filePath]),
        [
          [['server', 'port'], at('a.json')],
          [['server', 'host'], at('a.json')],
          [['tags', 1], at('a.json')],
          [['tags', 2], at('b.json')],
          [['debug'], undefined],
        ],
      );
      assert.equal(error.issues[5].filePath, at('a.json'));
    });
  }
}

test('an async schema serves load, and loadSync says that it cannot', async () => {
  const options = {
    filePath: createProject({ 'c.json': {} }).at('c.json'),
    schema: z.object({}).transform(async () => ({ a: 1 })),
  };
  assert.deepEqual((await load('donut', options)).value, { a: 1 });
  await assertFails(() => loadSync('donut', options), 'ASYNC', /the schema gave a promise/);
});

const strictSchemas = {
  zod: z.strictObject({ server: z.strictObject({ port: z.number() }), tags: z.array(z.string()).optional() }),
  valibot: v.strictObject({ server: v.strictObject({ port: v.number() }), tags: v.optional(v.array(v.string())) }),
};

for (const [library, schema] of Object.entries(strictSchemas)) {
  test(`each unknown key is an issue of its own, in its own file (${library})`, async () => {
    const { at } = createProject({
      'a.json': { sever: 1, server: { port: 1, prot: 1 } },
      'c.json': { extends: './a', tgas: [], server: { hots: 'h' } },
    });
    const { issues } = await assertFails(() => load('donut', { filePath: at('c.json'), schema }), 'SCHEMA', /hots/);
    assert.deepEqual(issues.map(({ unknownKey, filePath }) => [unknownKey.join('.'), filePath]).sort(), [
      ['server.hots', at('c.json')],
      ['server.prot', at('a.json')],
      ['sever', at('a.json')],
      ['tgas', at('c.json')],
    ]);
    assert.ok(issues.every(({ message, unknownKey }) => message.includes(unknownKey.at(-1))));
  });

  test(`an issue has the key path within its file, block or variable (${library})`, async () => {
    const { at } = createProject({
      'a.json': { tags: ['a'], $env: { ci: { tags: [1] } } },
      'package.json': { donut: { extends: ['./a.json', { tags: [2] }], tags: ['b', 3], server: {} } },
    });
    const plugins = [{ name: 'variables', addLayers: () => [{ name: 'DONUT_X', value: { x: 1 } }] }];
    const options = { cwd: at(), env: 'ci', plugins, schema };
    const { issues } = await assertFails(() => load('donut', options), 'SCHEMA', /in the variable DONUT_X/);
    assert.deepEqual(
      issues.map(({ filePath, keyPath, env, variable }) => [filePath, keyPath.join('.'), env ?? variable]),
      [
        [at('package.json'), 'donut.server', undefined],
        [at('a.json'), '$env.ci.tags.0', 'ci'],
        [at('package.json'), 'donut.extends.1.tags.0', undefined],
        [at('package.json'), 'donut.tags.1', undefined],
        [undefined, 'x', 'DONUT_X'],
      ],
    );
  });
}

test("an issue has the rule of the validator's own as its cause, and the message shows the first 20", async () => {
  const own = Array.from({ length: 25 }, (_, index) => ({
    message: `wrong ${index}`,
    path: ['l', index],
    code: 'odd',
    input: 1,
  }));
  const filePath = createProject({ 'c.json': { l: own.map(() => 1) } }).at('c.json');
  const schema = { '~standard': { validate: () => ({ issues: own }) } };
  const error = await assertFails(() => load('donut', { filePath, schema }), 'SCHEMA', /wrong 19 .*\n {2}and 5 more\n/);
  assert.deepEqual(
    error.issues.map(({ cause }) => cause),
    Array(25).fill({ code: 'odd' }),
  );
});

test('$schema is validated only by a schema that requires it, and stays where there is no schema', () => {
  const filePath = createProject({ 'c.json': { $schema: 's' } }).at('c.json');
  const valueUnder = (schema) => loadSync('donut', { filePath, schema }).value;
  assert.deepEqual(valueUnder(z.strictObject({})), {});
  assert.deepEqual(valueUnder(z.object({ $schema: z.string() })), { $schema: 's' });
  assert.deepEqual(valueUnder(undefined), { $schema: 's' });
});

test('many issues take no more validations than one', async () => {
  const validationsFor = async (count) => {
    let validations = 0;
    const ports = z.object({ ports: z.array(z.number()) });
    const schema = { '~standard': { validate: (value) => ++validations && ports['~standard'].validate(value) } };
    const filePath = createProject({ 'c.json': { mode: 'a', ports: Array(count).fill('x') } }).at('c.json');
    const error = await load('donut', { filePath, schema, overrides: { mode: 'b' } }).catch((thrown) => thrown);
    assert.equal(error.issues.length, count);
    return validations;
  };
  assert.deepEqual([await validationsFor(1), await validationsFor(9)], [2, 2]);
});

test.run();
