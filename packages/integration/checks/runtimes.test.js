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

const project = installConsumer({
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
  test(`${name} sees edits, and places syntax errors`, () => {
    assertPrints(project, [...command, 'reload.mjs'], reloads[name].flat(), env);
  });
}

test.run();
