// Plain Node is the reference: every way to load a program must give its value, or refuse it after the same steps.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import Module from 'node:module';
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

/** Before Node 22.15, `loadSync` must refuse an edit to a file that is imported. */
const cannotReload = (way) => way === 'loadSync' && !Module.registerHooks;
const refusalOf = (name) => new RegExp(`synchronously: .*${name} has changed since it was imported.*\\n.*22\\.15`);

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
  return inChild('child.js', { way, programs: written });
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
      const program = JSON.stringify(versions[index].files, null, 2);
      if (cannotReload(way) && index % 2 === 1) {
        assert.match(String(outcome.message), refusalOf(Object.keys(graphs[index >> 1].edit)[0]), program);
        assert.deepEqual(outcome.trace, [], program);
      } else assert.deepEqual(outcome, byNode[reference][index], program);
    }
  });
}

const monorepos = (extension) => generateMonorepos(20261222, caseCount(3), extension);

function inMonorepos(way, projects) {
  const written = projects.map(({ files, ...project }) => ({ ...project, root: createProject(files).at() }));
  return inChild('monorepo-child.js', { way, projects: written });
}

/** For each project, what Node gives for all configs at first, and for each affected one alone after each edit. */
function expectedOf(projects) {
  const jobs = projects.flatMap(({ edits, ...project }) => {
    let { files } = project;
    const alone = edits.flatMap(({ name, text, affected }) => {
      files = { ...files, [name]: text };
      return affected.map((index) => ({ files, configs: [project.configs[index]], held: [], edits: [] }));
    });
    return [{ ...project, edits: [] }, ...alone];
  });
  const results = inMonorepos('import', jobs).flat();
  return projects.map(({ edits }) => {
    const steps = [results.shift()];
    for (const { affected } of edits) {
      const alone = results.splice(0, affected.length);
      const values = steps.at(-1).values.map((value, index) => alone[affected.indexOf(index)]?.values[0] ?? value);
      steps.push({ values, ran: alone.flatMap(({ ran }) => ran).sort() });
    }
    return steps;
  });
}

const expected = expectedOf(monorepos('mjs'));

test('the generated monorepos have edits that affect several configs, and edits that spare one', () => {
  const sizes = monorepos('mjs').map(({ edits }) => edits[1].affected.length);
  assert.ok(sizes.some((size) => size > 1) && sizes.some((size) => size < CONFIGS.length));
});

function checkAll(steps, wanted, _project, program) {
  assert.deepEqual(steps, wanted, program);
}

/** TypeScript that imports no ES module runs at every load, with CommonJS of its own. */
function checkAffected(steps, wanted, { edits }, program) {
  const affectedIn = (all) => edits.map(({ affected }, at) => affected.map((index) => all[at + 1].values[index]));
  assert.deepEqual(affectedIn(steps), affectedIn(wanted), program);
}

/** An edited config runs alone, on the instances that its imports had, and an edited import is refused. */
function checkRefusals([first, afterConfig, afterShared], wanted, { edits }, program) {
  assert.deepEqual(first, wanted[0], program);
  assert.deepEqual(afterConfig.ran, [CONFIGS[edits[0].affected[0]]], program);
  for (const [index, value] of afterShared.values.entries()) {
    if (edits[1].affected.includes(index)) assert.match(value.message, refusalOf(edits[1].name), program);
    else assert.deepEqual(value, afterConfig.values[index], program);
  }
}

for (const way of Object.keys(REFERENCES)) {
  test(`${way} runs only the affected configs of a monorepo again, and leaves the host's files alone`, () => {
    const projects = monorepos(way === 'typescript' ? 'mts' : 'mjs');
    for (const [index, steps] of inMonorepos(way, projects).entries()) {
      const check = cannotReload(way) ? checkRefusals : way === 'typescript' ? checkAffected : checkAll;
      check(steps, expected[index], projects[index], JSON.stringify(projects[index].files, null, 2));
    }
  });
}

test.run();
