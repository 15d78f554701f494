import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { createProject, needs, packageEntry, repositoryRoot } from '@proloader/devkit';
import { test } from 'uvu';

const directory = path.join(packageEntry('detect-indent'), '../..');

/** Runs Node in a project that has this package installed under the name of the one it replaces. */
function runAsDropIn(files, ...args) {
  const project = createProject({ ...files, 'node_modules/': '' });
  needs('symlinks');
  fs.symlinkSync(directory, project.at('node_modules/detect-indent'));
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project.at(), encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

test('require gives the function, with every export on it', () => {
  const main = `const detect = require('detect-indent');
    console.log(detect('\\ta').type, detect.default === detect, detect.detectIndent === detect, detect.detectNewline('\\r\\n').length);`;
  assert.equal(runAsDropIn({ 'main.cjs': main }, 'main.cjs'), 'tab true true 2\n');
});

test('the ES module runs with nothing of Node around it', () => {
  const main = `import fs from 'node:fs';
    import vm from 'node:vm';
    const source = fs.readFileSync(new URL(import.meta.resolve('detect-indent')), 'utf8');
    const module = new vm.SourceTextModule(source, { context: vm.createContext() });
    await module.link((name) => { throw new Error('It imports ' + name); });
    await module.evaluate();
    console.log(module.namespace.default('\\ta').type);`;
  assert.equal(runAsDropIn({ 'main.mjs': main }, '--experimental-vm-modules', 'main.mjs'), 'tab\n');
});

test('the Indent type can be imported from ESM and from CommonJS', () => {
  const source = `import detectIndent, { detectNewline, type Indent } from 'detect-indent';
    export const found: Indent = detectIndent('');
    export const newline: string | undefined = detectNewline('');
    // @ts-expect-error
    export const wrong: Indent['amount'] = 'two';`;
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, types: [] };
  const files = { 'a.mts': source, 'b.cts': source, 'tsconfig.json': { compilerOptions } };
  assert.equal(runAsDropIn(files, path.join(repositoryRoot, 'node_modules/typescript/bin/tsc')), '');
});

test('four million lines fit in a heap little larger than their text', () => {
  const main = `console.log(require('detect-indent')('a\\n   b\\n'.repeat(2e6)).amount);`;
  assert.equal(runAsDropIn({ 'main.cjs': main }, '--max-old-space-size=32', 'main.cjs'), '3\n');
});

test.run();
