import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { publishedPackages, repositoryRoot } from '@proloader/devkit';
import { test } from 'uvu';

// In a declaration, in a type, or in the `require` of a lazy file.
const IMPORT = /'(\.\.?\/[^']*\.ts)'/g;

function importsUnder(directory) {
  const files = fs.readdirSync(directory, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return new Map(
    files.map((file) => {
      const matches = fs.readFileSync(path.join(directory, file), 'utf8').matchAll(IMPORT);
      return [file, [...matches].map(([, imported]) => path.join(file, '..', imported))];
    }),
  );
}

function findCycle(imports) {
  const cleared = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    cleared.add(file);
    return imports.get(file)?.reduce((cycle, next) => cycle ?? visit(next, [...trail, file]), undefined);
  }
  return [...imports.keys()].reduce((cycle, file) => cycle ?? visit(file, []), undefined)?.join(' → ');
}

test('a cycle through a lazy file is found', () => {
  const imports = importsUnder(path.join(repositoryRoot, 'packages/plugin-json/src'));
  const [lazy] = imports.get('index.ts');
  imports.get(lazy).push('index.ts');
  assert.match(findCycle(imports), /index\.ts → /);
});

for (const name of ['common', ...publishedPackages().map((each) => each.name)]) {
  test(`no file of ${name} imports one that imports it back, even for types`, () => {
    assert.equal(findCycle(importsUnder(path.join(repositoryRoot, 'packages', name, 'src'))), undefined);
  });
}

test.run();
