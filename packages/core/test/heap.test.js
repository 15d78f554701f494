// Each scenario runs in a heap of 512 MB.
import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'yaml', 'toml'], modes: ['async'] });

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
const STRING = { mebibytes: 16, entry: 'x'.repeat(64) };

const FITTING = {
  'a string of 16 MiB in JSON with a comment': { ...STRING, filePath: 'a.jsonc', start: '{/**/"a":"', end: '",}' },
  '31 MiB of JSON': { ...JSON_ARRAY, entry: '{"name":"value #","on":true},' },
  '31 MiB of YAML with long values': { ...YAML, mebibytes: 31, entry: `  - ${'word '.repeat(20)}#\n` },
  '8 MiB of YAML, while garbage fills the heap,': { ...YAML, mebibytes: 8, hasGarbage: true },
  '8 MiB of TOML': { ...TOML, mebibytes: 8 },
};
for (const [name, data] of Object.entries(FITTING)) {
  scenario(`${name} loads`, {}, check, { data: { ...data, fits: true } });
}

const TOO_BIG = {
  'a string of 16 MiB in JSON5': { ...STRING, filePath: 'a.json5', start: "{a:'", end: "'}" },
  '31 MiB of empty objects in JSON': { ...JSON_ARRAY, entry: '{},'.repeat(20) },
  '31 MiB of YAML': { ...YAML, mebibytes: 31 },
  '31 MiB of TOML': { ...TOML, mebibytes: 31 },
};
for (const [name, data] of Object.entries(TOO_BIG)) {
  scenario(`${name} is refused, and the process lives`, {}, check, { data });
}

test.run();
