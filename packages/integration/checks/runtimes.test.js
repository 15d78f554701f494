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
// Deno gives no place for a syntax error in CommonJS.
const unplaced = [1, 2, 'SyntaxError at line undefined', 3];
const reloads = { Bun: Array(6).fill(fresh), Deno: [fresh, unplaced, fresh, fresh, unplaced, fresh] };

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

// Each kind of import, of files and of packages, gives the same in sync and async calls, and after an edit.
const mixed = {
  'mixed/package.json': { dependencies: { common: '1.0.0', modern: '1.0.0' } },
  'mixed/node_modules/common/package.json': { name: 'common', version: '1.0.0' },
  'mixed/node_modules/common/index.js': 'exports.common = 1',
  'mixed/node_modules/modern/package.json': { name: 'modern', version: '1.0.0', exports: { import: './index.mjs' } },
  'mixed/node_modules/modern/index.mjs': 'export const modern = 1',
  'mixed/mid.cjs': 'module.exports = [require("./leaf.json"), require("./leaf.mjs").default, require("common").common]',
  'mixed/leaf.mjs': 'export { default } from "./leaf.json" with { type: "json" }',
  'mixed/donut.config.js': `import { common } from "common"; import { modern } from "modern"; import mid from "./mid.cjs";
    export default { all: [...mid, common, modern], later: () => import("./le" + "af.mjs") }`,
  'mixed.mjs': `import fs from 'node:fs'; import { load, loadSync } from '@proloader/core';
    const seen = [];
    for (const [index, call] of [load, loadSync].entries()) {
      fs.writeFileSync('mixed/leaf.json', String(index + 2));
      const { all, later } = (await call('donut', { cwd: 'mixed' })).value;
      seen.push([...all, (await later()).default].join(''));
    }
    console.log(JSON.stringify(seen));`,
};

const project = installConsumer({
  ...mixed,
  'imports.mjs': editingImports,
  'reload.mjs': reloading,
  'tsm.mjs': `import fs from 'node:fs'; import load from '@proloader/core'; import tsm from '@proloader/plugin-tsm';
    const seen = [];
    for (const a of [1, 2]) {
      fs.writeFileSync('part.ts', 'export const a: number = ' + a);
      const { value, dependencies } = await load('donut', { filePath: 'plain.ts', plugins: [tsm] });
      seen.push(value.a, dependencies.length);
    }
    console.log(JSON.stringify(seen));`,
  'plain.ts': 'import { a } from "./part"; export default { a }',
});

for (const [name, command] of Object.entries(runtimes)) {
  const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  for (const tool of ['tool.mjs', 'tool.cjs'])
    test(`${name} loads each format from ${tool}`, () => assertPrints(project, [...command, tool], EXPECTED, env));
  test(`${name} runs plugin-env, tool and the stand-in for cosmiconfig`, () => assertExtrasWork(project, command, env));
  test(`${name} runs plugin-tsm, and sees an edit to an import`, () =>
    assertPrints(project, [...command, 'tsm.mjs'], [1, 2, 2, 2], env));
  test(`${name} sees an edit to an import`, () => {
    assertPrints(project, [...command, 'imports.mjs'], { load: [1, 2], loadSync: [1, 2], watch: [1, 2] }, env);
  });
  test(`${name} runs ES modules, CommonJS, JSON and packages together`, () => {
    assertPrints(project, [...command, 'mixed.mjs'], ['221112', '331113'], env);
  });
  test(`${name} sees edits, and places syntax errors`, () => {
    assertPrints(project, [...command, 'reload.mjs'], reloads[name].flat(), env);
  });
}

test.run();
