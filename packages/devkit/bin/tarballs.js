// Packs the built packages into tarballs/, for use before they are on a registry.
// Each tarball names the ones that it needs by their absolute paths, so that any package manager installs it alone.
import fs from 'node:fs';
import path from 'node:path';
import { run } from '../src/commands.js';
import { createProject } from '../src/project.js';
import { publishedPackages, repositoryRoot } from '../src/repository.js';

const target = path.join(repositoryRoot, 'tarballs');
const packages = publishedPackages();
const siblings = new Map(packages.map((each) => [each.manifest.name, each]));
const tarballOf = ({ name, manifest }) => path.join(target, `proloader-${name}-${manifest.version}.tgz`);

function withSiblings(ranges, rangeOf) {
  const rewrite = ([name, range]) => [name, siblings.has(name) ? rangeOf(siblings.get(name), range) : range];
  return ranges && Object.fromEntries(Object.entries(ranges).map(rewrite));
}

const copies = createProject();
for (const { name, directory, manifest } of packages) {
  for (const file of ['dist', 'README.md', 'LICENSE'])
    fs.cpSync(path.join(directory, file), copies.at(`${name}/${file}`), { recursive: true });
  const { devDependencies, scripts, ...published } = manifest;
  published.dependencies = withSiblings(manifest.dependencies, (sibling) => `file:${tarballOf(sibling)}`);
  published.peerDependencies = withSiblings(manifest.peerDependencies, (sibling, range) =>
    range.replace('workspace:^', `^${sibling.manifest.version}`),
  );
  copies.write({ [`${name}/package.json`]: JSON.stringify(published, null, 2) });
}

fs.mkdirSync(target, { recursive: true });
run(copies.at(), ['npm', 'pack', '--pack-destination', target, ...packages.map(({ name }) => `./${name}`)]);
for (const each of packages) console.log(tarballOf(each));
