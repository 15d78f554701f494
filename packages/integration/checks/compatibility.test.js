// Programs for earlier releases on today's packages, and today's packages on the lowest core that they admit.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createProject, npmInstall, publishedPackages, run } from '@proloader/devkit';
import { test } from 'uvu';
import { allNames, assertExtrasWork, assertPrints, createConsumer, tarball } from './consumer.js';
import { fileAt, filesAt, packRelease, RELEASES } from './releases.js';

const TYPED = 'packages/integration/checks/typed';
const TYPE_PACKAGES = ['typescript@5.9.3', '@types/node@20', 'cosmiconfig@9.0.2', 'zod@4', 'valibot@1', 'arktype@3'];

function installWithTypes(tarballOf, names) {
  const project = createProject({ 'package.json': { private: true, type: 'module' } });
  const aliases = ['core', 'plugin-tsm'].map((name) => `@proload/${name}@file:${tarballOf(name)}`);
  npmInstall(project.at(), ...names.map(tarballOf), ...aliases, ...TYPE_PACKAGES);
  return project;
}

function assertCompiles(project, sources) {
  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, noEmit: true, skipLibCheck: true };
  project.write({ ...sources, 'tsconfig.json': { compilerOptions, files: Object.keys(sources) } });
  assert.equal(run(project.at(), ['node', 'node_modules/typescript/bin/tsc']).stdout, '');
}

const today = installWithTypes(tarball, allNames);

for (const commit of Object.keys(RELEASES)) {
  const program = { 'since.ts': fs.readFileSync(new URL(`typed/since-${commit}.ts`, import.meta.url)) };

  test(`the program for ${commit} compiles on that release`, () => {
    const names = allNames.filter((name) => filesAt(commit, 'packages').includes(name));
    assertCompiles(installWithTypes(packRelease(commit), names), program);
  });

  test(`the program for ${commit} compiles today, and so do the typed programs of that commit`, () => {
    const programs = filesAt(commit, TYPED).map((name) => [name, fileAt(commit, `${TYPED}/${name}`)]);
    assertCompiles(today, { ...program, ...Object.fromEntries(programs) });
  });
}

test('the configs that defineConfig took at ed0c5f5 still compile, and its mistakes still do not', () => {
  assertCompiles(today, { 'configs.ts': fileAt('ed0c5f5', 'packages/tool/test/typed/define-config.ts') });
});

function packedManifest(name) {
  return JSON.parse(run(today.at(), ['tar', '-xOzf', tarball(name), 'package/package.json']).stdout);
}

function lowestCoreOf(name) {
  const { dependencies, peerDependencies } = packedManifest(name);
  return { ...peerDependencies, ...dependencies }['@proloader/core']?.replace('^', '');
}

const ONE_PLUGIN = `import load from '@proloader/core';
  const [name, filePath] = process.argv.slice(2);
  const { default: plugin } = await import('@proloader/' + name);
  console.log(JSON.stringify((await load('donut', { cwd: 'formats', filePath, plugins: [plugin] })).value));`;
const PLUGIN_CASES = {
  'plugin-json': ['base.json', { list: ['base'] }],
  'plugin-yaml': ['c.yaml', { yaml: 1 }],
  'plugin-toml': ['d.toml', { toml: 1 }],
  'plugin-rc': ['.plainrc', { rc: 1 }],
  'plugin-tsm': ['plain.ts', { ts: 1 }],
  'plugin-typescript': ['e.ts', { ts: 1 }],
};
const PLUGIN_FILES = { 'formats/.plainrc': '{ "rc": 1 }', 'formats/plain.ts': 'export default { ts: 1 as number }' };

const currentCore = publishedPackages().find(({ name }) => name === 'core').manifest.version;

for (const version of new Set(allNames.map(lowestCoreOf).filter(Boolean))) {
  const names = allNames.filter((name) => lowestCoreOf(name) === version);

  test(`${names.join(', ')} work on core ${version}, the lowest that they admit`, () => {
    const commit = Object.keys(RELEASES).find((each) => RELEASES[each] === version);
    assert.ok(commit || version === currentCore, `Add the commit of core ${version} to RELEASES.`);
    const core = commit ? packRelease(commit)('core') : tarball('core');
    const project = createConsumer({ 'one.mjs': ONE_PLUGIN, ...PLUGIN_FILES });
    // Only the packages that admit this core are tried on it. The others are there for their siblings to import.
    npmInstall(project.at(), core, ...allNames.filter((name) => name !== 'core').map(tarball), '--legacy-peer-deps');
    for (const [name, [filePath, value]] of Object.entries(PLUGIN_CASES).filter(([name]) => names.includes(name)))
      assertPrints(project, ['node', 'one.mjs', name, filePath], value);
    if (names.some((name) => !PLUGIN_CASES[name])) assertExtrasWork(project);
  });
}

test.run();
