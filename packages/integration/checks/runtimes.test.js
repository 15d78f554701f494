import path from 'node:path';
import { repositoryRoot } from '@proloader/devkit';
import { test } from 'uvu';
import { assertExtrasWork, assertPrints, EXPECTED, installConsumer, toolSource } from './consumer.js';

const runtime = (file) => path.join(repositoryRoot, '.ci/runtimes/node_modules', file);
const runtimes = {
  Bun: [runtime('bun/bin/bun')],
  Deno: [runtime('deno/deno'), 'run', '--allow-all', '--quiet', '--no-lock'],
};

const reloading = `${toolSource('esm')}
import fs from 'node:fs';
const seen = [];
for (const call of [load, load.loadSync]) {
  for (const [name, start] of [['mjs', 'export default'], ['cjs', 'module.exports ='], ['ts', 'export default']]) {
    const filePath = \`\${call === load ? 'async' : 'sync'}.\${name}\`;
    for (const a of ['1', '2', ',', '3']) {
      fs.writeFileSync(\`formats/\${filePath}\`, \`\\n\${start} { a: \${a} }\`);
      try {
        seen.push((await call('donut', { ...options, filePath })).value.a);
      } catch (error) {
        seen.push(\`\${error.code ?? error.name} at line \${error.line}\`);
      }
    }
  }
}
console.log(JSON.stringify(seen));`;

const fresh = [1, 2, 'ERR_PROLOAD_PARSE at line 2', 3];
// Deno gives no place for a syntax error in CommonJS, and cannot require an ES module twice.
const unplaced = [1, 2, 'SyntaxError at line undefined', 3];
const refused = [1, ...Array(3).fill('ERR_PROLOAD_ASYNC at line undefined')];
const reloads = { Bun: Array(6).fill(fresh), Deno: [fresh, unplaced, fresh, refused, unplaced, fresh] };

const editingImports = `import fs from 'node:fs';
import { load, loadSync } from '@proloader/core';
import { watch } from '@proloader/watch';
const seen = {};
for (const name of ['load', 'loadSync', 'watch']) {
  const options = { filePath: name + '.mjs' };
  const save = (a) => fs.writeFileSync(name + '-part.mjs', 'export default ' + a);
  fs.writeFileSync(options.filePath, 'import a from "./' + name + '-part.mjs"; export default { a }');
  save(1);
  const { promise: changed, resolve: onChange, reject: onError } = Promise.withResolvers();
  const call = async () => ({ load, loadSync })[name]('donut', options);
  const watcher = name === 'watch' && (await watch('donut', { ...options, onChange, onError }));
  const first = watcher ? watcher.config : await call();
  save(2);
  seen[name] = [first.value.a, await (watcher ? changed : call()).then(({ value }) => value.a, ({ code }) => code)];
  if (watcher) await watcher.close();
}
console.log(JSON.stringify(seen));`;

const project = installConsumer({
  'imports.mjs': editingImports,
  'reload.mjs': reloading,
  'tsm.mjs': `import load from '@proloader/core'; import tsm from '@proloader/plugin-tsm';
    console.log(JSON.stringify((await load('donut', { filePath: 'plain.ts', plugins: [tsm] })).value));`,
  'plain.ts': 'export default { a: 1 as number }',
});

for (const [name, command] of Object.entries(runtimes)) {
  const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  for (const tool of ['tool.mjs', 'tool.cjs'])
    test(`${name} loads each format from ${tool}`, () => assertPrints(project, [...command, tool], EXPECTED, env));
  test(`${name} runs plugin-env, tool and the stand-in for cosmiconfig`, () => assertExtrasWork(project, command, env));
  test(`${name} runs plugin-tsm`, () => assertPrints(project, [...command, 'tsm.mjs'], { a: 1 }, env));
  test(`${name} never gives the old value of an edited import`, () => {
    const loadSync = [1, name === 'Deno' ? 'ERR_PROLOAD_ASYNC' : 2];
    assertPrints(project, [...command, 'imports.mjs'], { load: [1, 2], loadSync, watch: [1, 2] }, env);
  });
  test(`${name} sees edits, and places syntax errors`, () => {
    assertPrints(project, [...command, 'reload.mjs'], reloads[name].flat(), env);
  });
}

test.run();
