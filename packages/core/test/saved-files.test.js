import assert from 'node:assert/strict';
import { loadSync } from '@proloader/core';
import { assertFails, createProject, plugins, utf16be, utf16le } from '@proloader/devkit';
import { test } from 'uvu';

const options = { plugins: plugins('json', 'yaml', 'toml', 'rc') };
const read = (name, content) =>
  loadSync('donut', { cwd: createProject({ [`é 文/${name}`]: content }).at('é 文'), ...options }).value;

const json = '{\n  "a": 1,\n  "größe": "é 🍩"\n}\n';
const yaml = 'a: 1\ngröße: "é 🍩"\n';
const samples = [
  ['donut.config.json', json, '//'],
  ['donut.config.json5', json, '//'],
  ['package.json', `{ "donut": ${json}}\n`, '//'],
  ['.donutrc', json, '//'],
  ['.donutrc', yaml, '#'],
  ['donut.config.yaml', yaml, '#'],
  ['donut.config.toml', 'a = 1\n"größe" = "é 🍩"\n', '#'],
];

for (const [name, text, comment] of samples) {
  const label = `${name} with "${comment}" comments`;
  const harmless = {
    'a byte-order mark': `\uFEFF${text}`,
    'UTF-16 LE': utf16le(text),
    'UTF-16 BE': utf16be(text),
    CRLF: text.replaceAll('\n', '\r\n'),
    'CR alone': text.replaceAll('\n', '\r'),
    'no last newline': text.trimEnd(),
    'blank lines': `\n\n${text.replaceAll('\n', '  \n\n')}`,
    comments: `${comment} first\n${text}${comment} last`,
  };
  for (const [change, content] of Object.entries(harmless)) {
    test(`${label} reads the same with ${change}`, () =>
      assert.deepEqual(read(name, content), { a: 1, größe: 'é 🍩' }));
  }

  const ambiguous = {
    'a legacy code page': [Buffer.from(text.replace('🍩', ''), 'latin1'), /:[23]:\d+: it is not valid UTF-8/],
    'UTF-16 with no mark': [Buffer.from(text, 'utf16le'), /UTF-16 without a byte-order mark/],
    'UTF-32': [Buffer.from(`\uFEFF${text}`.replace(/./gs, '$&\0'), 'utf16le'), /UTF-32/],
    'cut UTF-16': [utf16le(text).subarray(0, -1), /it is not valid UTF-16/],
    'a Markdown fence': [`\`\`\`\n${text}\`\`\`\n`, /:1:1: .*Markdown/],
    'curly quotes': [text.replace('"é 🍩"', '“é 🍩”'), /curly quotes/],
    'a merge conflict': [
      text.replace(/.*größe.*\n/, '<<<<<<< HEAD\n$&=======\n$&>>>>>>> main\n'),
      /:[23]:1: it holds a merge conflict marker/,
    ],
  };
  for (const [change, [content, cause]] of Object.entries(ambiguous)) {
    test(`${label} is refused by cause with ${change}`, () =>
      assertFails(() => read(name, content), 'PARSE', cause, new RegExp(name)));
  }

  if (name !== 'package.json') {
    test(`${label} and nothing else is empty`, () =>
      assertFails(() => read(name, `${comment} soon\n`), 'NOT_FOUND', /is empty/));
  }
}

test('a file is decoded where the global TextDecoder is missing, as in jsdom', () => {
  const { TextDecoder } = globalThis;
  delete globalThis.TextDecoder;
  try {
    assert.deepEqual(read('donut.config.json', utf16le('{"a": 1}')), { a: 1 });
  } finally {
    Object.assign(globalThis, { TextDecoder });
  }
});

test('a named file is read whatever the case of its extension', () => {
  const filePath = createProject({ 'DONUT.YML': 'a: 1' }).at('DONUT.YML');
  assert.deepEqual(loadSync('donut', { ...options, filePath }).value, { a: 1 });
});

test('a merge conflict inside a multi-line string is refused', async () => {
  const text = 'a = """\n<<<<<<< HEAD\nx\n=======\ny\n>>>>>>> main\n"""\n';
  await assertFails(() => read('donut.config.toml', text), 'PARSE', /:2:1: .*merge conflict/);
});

test('JavaScript in UTF-16 loads', async () => {
  assert.deepEqual(await read('donut.config.cjs', utf16le('exports.a = "é"')), { a: 'é' });
  assert.deepEqual(await read('donut.config.mjs', utf16le('export default { a: "é" }')), { a: 'é' });
});

test.run();
