import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { publishedPackages, readManifest, repositoryRoot } from '@proloader/devkit';
import { test } from 'uvu';

const packages = publishedPackages();

test('the root, which npm installs from git, depends on every library that a package does', () => {
  const root = readManifest(repositoryRoot).dependencies;
  const needed = packages
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@proloader/'));
  for (const [name, range] of needed) assert.equal(root[name], range, name);
  assert.deepEqual(Object.keys(root), [...new Set(needed.map(([name]) => name))].sort());
});

test('each package has a README, the licence and its metadata', () => {
  for (const { name, directory, manifest } of packages) {
    assert.match(fs.readFileSync(path.join(directory, 'README.md'), 'utf8'), new RegExp(`^# @proloader/${name}\n`));
    assert.deepEqual(
      fs.readFileSync(path.join(directory, 'LICENSE')),
      fs.readFileSync(path.join(repositoryRoot, 'LICENSE')),
    );
    for (const field of ['description', 'keywords', 'license', 'engines', 'files'])
      assert.ok(manifest[field], `${name}: ${field}`);
  }
});

test.run();
