import assert from 'node:assert/strict';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { marked } from 'marked';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { defineTool } from '../dist/index.mjs';
import { capture, toolIn } from './tools.js';
import { validators } from './validators.js';

const ofZod = (zod) =>
  zod.object({
    region: zod.enum(['eu', 'us']).default('eu').describe('Where'),
    tags: zod.array(zod.string()).default(() => ['a']),
    db: zod.object({ password: zod.string().default('hunter22'), pool: zod.number().int().describe('How many') }),
  });
const valibot = v.object({
  region: v.optional(v.pipe(v.picklist(['eu', 'us']), v.description('Where')), 'eu'),
  tags: v.optional(v.array(v.string()), () => ['a']),
  db: v.object({
    password: v.optional(v.string(), 'hunter22'),
    pool: v.pipe(v.pipe(v.number(), v.integer()), v.description('How many')),
  }),
});
const SCHEMAS = {
  zod: ofZod(z),
  'zod 3': ofZod(z3),
  valibot,
  'valibot with a JSON Schema': toStandardJsonSchema(valibot),
  arktype: type({
    region: type("'eu' | 'us'").describe('Where').default('eu'),
    tags: ['string[]', '=', () => ['a']],
    db: { password: 'string = "hunter22"', pool: type('number.integer').describe('How many') },
  }),
};

const setting = (key, fields) => ({
  key,
  required: false,
  secret: false,
  flag: `--${key.replace('.', '-')}`,
  variable: `DONUT_${key.replace('.', '_').toUpperCase()}`,
  ...fields,
});

const settingsOf = (options) => defineTool('donut', options).settings();
const fieldOf = (field, options) => Object.fromEntries(settingsOf(options).map((one) => [one.key, one[field]]));
const docsOf = async (options, ...args) => (await capture(defineTool('donut', options), ['docs', ...args])).stdout;

for (const [vendor, schema] of Object.entries(SCHEMAS)) {
  test(`${vendor}: settings() lists what can be set`, () => {
    const expected = [
      setting('region', { type: 'string', choices: ['eu', 'us'], default: 'eu', description: 'Where' }),
      setting('tags', { type: 'array', default: ['a'] }),
      setting('db.password', { type: 'string', secret: true }),
      setting('db.pool', { type: 'integer', description: 'How many', required: true }),
    ];
    // arktype sorts the keys itself.
    const inOrder = (settings) => (vendor === 'arktype' ? new Set(settings) : settings);
    assert.deepEqual(inOrder(settingsOf({ schema })), inOrder(expected));
  });
}

for (const [vendor, s] of Object.entries(validators)) {
  test(`${vendor}: only an object with known keys is opened, and none without end`, () => {
    const schema = s.top(
      s.recursive((self) =>
        s.strict({
          'cache?': s.union(s.boolean, s.strict({ dir: s.string })),
          'headers?': s.record(s.string),
          'child?': self,
          'hook?': s.custom,
          'tls?': s.nullable(s.strict({ cert: s.string })),
          to: s.tagged(
            'kind',
            s.strict({ kind: s.literal('s3'), bucket: s.string }),
            s.strict({ kind: s.literal('ftp') }),
          ),
        }),
      ),
    );
    const required = { cache: false, headers: false, child: false, hook: false, 'tls.cert': false };
    assert.deepEqual(fieldOf('required', { schema }), { ...required, 'to.kind': true, 'to.bucket': false });
    assert.deepEqual(fieldOf('choices', { schema })['to.kind'].toSorted(), ['ftp', 's3']);
    assert.deepEqual(fieldOf('type', { schema }).cache.toSorted(), ['boolean', 'object']);
  });
}

test("a type is JSON Schema's, and choices are given only where they are all", () => {
  const schema = z.object({
    coerced: z.coerce.number(),
    big: z.bigint(),
    level: z.enum(['a', 'b']).nullable(),
    workers: z.union([z.literal('auto'), z.number()]),
    map: z.union([z.literal('inline'), z.boolean()]),
    targets: z.array(z.enum(['web', 'edge'])),
    date: z.date(),
  });
  assert.deepEqual(
    settingsOf({ schema }).map((one) => [one.type, one.choices]),
    [
      ['number', undefined],
      ['integer', undefined],
      [
        ['string', 'null'],
        ['a', 'b'],
      ],
      [['string', 'number'], undefined],
      [
        ['string', 'boolean'],
        ['inline', true, false],
      ],
      ['array', ['web', 'edge']],
      ['any', undefined],
    ],
  );
});

test('a default is what a load with no config gives', () => {
  const schema = z.object({
    a: z.number().default(1),
    b: z.number(),
    page: z.object({ width: z.number().default(2), height: z.number() }).default({ width: 3, height: 4 }),
    list: z.array(z.number()).default([5]),
  });
  const options = { schema, defaults: { a: 6, b: 0 } };
  assert.deepEqual(toolIn({}, options).donut.loadSync().value, {
    a: 6,
    b: 0,
    page: { width: 3, height: 4 },
    list: [5],
  });
  settingsOf(options).at(-1).default.push(7);
  assert.deepEqual(fieldOf('default', options), { a: 6, b: 0, 'page.width': 3, 'page.height': 4, list: [5] });
  assert.ok(settingsOf(options).every(({ required }) => !required));
});

test('without a schema, the keys of defaults are the settings', () => {
  const defaults = { port: 80, page: { fit: true }, alias: {}, $env: { ci: { port: 0 } } };
  assert.deepEqual(settingsOf({ defaults }), [
    setting('port', { type: 'number', default: 80 }),
    setting('page.fit', { type: 'boolean', default: true }),
    setting('alias', { type: 'object', default: {} }),
  ]);
  assert.deepEqual(settingsOf({}), []);
  assert.deepEqual(fieldOf('variable', { defaults: { port: 80 }, variables: { prefix: 'APP_' } }), {
    port: 'APP_PORT',
  });
  assert.ok(!('variable' in settingsOf({ defaults, variables: false })[0]));
});

test('no form of the settings shows a secret', async () => {
  const schema = z.object({
    pin: z.enum(['Zq81k-1', 'Zq81k-2']).default('Zq81k-1'),
    card: z.object({ number: z.string().default('Zq81k-3') }).prefault({}),
    apiKey: z.array(z.string()).default(['Zq81k-4']),
    db: z.string().default('postgres://shop:Zq81k-5@db/shop'),
    header: z.string().default('Bearer Zq81k-1'),
    hosts: z.record(z.string(), z.string()),
    useToken: z.boolean().default(true),
  });
  const options = { schema, secrets: ['pin', 'card'], defaults: { hosts: { token: 'Zq81k-6' } } };
  const secret = settingsOf(options).flatMap((one) => (one.secret ? one.key : []));
  assert.deepEqual(secret, ['pin', 'card.number', 'apiKey']);
  const texts = [defineTool('donut', options).help(), await docsOf(options), await docsOf(options, '--format', 'env')];
  for (const text of [...texts, await docsOf(options, '--json')]) {
    assert.match(text, /use.?token/i);
    assert.doesNotMatch(text, /Zq81k/);
  }
});

test('the help has a usage line, aligned columns, and nested settings together', () => {
  const schema = z
    .object({
      region: z.enum(['eu', 'us']).default('eu').describe('Where the shop runs'),
      page: z.object({ maxWidth: z.int().describe('In columns') }).describe('The layout'),
      minify: z.boolean().default(true),
      map: z.union([z.boolean(), z.literal('inline')]).optional(),
      level: z.enum(['everything', 'information', 'nothing']).optional(),
      tags: z.array(z.string()).default([]),
      headers: z.record(z.string(), z.string()).optional(),
      env: z.string().optional(),
    })
    .describe('Deploys a site.');
  assert.equal(
    defineTool('ship', { schema, shortFlags: { r: 'region', c: 'config' } }).help({ commandName: 'acme' }),
    `Usage: acme [flags] [arguments]
       acme config <command>

Deploys a site.

Flags
  -r, --region <eu|us>            Where the shop runs [default: eu]
                                  [env: SHIP_REGION]
      --minify, --no-minify       [default: true] [env: SHIP_MINIFY]
      --map [inline]              [env: SHIP_MAP]
      --level <string>            [choices: everything, information, nothing]
                                  [env: SHIP_LEVEL]
      --tags <string[]>           [env: SHIP_TAGS]
      --headers.<key> <string>    [env: SHIP_HEADERS]
      --env <string>              [env: SHIP_ENV]

page: The layout
      --page-max-width <integer>  In columns [required]
                                  [env: SHIP_PAGE_MAX_WIDTH]

General
  -c, --config <file>             Use this config file, and do not search
  -h, --help                      Show this help

To turn a switch off, start its flag with --no-.
An array takes commas, or its flag repeated.
Each setting can also stand in a config file. Run "acme config --help" for the
commands that show, check and edit it.`,
  );
});

test('the help keeps to 80 columns, and keeps a name whole', () => {
  const description = `\u001b[2J${'long words '.repeat(30)}\n${'x'.repeat(200)} ${'設定'.repeat(60)}`;
  const key = 'theLongestNameThatAnyoneHasEverGivenToOneSetting';
  const schema = z.object({ [key]: z.string().default('y'.repeat(90)).describe(description), n: z.number() });
  const donut = defineTool('donut', { schema: schema.describe(description) });
  const help = donut.help();
  for (const line of help.split('\n')) assert.ok(line.replace(/[設定]/g, '  ').length <= 80, line);
  for (const name of ['flag', 'variable']) assert.ok(help.includes(donut.settings()[0][name]));
  assert.ok(!help.includes('\u001b'));
});

const TEXTS = [
  'a | b \\| c \\',
  '<script>alert(1)</script> &amp; <!-- x',
  '*a* _b_ `c` ~~d~~ [e](f) ![g](h) {{ i }} $j$',
  '# one\n\nDONUT_EVIL=1\r- two\u2028DONUT_WORSE=1',
  '1. one',
  '- one',
  '---',
  '> one',
];

const unescapeHtml = (html) =>
  html.replace(/&(lt|gt|amp|quot|#39);/g, (_, name) => ({ lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'" })[name]);

test('a description stays text in the Markdown, and a default stays code', async () => {
  for (const text of TEXTS) {
    const group = z.object({ name: z.string().default('`a|b``').describe(text) }).describe(text);
    const html = marked.parse(await docsOf({ schema: z.object({ group }) }));
    const cells = [...html.matchAll(/<td>(.*)<\/td>/g)].map(([, cell]) => cell);
    assert.equal(cells[2], '<code>`a|b``</code>');
    for (const shown of [cells[5], /<p>(.*)<\/p>/.exec(html)[1]]) {
      assert.ok(!shown.includes('<'), shown);
      assert.equal(unescapeHtml(shown), text.replace(/\s+/g, ' '));
    }
  }
});

test('the reference has a table for each object, and the renamed keys', async () => {
  assert.equal(
    await docsOf({ schema: SCHEMAS.zod, variables: false, renamed: { zone: 'region' } }),
    `# Settings of donut

| Setting | Type | Default | Flag | Description |
| --- | --- | --- | --- | --- |
| \`region\` | \`eu\` \\| \`us\` | \`eu\` | \`--region\` | Where |
| \`tags\` | \`string[]\` | \`["a"]\` | \`--tags\` |  |

## db

| Setting | Type | Default | Flag | Description |
| --- | --- | --- | --- | --- |
| \`db.password\` | \`string\`, secret |  | \`--db-password\` |  |
| \`db.pool\` | \`integer\` | Required | \`--db-pool\` | How many |

## Renamed keys

| Old key | New key |
| --- | --- |
| \`zone\` | \`region\` |
`,
  );
});

test('every line of the example .env is a comment, and its variables give the defaults', async () => {
  const strings = ['a b', 'a#b', ' a', "it's $5", '"a"', `"it's"`, 'a\nb', 'C:\\new', '${A}', '007', 'é'];
  const values = [...strings, -1.5, false, ['a,b', "c'"], [], { 'a b': 1 }];
  const kinds = { string: z.string(), number: z.number(), boolean: z.boolean(), object: z.any() };
  const shapeWith = (change) =>
    Object.fromEntries(values.map((value, index) => [`key${index}`, change(kinds[typeof value], value, index)]));
  const described = shapeWith((kind, value, index) => kind.default(value).describe(TEXTS[index % TEXTS.length]));
  const text = await docsOf({ schema: z.object(described) }, '--format', 'env');
  for (const line of text.trimEnd().split(/[\r\n\u2028]/)) assert.match(line, /^#/);

  const schema = z.strictObject(
    shapeWith((kind, value) => (typeof value === 'object' ? z.custom((one) => typeof one === 'object') : kind)),
  );
  for (const expand of [false, true]) {
    const options = { schema, variables: { files: ['.env'], expand }, onWarning() {} };
    const { layers, value } = toolIn({ '.env': text.replace(/^# ?/gm, '') }, options).donut.loadSync();
    assert.deepEqual(Object.values(value), values);
    assert.equal(layers.length, values.length + 1);
  }
});

test('docs refuses an unknown format, and an example .env without variables', async () => {
  const call = (options, format) => capture(defineTool('donut', options), ['docs', '--format', format]);
  assert.equal((await call({}, 'html')).status, 2);
  assert.deepEqual(await call({ variables: false }, 'env'), {
    status: 1,
    stdout: '',
    stderr: 'donut reads no variables.\n',
  });
});

test.run();
