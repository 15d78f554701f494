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

test.run();
