// Each scenario runs in a heap of 512 MB.
import assert from 'node:assert/strict';
import { createProject, packageEntry, run, scenarios } from '@proloader/devkit';
import { test } from 'uvu';
import { sizeOfParsing } from '../../src/limits/estimate.ts';

const scenario = scenarios(test, { plugins: ['json', 'yaml', 'toml'], modes: ['async'], ownProcess: true });

/** Fills a file with `entry`, where "#" is a counter, and loads it. */
async function check(t) {
  const { filePath, mebibytes, start = '', entry, end = '', fits, hasGarbage } = t.data;
  t.write({ [filePath]: start });
  let count = 0;
  while (t.fs.statSync(t.at(filePath)).size < mebibytes * 2 ** 20) {
    t.fs.appendFileSync(t.at(filePath), Array.from({ length: 4096 }, () => entry.replaceAll('#', count++)).join(''));
  }
  t.fs.appendFileSync(t.at(filePath), end);

  if (!fits) {
    const advice = /needs about \d+ MiB more memory, which the heap cannot hold.\n.*--max-old-space-size/;
    t.assert.equal((await t.fails(() => t.load({ filePath }), 'LIMIT', advice)).filePath, t.at(filePath));
    return;
  }
  if (hasGarbage) {
    globalThis.garbage = Array.from({ length: 350 }, () => new Array(2 ** 17).fill(0));
    // What survives a collection stays until the next full one.
    globalThis.gc();
    globalThis.garbage = undefined;
  }
  const { a } = await t.value({ filePath });
  t.assert.ok((a.length ?? Object.keys(a).length) >= count);
}

const YAML = { filePath: 'a.yaml', start: 'a:\n', entry: '  key#:\n    name: value-#\n    on: true\n    n: 1#\n' };
const TOML = { filePath: 'a.toml', entry: '[a.key#]\nname = "value #"\non = true\nn = #\n' };
const JSON_ARRAY = { filePath: 'a.json', mebibytes: 31, start: '{"a":[', end: '1]}' };
const ANCHORED = 'key: &key 999\nbase: &base {400: a, 500: b}\na:\n';
const STRING = { mebibytes: 16, entry: 'x'.repeat(64) };

const FITTING = {
  'a string of 16 MiB in JSON with a comment': { ...STRING, filePath: 'a.jsonc', start: '{/**/"a":"', end: '",}' },
  '31 MiB of JSON': { ...JSON_ARRAY, entry: '{"name":"value #","on":true},' },
  '31 MiB of YAML with long values': { ...YAML, mebibytes: 31, entry: `  - ${'word '.repeat(20)}#\n` },
  '8 MiB of YAML, while garbage fills the heap,': { ...YAML, mebibytes: 8, hasGarbage: true },
  '8 MiB of YAML with braces': { ...YAML, mebibytes: 8, entry: '  - {name: value-#, on: true}\n' },
  '8 MiB of TOML': { ...TOML, mebibytes: 8 },
  '8 MiB of YAML with status codes as keys': {
    ...YAML,
    mebibytes: 8,
    entry: `  /path/#:\n${[200, 400, 404, 500].map((code) => `    ${code}:\n      text: ${'word '.repeat(20)}\n`).join('')}`,
  },
  '8 MiB of TOML with numbers as keys': {
    ...TOML,
    mebibytes: 8,
    entry: '[a.#]\nname = "value #"\nports = [80, 443]\n',
  },
  'an array of objects with a number as their key, in JSON,': { ...JSON_ARRAY, mebibytes: 2, entry: '{"999":#},' },
  'many aliases of a mapping with numeric keys': { ...YAML, mebibytes: 1, start: ANCHORED, entry: '  k#: *base\n' },
};
for (const item of ['999: #', '{999}', '? 999', '!!str 999: #', '"\\x3999": #', '*key : #', '<<: *base']) {
  FITTING[`a YAML array of ${item}`] = { ...YAML, mebibytes: 1, start: ANCHORED, entry: `- ${item}\n` };
}
for (const [name, data] of Object.entries(FITTING)) {
  scenario(`${name} loads`, {}, check, { data: { ...data, fits: true } });
}

const TOO_BIG = {
  'a string of 16 MiB in JSON5': { ...STRING, filePath: 'a.json5', start: "{a:'", end: "'}" },
  '31 MiB of empty objects in JSON': { ...JSON_ARRAY, entry: '{},'.repeat(20) },
  '31 MiB of YAML': { ...YAML, mebibytes: 31 },
  '31 MiB of TOML': { ...TOML, mebibytes: 31 },
  'a number as a key of many objects in YAML': { ...YAML, mebibytes: 1, entry: '  k#: {999: 1}\n' },
  'a number as a merged key of many objects': { ...YAML, mebibytes: 2, start: ANCHORED, entry: '  k#: {<<: *base}\n' },
  'an escaped number as a key of many tables in TOML': { ...TOML, mebibytes: 1, entry: 'k#."\\u003999" = 1\n' },
  '31 MiB of joined lines in TOML': { ...TOML, mebibytes: 31, start: 'a = """', entry: 'x\\\n'.repeat(20), end: '"""' },
  'a number as a key of many tables in TOML': { ...TOML, mebibytes: 1, entry: '[a#.999]\n' },
  'a number as a key of many objects in JSON': {
    filePath: 'a.json',
    mebibytes: 2,
    start: '{',
    entry: '"k#":{"999":1},',
    end: '"z":1}',
  },
};
for (const key of ["'999'", "/**/'999'/**/", "'\\x3999'", "'9\\\n99'"]) {
  const data = { ...JSON_ARRAY, filePath: 'a.json5', mebibytes: 1, entry: `{${key}:#},` };
  TOO_BIG[`${JSON.stringify(key)} as a key of many objects in JSON5`] = data;
}
for (const [name, data] of Object.entries(TOO_BIG)) {
  scenario(`${name} is refused, and the process lives`, {}, check, { data });
}

scenario('data that is nested millions deep is refused for its depth, in every format', {}, async (t) => {
  const repeated = (text) => text.repeat(5_000_000);
  const files = {
    'a.json': repeated('[') + repeated(']'),
    'a.jsonc': `/* [ */${repeated('{a:')}"]"${repeated('}')}`,
    'a.yaml': `${repeated('[')}1${repeated(']')}`,
    'a.toml': `a = ${repeated('[')}${repeated(']')}`,
    'b.toml': `${repeated('a.')}a = 1`,
  };
  t.write(files);
  for (const filePath of Object.keys(files)) await t.fails(() => t.load({ filePath }), 'LIMIT', /nested over 100 deep/);
});

const SMALL_HEAP_MB = 128;
const COSTLIEST = [
  ['json', '{"a":[', '{"k#":1},', '1]}'],
  ['json', '{', '"k#":{},', '"z":1}'],
  ['yaml', 'a: [', '[1],', '1]'],
  ['yaml', 'a:\n', '- k#: 1\n', ''],
  ['toml', '', 'k#.a.b=1\n', ''],
  ['yaml', 'a:\n', '- k: #\n  999: 1\n  2400: 1\n', ''],
  ['yaml', 'a: [', '{999},', '1]'],
  ['yaml', 'a: {', '#,', '1}'],
  ['yaml', 'a:\n', '- 999:\n', ''],
  ['yaml', 'b: &b {99: 1, 999: 1}\na: [', '{<<: *b},', '1]'],
  ['toml', '', 'k#.999.999=1\n', ''],
  ['toml', 'k', '.999', '=1'],
];
for (const [format, start, entry, end] of COSTLIEST) {
  test(`the most ${format} like ${JSON.stringify(entry)} that the estimate lets be parsed does not abort Node`, () => {
    const textOf = (length) =>
      start + Array.from({ length }, (_, index) => entry.replace('#', 1e6 + index)).join('') + end;
    const count = Math.floor((SMALL_HEAP_MB * 2 ** 20 * 0.89) / (sizeOfParsing(textOf(1000), format) / 1000));
    const [core, plugin] = ['core', `plugin-${format}`].map((name) => JSON.stringify(packageEntry(name)));
    const { at } = createProject({
      [`donut.config.${format}`]: textOf(count),
      'load.cjs': `require(${core})('donut', { plugins: [require(${plugin})], defaults: { z: 0 } })
        .then(() => console.log('loaded'), (error) => console.log(error.code));`,
    });
    const { stdout } = run(at(), [process.execPath, `--max-old-space-size=${SMALL_HEAP_MB}`, 'load.cjs']);
    assert.match(stdout, /^(loaded|ERR_PROLOAD_LIMIT)$/m);
  });
}

test.run();
