// Plain Node is the reference: every way to load a program must give its value, or refuse it after the same steps.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { caseCount, createProject, packageEntry } from '@proloader/devkit';
import { test } from 'uvu';
import { generateGraphs } from './differential/graphs.js';
import { CONFIGS, generateMonorepos } from './differential/monorepos.js';
import { javascriptOnly, shared } from './differential/programs.js';

const entries = Object.fromEntries(['core', 'watch', 'plugin-typescript'].map((name) => [name, packageEntry(name)]));
const REFERENCES = { load: 'import', loadSync: 'require', watch: 'import', typescript: 'import' };

function inChild(name, job) {
  const child = fileURLToPath(new URL(`differential/${name}`, import.meta.url));
  const input = JSON.stringify({ ...job, entries });
  const { stdout, stderr, status } = spawnSync(process.execPath, [child], {
    input,
    encoding: 'utf8',
    timeout: 120_000,
  });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

function renamed(files, way) {
  const nameOf = (name) => (way === 'typescript' ? name.replace(/\.mjs$/, '.mts') : name);
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [nameOf(name), text]));
}

/** One outcome for each program, and one more after its edit. */
function outcomes(way, programs, atOnce = false) {
  const written = programs.map(({ files, edit = {} }) => {
    const own = renamed(files, way);
    const entry = Object.keys(own).find((name) => name.startsWith('donut.config'));
    return { filePath: createProject(own).at(entry), edit: renamed(edit, way) };
  });
  return inChild('child.js', { way, programs: written, atOnce });
}

const graphs = generateGraphs(20261221, caseCount(15));
// Node itself needs another directory to see an edit.
const versions = graphs.flatMap(({ files, edit }) => [{ files }, { files: { ...files, ...edit } }]);
const byNode = { import: outcomes('import', versions), require: outcomes('require', versions) };

test('the generated graphs have top-level await, reads before a value is set, and edits that show', () => {
  const count = (holds) => byNode.import.filter(holds).length;
  assert.equal(
    count(({ isRefused }) => isRefused),
    0,
  );
  assert.ok(count((_, index) => byNode.require[index].isRefused) > graphs.length / 3);
  assert.ok(count(({ trace }) => trace.includes('ReferenceError')) > graphs.length / 3);
  assert.ok(count(({ trace }) => trace.includes(21)) > graphs.length / 12);
});

const tableOf = (way) => (way === 'typescript' ? shared : { ...shared, ...javascriptOnly });

for (const [way, reference] of Object.entries(REFERENCES)) {
  test(`${way} gives what Node gives for each program of the table`, () => {
    const table = Object.entries(tableOf(way));
    const programs = table.map(([, files]) => ({ files }));
    const byName = (results) => Object.fromEntries(results.map((result, index) => [table[index][0], result]));
    assert.deepEqual(byName(outcomes(way, programs)), byName(outcomes(reference, programs)));
  });

  test(`${way} gives what a new Node process gives for generated graphs, also after an edit`, () => {
    const actual = outcomes(way, graphs);
    assert.equal(actual.length, versions.length);
    for (const [index, outcome] of actual.entries()) {
      const program = JSON.stringify(versions[index].files, null, 2);
      assert.deepEqual(outcome, byNode[reference][index], program);
    }
  });

  test(`${way} gives the same where every program is loaded three times at once`, () => {
    const programs = [...Object.values(tableOf(way)).map((files) => ({ files })), ...versions];
    const thrice = outcomes(reference, programs).flatMap((outcome) => [outcome, outcome, outcome]);
    assert.deepEqual(outcomes(way, programs, true), thrice);
  });
}

const monorepos = (extension) => generateMonorepos(20261222, caseCount(3), extension);

function inMonorepos(way, projects) {
  const written = projects.map(({ files, ...project }) => ({ ...project, root: createProject(files).at() }));
  return inChild('monorepo-child.js', { way, projects: written });
}

/** For each project and each of its edits, what Node gives for each config in a copy of its own. */
function expectedOf(projects) {
  const jobs = projects.flatMap(({ edits, files, configs }) =>
    [{}, ...edits].flatMap((_, count) => {
      const edited = { ...files, ...Object.fromEntries(edits.slice(0, count).map(({ name, text }) => [name, text])) };
      return configs.map((config) => ({ files: edited, configs: [config], held: [], edits: [] }));
    }),
  );
  const values = inMonorepos('import', jobs).flat(2);
  return projects.map(({ edits }) => [{}, ...edits].map(() => values.splice(0, CONFIGS.length)));
}

const expected = expectedOf(monorepos('mjs'));

test('the generated monorepos have edits that affect several configs, and edits that spare one', () => {
  const sizes = monorepos('mjs').map(({ edits }) => edits[1].affected.length);
  assert.ok(sizes.some((size) => size > 1) && sizes.some((size) => size < CONFIGS.length));
});

for (const way of Object.keys(REFERENCES)) {
  test(`${way} gives each config of a monorepo, all at once, what it gives alone, and leaves the host's files alone`, () => {
    const projects = monorepos(way === 'typescript' ? 'mts' : 'mjs');
    for (const [index, steps] of inMonorepos(way, projects).entries()) {
      assert.deepEqual(steps, expected[index], JSON.stringify(projects[index].files, null, 2));
    }
  });
}

test.run();
