import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';

const root = fileURLToPath(new URL('../src', import.meta.url));
const sources = fs
  .readdirSync(root, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => ({ file, text: fs.readFileSync(path.join(root, file), 'utf8') }));

/** For each directory, the others that it imports, types and lazy files included. */
function directoryImports() {
  const imports = new Map();
  for (const { file, text } of sources) {
    const directory = path.dirname(file);
    const targets = [...text.matchAll(/['"](\.[^'"]*\.ts)['"]/g)].map(([, to]) =>
      path.dirname(path.join(directory, to)),
    );
    imports.set(directory, new Set([...(imports.get(directory) ?? []), ...targets.filter((to) => to !== directory)]));
  }
  return imports;
}

function findCycle(imports, trail) {
  for (const next of imports.get(trail.at(-1)) ?? []) {
    const cycle = trail.includes(next) ? [...trail, next] : findCycle(imports, [...trail, next]);
    if (cycle) return cycle;
  }
  return undefined;
}

test('no directory of core imports one that imports it back', () => {
  const imports = directoryImports();
  assert.ok(imports.get('source').has('run'));
  for (const directory of imports.keys()) assert.equal(findCycle(imports, [directory])?.join(' → '), undefined);
});

test("only one file names Node's undocumented members", () => {
  const users = sources.filter(({ text }) =>
    /\b_(cache|compile|extensions|load|resolveFilename)\b|\bModule as\b/.test(text),
  );
  assert.deepEqual(
    users.map(({ file }) => file),
    [path.join('base', 'node-internals.ts')],
  );
});

test.run();
