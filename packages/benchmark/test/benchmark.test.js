import assert from 'node:assert/strict';
import { createProject, plugins } from '@proloader/devkit';
import { test } from 'uvu';
import { compare, OURS } from '../src/compare.ts';
import { searchPlaces } from '../src/loaders.ts';
import { openProject } from '../src/project.ts';
import { race } from '../src/race.ts';
import { selectRows } from '../src/report.ts';
import { sampleScript } from '../src/sample.ts';

const taking = (ms, megabytes = 50) => [() => ({ ms, megabytes })];

function fail() {
  throw new Error('No answer.');
}

test('the ratios are to the fastest set-up of the fastest peer, and a miss is marked', () => {
  const field = {
    [OURS]: taking(9, 60),
    slow: taking(40, 100),
    fast: [...taking(12), ...taking(10)],
    broken: [fail],
    unable: [],
  };
  const times = ['9.0', '40.0', '10.0', 'fails', 'cannot'];
  const memory = ['60', '**1.20 (missed)**'];
  assert.deepEqual(compare(field, { target: 0.8, seconds: 0 }), [...times, '**0.90 (missed)**', 0.8, ...memory, 3]);
  assert.deepEqual(compare(field, { target: 0.9, seconds: 0 }), [...times, '0.90', 0.9, ...memory, 3]);
});

test('a failure of Proloader gives no row', () => {
  assert.throws(() => compare({ [OURS]: [fail], peer: taking(1) }, { seconds: 0 }), /No answer/);
});

test('entrants take turns, one slow sample changes no result, and only a peer that is far behind gets fewer rounds', () => {
  const turns = [];
  const entrant = (name, isPeer, first, later) => ({
    name,
    isPeer,
    sample() {
      const ms = turns.includes(name) ? later : first;
      turns.push(name);
      return { ms, megabytes: 1 };
    },
  });
  const entrants = [
    entrant('ours', false, 90, 90),
    entrant('fast', true, 10, 10),
    entrant('cached', true, 500, 11),
    entrant('slow', true, 50, 50),
  ];
  const results = race(entrants, 600).map(({ name, ms, rounds }) => `${name} ${ms} ${rounds}`);
  assert.deepEqual(results, ['ours 90 41', 'fast 10 41', 'cached 11 41', 'slow 50 3']);
  assert.deepEqual(turns.slice(0, 8), ['ours', 'fast', 'cached', 'slow', 'slow', 'cached', 'fast', 'ours']);
});

test('a sample with a wrong answer is refused', () => {
  const project = openProject(createProject().at());
  assert.throws(() => sampleScript(project, { work: 'return { port: 2 };' }, { port: 1 }), /is {"port":2}, but should/);
});

test("a sample's peak memory is that of its own process", () => {
  const project = openProject(createProject().at());
  const held = Buffer.alloc(200 * 2 ** 20, 1);
  const peakWith = (bytes) => sampleScript(project, { work: `return Buffer.alloc(${bytes}, 1)[0];` }, 1).megabytes;
  assert.ok(peakWith(1) < held.length / 2 ** 20);
  assert.ok(peakWith(held.length) > held.length / 2 ** 20);
});

test('the peers try every extension that our plugin for the format adds', () => {
  for (const [format, name] of Object.entries({ json: 'json', yaml: 'yaml', ts: 'typescript' })) {
    const names = ['js', 'cjs', 'mjs', ...plugins(name)[0].extensions].map((extension) => `donut.config.${extension}`);
    assert.deepEqual(searchPlaces(format).slice(0, names.length), names);
  }
});

test('a pattern selects rows by their section and name', () => {
  const section = { headings: [], rows: { json: fail, yaml: fail } };
  const selected = selectRows({ cold: section, large: section, edits: section }, /cold|large\/yaml/);
  assert.deepEqual(
    selected.map(({ name, rows }) => `${name}: ${Object.keys(rows)}`),
    ['cold: json,yaml', 'large: yaml'],
  );
});

test.run();
