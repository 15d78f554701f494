// Plain Node is the reference: every way to load a program must give its value, or refuse it after the same steps.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import Module from 'node:module';
import { fileURLToPath } from 'node:url';
import { createProject, packageEntry } from '@proloader/devkit';
import { test } from 'uvu';
import { generateGraphs } from './differential/graphs.js';
import { javascriptOnly, shared } from './differential/programs.js';

const child = fileURLToPath(new URL('differential/child.js', import.meta.url));
const entries = Object.fromEntries(['core', 'watch', 'plugin-typescript'].map((name) => [name, packageEntry(name)]));
const REFERENCES = { load: 'import', loadSync: 'require', watch: 'import', typescript: 'import' };

function renamed(files, way) {
  const nameOf = (name) => (way === 'typescript' ? name.replace(/\.mjs$/, '.mts') : name);
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [nameOf(name), text]));
}

/** One outcome for each program, and one more after its edit. */
function outcomes(way, programs) {
  const written = programs.map(({ files, edit = {} }) => {
    const own = renamed(files, way);
    const entry = Object.keys(own).find((name) => name.startsWith('donut.config'));
    return { filePath: createProject(own).at(entry), edit: renamed(edit, way) };
  });
  const input = JSON.stringify({ way, entries, programs: written });
  const { stdout, stderr, status } = spawnSync(process.execPath, [child], { input, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

const graphs = generateGraphs(20261221, 60);
// Node itself needs another directory to see an edit.
const versions = graphs.flatMap(({ files, edit }) => [{ files }, { files: { ...files, ...edit } }]);
const byNode = { import: outcomes('import', versions), require: outcomes('require', versions) };

test('the generated graphs have top-level await, reads before a value is set, and edits that show', () => {
  const count = (holds) => byNode.import.filter(holds).length;
  assert.equal(
    count(({ isRefused }) => isRefused),
    0,
  );
  assert.ok(count((_, index) => byNode.require[index].isRefused) > 20);
  assert.ok(count(({ trace }) => trace.includes('ReferenceError')) > 20);
  assert.ok(count(({ trace }) => trace.includes(21)) > 5);
});

for (const [way, reference] of Object.entries(REFERENCES)) {
  test(`${way} gives what Node gives for each program of the table`, () => {
    const table = Object.entries(way === 'typescript' ? shared : { ...shared, ...javascriptOnly });
    const programs = table.map(([, files]) => ({ files }));
    const byName = (results) => Object.fromEntries(results.map((result, index) => [table[index][0], result]));
    assert.deepEqual(byName(outcomes(way, programs)), byName(outcomes(reference, programs)));
  });

  test(`${way} gives what a new Node process gives for generated graphs, also after an edit`, () => {
    const actual = outcomes(way, graphs);
    assert.equal(actual.length, versions.length);
    for (const [index, outcome] of actual.entries()) {
      const mayBeStale = way === 'loadSync' && !Module.registerHooks && index % 2 === 1;
      if (mayBeStale && outcome === 'stale') continue;
      assert.deepEqual(outcome, byNode[reference][index], JSON.stringify(versions[index].files, null, 2));
    }
  });
}

test.run();
