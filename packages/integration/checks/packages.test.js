import assert from 'node:assert/strict';
import { publishedPackages, repositoryRoot, run } from '@proloader/devkit';
import { test } from 'uvu';
import { tarball } from './consumer.js';

for (const { name, manifest } of publishedPackages()) {
  test(`publint accepts ${name}`, () => {
    assert.match(
      run(repositoryRoot, ['node_modules/.bin/publint', 'run', '--strict', tarball(name)]).stdout,
      /publint/,
    );
  });

  if (manifest.bin) continue;
  test(`attw accepts the types of ${name}`, () => {
    // Resolvers that ignore `exports` cannot see the subpaths of @proload/core either.
    const args = [tarball(name), '--format', 'json', '--entrypoints', '.'];
    const { analysis } = JSON.parse(run(repositoryRoot, ['node_modules/.bin/attw', ...args]).stdout);
    // attw also exits 0 for a package that has no types at all.
    assert.deepEqual([analysis.types, analysis.problems], [{ kind: 'included' }, []]);
  });
}

test.run();
