import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { createProject, pnpm, readManifest, repositoryRoot, run, tarballIn } from '@proloader/devkit';
import { test } from 'uvu';
import { allNames } from './consumer.js';

/** Runs `changeset version` in a scratch clone, on its own changesets or on one `trial` in their place. */
function release(trial) {
  const project = createProject();
  const { at, write } = project;
  run(at(), ['git', 'clone', '--quiet', repositoryRoot, '.']);
  fs.symlinkSync(path.join(repositoryRoot, 'node_modules'), at('node_modules'));
  if (trial) {
    for (const file of fs.readdirSync(at('.changeset'))) if (file.endsWith('.md')) fs.rmSync(at(`.changeset/${file}`));
    write({ '.changeset/trial.md': `---\n${trial}\n---\n\nA trial.\n` });
  }

  const versions = () => allNames.map((name) => readManifest(at(`packages/${name}`)).version);
  const before = versions();
  run(at(), [path.join(repositoryRoot, 'node_modules/.bin/changeset'), 'version']);
  fs.unlinkSync(at('node_modules'));
  const after = versions();
  return { at, before, after, bumped: allNames.filter((_name, index) => after[index] !== before[index]) };
}

const minor = (name) => `'@proloader/${name}': minor`;

test('a changeset for one plugin bumps that plugin alone', () =>
  assert.deepEqual(release(minor('plugin-json')).bumped, ['plugin-json']));

test('a minor of core bumps no other package', () => assert.deepEqual(release(minor('core')).bumped, ['core']));

test('the pending changesets give no package a major version', () => {
  const { before, after } = release();
  const majors = (versions) => versions.map((version, index) => `${allNames[index]}@${version.split('.')[0]}`);
  assert.deepEqual(majors(after), majors(before));
});

test('a package that builds on what core adds asks for the core that is released with it', () => {
  const names = ['cosmiconfig', 'edit', 'plugin-env', 'plugin-typescript', 'tool', 'watch'];
  const { at, after } = release(['core', ...names].map(minor).join('\n'));
  run(at(), [
    ...pnpm,
    '--config.ignore-scripts=true',
    '--filter',
    './packages/*',
    'pack',
    '--pack-destination',
    at('packed'),
  ]);
  const rangeOf = (name) => {
    const packed = JSON.parse(
      run(at(), ['tar', '-xOzf', tarballIn(at('packed'), name), 'package/package.json']).stdout,
    );
    return [name, { ...packed.peerDependencies, ...packed.dependencies }['@proloader/core']];
  };
  assert.deepEqual(
    names.map(rangeOf),
    names.map((name) => [name, `^${after[allNames.indexOf('core')]}`]),
  );
});

test.run();
