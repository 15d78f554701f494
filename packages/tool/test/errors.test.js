import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { test } from 'uvu';
import { z } from 'zod';
import { formatError } from '../dist/index.mjs';
import { plainValibot, schemas } from './schemas.js';
import { toolIn, withVariables } from './tools.js';

const plain = (error) => formatError(error, { color: false });
const placeOf = ({ filePath, line, column }) => [filePath, line, column];

// KEY stands where the issue must point.
const formats = {
  'donut.config.json': '{\n  "server": {\n    "KEY": "x"\n  }\n}',
  'donut.config.jsonc': '// ours\r\n{ "server": {\r\n  "KEY": "x", } }',
  'donut.config.json5': "{\n  server: { KEY: 'x' },\n}",
  'donut.config.yaml': '\uFEFF# ours\nserver:\n  KEY: x\n',
  'donut.config.toml': 'name = "a"\n[server]\nKEY = "x"\n',
  '.donutrc': '# ours\nserver:\n  KEY: x\n',
  'package.json': '{\n  "server": 1,\n  "donut": { "server": {\n    "KEY": "x" } }\n}',
  'donut.config.cjs': "module.exports = {\n  server: { KEY: 'x' },\n};",
  'donut.config.mjs': "const server = {\n  KEY: 'x',\n};\nexport default () => ({ server });",
  'donut.config.ts': "const wrap = <T,>(x: T) => x;\nexport default {\n  server: { KEY: 'x' as string },\n};",
};

for (const [vendor, schema] of Object.entries({ ...schemas, 'valibot without a JSON Schema': plainValibot })) {
  for (const [file, template] of Object.entries(formats)) {
    test(`${vendor} points at a wrong value and a misspelt key in ${file}`, async () => {
      const before = template.slice(0, template.search(/"?KEY/)).split('\n');
      for (const [key, suggestion] of [['port'], ['prot', 'port']]) {
        const { failure, at } = toolIn({ [file]: template.replace('KEY', key) }, { schema });
        const { issues } = await failure();
        assert.deepEqual(issues.map(placeOf), [[at(file), before.length, before.at(-1).length + 1]]);
        assert.equal(issues[0].suggestion, suggestion);
      }
    });
  }
}

test('each issue has its place, its cause and a frame', async () => {
  const error = await toolIn({ 'donut.config.yaml': '# ours\nname: 1\nserver:\n  prot: 8080\n' }).failure();
  assert.deepEqual(plain(error).split('\n'), [
    'donut.config.yaml:2:1  name: Invalid input: expected string, received number',
    '  2 | name: 1',
    '    | ^^^^',
    '',
    'donut.config.yaml:4:3  server.prot is not a setting. Did you mean "port"?',
    '  4 |   prot: 8080',
    '    |   ^^^^',
  ]);
  assert.equal(error.issues[0].cause.code, 'invalid_type');
  assert.match(inspect(error.issues[1]), /line: 4/);
  assert.ok(formatError(error, { color: true }).includes('\x1b['));
});

const layered = [
  ['a preset', { 'b.toml': '\nname = 1', 'donut.config.json': { extends: './b.toml' } }, 'b.toml', 2],
  ['an $env block', { '.donutrc': 'name: a\n$env:\n  ci:\n    name: 1' }, '.donutrc', 4],
  ["a preset's $env block", { 'b.yaml': '$env:\n  ci:\n    name: 1', '.donutrc': 'extends: ./b.yaml' }, 'b.yaml', 3],
  ['an object in extends', { 'b.yaml': 'tags: []', '.donutrc': 'extends:\n  - ./b.yaml\n  - name: 1' }, '.donutrc', 3],
  ['a joined array', { 'b.yaml': 'tags: [a, b]', '.donutrc': 'extends: ./b.yaml\ntags:\n  - c\n  - 1' }, '.donutrc', 4],
  [
    'a computed value',
    { 'donut.config.mjs': 'export default {\n  server: JSON.parse(\'{"port":""}\'),\n}' },
    'donut.config.mjs',
    2,
  ],
  ['a computed config', { 'donut.config.cjs': 'module.exports = JSON.parse(\'{"name":1}\')' }, 'donut.config.cjs', 1],
  ['a .env file', { '.env': '# ours\nDONUT_SERVER_PROT=1' }, '.env', 2],
];
for (const [name, files, file, line] of layered) {
  test(`an issue in ${name} has its line`, async () => {
    const { failure, at } = toolIn(files, { env: 'ci', variables: { files: ['.env'] } });
    const error = await failure();
    assert.deepEqual([error.issues[0].filePath, error.issues[0].line], [at(file), line]);
    assert.ok(plain(error).includes(`${file}:${line}:`), plain(error));
  });
}

test('unknown keys of two files are each blamed on their own', async () => {
  const { failure, at } = toolIn({ 'b.yaml': 'nmae: a', '.donutrc': 'extends: ./b.yaml\nzebra: 1\nextend: x' });
  assert.deepEqual(
    (await failure()).issues.map((issue) => [...placeOf(issue), issue.suggestion]),
    [
      [at('b.yaml'), 1, 1, 'name'],
      [at('.donutrc'), 2, 1, undefined],
      [at('.donutrc'), 3, 1, 'extends'],
    ],
  );
});

test('a missing key points at its parent, and a key in an array or a record gets a suggestion', async () => {
  const entry = z.strictObject({ input: z.string().optional() });
  const schema = z.object({
    db: z.object({ url: z.string() }),
    list: z.array(entry),
    map: z.record(z.string(), entry),
  });
  const { failure } = toolIn(
    { '.donutrc': '# ours\ndb: {}\nlist:\n  - inptu: a\nmap:\n  x: { imput: a }' },
    { schema },
  );
  assert.deepEqual(
    (await failure()).issues.map(({ line, suggestion }) => [line, suggestion]),
    [
      [2, undefined],
      [4, 'input'],
      [6, 'input'],
    ],
  );
});

test('a mistake in the one alternative whose type fits is shown at its own key', async () => {
  const schema = z.object({ cache: z.union([z.boolean(), z.object({ dir: z.string() })]) });
  const error = await toolIn({ '.donutrc': 'cache: { dir: 1 }' }, { schema }).failure();
  assert.match(plain(error), /^\.donutrc:1:10 {2}cache\.dir: Invalid input: expected string, received number\n/);
});

test('a missing import has a frame', async () => {
  const error = await toolIn({ 'donut.config.ts': '\nexport { default } from "./nope";' }).failure();
  assert.match(plain(error), /^Error: Cannot find .*\n {2}2 \| export/s);
});

test('a variable and a flag are named in place of a file', async () => {
  const { failure } = toolIn({ '.donutrc': 'name: a' });
  const error = await withVariables({ DONUT_SERVER_PROT: '1' }, () => failure({ overrides: { name: 1 } }));
  assert.deepEqual(plain(error).split('\n\n'), [
    'overrides  name: Invalid input: expected string, received number',
    'DONUT_SERVER_PROT  server.prot is not a setting. Did you mean DONUT_SERVER_PORT?',
  ]);
  assert.deepEqual([error.issues[1].variable, error.issues[1].line], ['DONUT_SERVER_PROT', undefined]);
});

test('places and frames show the file as it was loaded', async () => {
  const { failure, write } = toolIn({ '.donutrc': 'name: 1' });
  const error = await failure();
  write({ '.donutrc': '\n\nname: fixed' });
  assert.match(plain(error), /^\.donutrc:1:1 .*\n {2}1 \| name: 1\n/);
});

test('a missing preset has the line of its entry', async () => {
  const error = await toolIn({ 'a.json': {}, '.donutrc': 'extends:\n  - ./a.json\n  - ./bsae.yaml\n' }).failure();
  assert.deepEqual([error.code, error.line, error.column], ['ERR_PROLOAD_EXTENDS', 3, 5]);
  assert.match(plain(error), /\.donutrc:3:5.*\n {2}3 \| {3}- \.\/bsae\.yaml\n/s);
});

test("a user's mistake has no stack, and the tool's own bug keeps it", async () => {
  const mistakes = {
    'donut.config.json': '{"a" 1}',
    'donut.config.ts': '\nnope()',
    'donut.config.mjs': 'throw new Error("no")',
    'donut.config.cjs': 'throw "no"',
  };
  for (const [file, text] of Object.entries(mistakes)) {
    assert.doesNotMatch(plain(await toolIn({ [file]: text }).failure()), /^\s+at /m);
  }
  assert.match(plain(await toolIn({ 'donut.config.ts': '\nnope()' }).failure()), /config\.ts:2:\d+: ReferenceError/);
  assert.match(plain(new TypeError('ours')), /^TypeError: ours\n\s+at /);
});

test.run();
