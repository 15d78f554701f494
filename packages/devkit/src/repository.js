import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const repositoryRoot = fileURLToPath(new URL('../../..', import.meta.url));

export const fixture = (name) => path.join(repositoryRoot, 'fixtures', name);

/** The built CommonJS file of a package, such as "core". */
export const packageEntry = (name) => path.join(repositoryRoot, 'packages', name, 'dist', 'index.cjs');

/** Built plugins by their short names, such as "json". */
export const plugins = (...names) =>
  names.map((name) => createRequire(import.meta.url)(packageEntry(`plugin-${name}`)));

export const readManifest = (directory) => JSON.parse(fs.readFileSync(path.join(directory, 'package.json'), 'utf8'));

/** `name` is the short one, such as "core". */
export function publishedPackages() {
  const parent = path.join(repositoryRoot, 'packages');
  return fs
    .readdirSync(parent)
    .filter((name) => fs.existsSync(path.join(parent, name, 'package.json')))
    .map((name) => ({ name, directory: path.join(parent, name), manifest: readManifest(path.join(parent, name)) }))
    .filter(({ manifest }) => !manifest.private);
}

/** The README, the docs and the packages' READMEs, relative to the root. */
export function manualPages() {
  const docs = fs.readdirSync(path.join(repositoryRoot, 'docs')).filter((name) => name.endsWith('.md'));
  return [
    'README.md',
    ...docs.map((name) => `docs/${name}`),
    ...publishedPackages().map(({ name }) => `packages/${name}/README.md`),
  ];
}
