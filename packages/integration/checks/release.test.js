import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { createProject, readManifest, repositoryRoot, run } from '@proloader/devkit';
import { test } from 'uvu';
import { allNames } from './consumer.js';

/** The versions that one changeset changes, in a scratch clone. */
function release(name, bump) {
  const { at, write } = createProject();
  run(at(), ['git', 'clone', '--quiet', repositoryRoot, '.']);
  fs.symlinkSync(path.join(repositoryRoot, 'node_modules'), at('node_modules'));
  for (const file of fs.readdirSync(at('.changeset'))) if (file.endsWith('.md')) fs.rmSync(at(`.changeset/${file}`));
  write({ '.changeset/trial.md': `---\n'@proloader/${name}': ${bump}\n---\n\nA trial.\n` });

  const versions = () => allNames.map((each) => readManifest(at(`packages/${each}`)).version);
  const before = versions();
  run(at(), [path.join(repositoryRoot, 'node_modules/.bin/changeset'), 'version']);
  return versions().flatMap((after, index) => (after === before[index] ? [] : [allNames[index]]));
}

test('a changeset for one plugin bumps that plugin alone', () =>
  assert.deepEqual(release('plugin-json', 'minor'), ['plugin-json']));

test('a minor of core bumps no other package', () => assert.deepEqual(release('core', 'minor'), ['core']));

test.run();
