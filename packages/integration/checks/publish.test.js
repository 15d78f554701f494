// Rehearses a release on a registry of its own, and then publishes the tutorial's tool on top of it.
import assert from 'node:assert/strict';
import { publishedPackages } from '@proloader/devkit';
import { test } from 'uvu';
import { inFreshClone } from './managers.js';
import { startRegistry } from './registry.js';
import { assertToolWorks, buildTool } from './tutorial.js';

const registry = await startRegistry(['@proloader/*', 'donut']);
// Changesets makes a git tag for each package.
const tagger = { GIT_COMMITTER_NAME: 'Proloader', GIT_COMMITTER_EMAIL: 'release@proloader.invalid' };
const docs = inFreshClone({ ...registry.env, ...tagger });
const inClone = (command) => docs.shell(docs.clonePath, command).stdout.trim();

// Outside any test, so that nothing is published if the clone has come to name a registry.
for (const manager of ['npm', 'pnpm']) assert.equal(inClone(`${manager} config get registry`), registry.url);
assert.equal(
  inClone("git ls-files '*.npmrc'; git grep -l registry -- '*package.json' pnpm-workspace.yaml || true"),
  '',
);

test('the steps of a release publish and tag every package', () => {
  inClone('pnpm install --frozen-lockfile');
  inClone(docs.commandIn('docs/contributing.md', /^pnpm release/));
  const tags = inClone('git tag').split('\n');
  for (const { manifest } of publishedPackages()) {
    const published = JSON.parse(inClone(`npm view ${manifest.name} --json`));
    assert.equal(published.version, manifest.version);
    assert.doesNotMatch(JSON.stringify([published.dependencies, published.peerDependencies]), /workspace:|file:/);
    assert.ok(tags.includes(`${manifest.name}@${manifest.version}`), manifest.name);
  }
});

test("the tutorial's tool is published with a range for its dependency", () => {
  docs.packTarballs();
  buildTool(docs, 'npm').follow(/^npm install @proloader/, /^npm run build/, /^npm publish/);
  assert.match(JSON.parse(inClone('npm view donut dependencies --json'))['@proloader/tool'], /^\^\d/);
});

for (const manager of ['npm', 'pnpm']) {
  test(`${manager} installs the published tool, which runs and types its configs`, () => {
    assertToolWorks(docs, manager, `${manager} add donut`);
  });
}

test.run();
