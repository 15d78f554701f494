// Runs after `changeset version`. The root package and the tarballs that the docs name follow the packages' versions.
import fs from 'node:fs';
import path from 'node:path';
import { manualPages, publishedPackages, repositoryRoot } from '../src/repository.js';

const versions = new Map(publishedPackages().map(({ name, manifest }) => [name, manifest.version]));

function rewrite(file, pattern, replacement) {
  const filePath = path.join(repositoryRoot, file);
  fs.writeFileSync(filePath, fs.readFileSync(filePath, 'utf8').replace(pattern, replacement));
}

// The root is `tool` with all that it needs, and then some.
rewrite('package.json', /"version": ".*"/, `"version": "${versions.get('tool')}"`);
for (const page of manualPages())
  rewrite(
    page,
    /proloader-([a-z\d-]+?)-\d+\.\d+\.\d+\.tgz/g,
    (_, name) => `proloader-${name}-${versions.get(name)}.tgz`,
  );
for (const name of versions.keys()) {
  // Changesets writes this line once for each changeset of a dependency.
  rewrite(`packages/${name}/CHANGELOG.md`, /(- Updated dependencies\b.*\n)+/g, '- Updated dependencies\n');
  // It also names the commit that added a changeset, which is rarely the one that made the change.
  rewrite(`packages/${name}/CHANGELOG.md`, /^- [\da-f]{7}: /gm, '- ');
}
