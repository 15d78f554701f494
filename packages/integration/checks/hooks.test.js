// Other people's module hooks, set up by the process that runs the tool or by the config itself.
import { test } from 'uvu';
import { assertPrints, installConsumer } from './consumer.js';
import { nodeBinary } from './nodes.js';

const TURN_ON_BABEL = `require('@babel/register')({
  cwd: __dirname,
  cache: false,
  extensions: ['.js', '.jsx'],
  presets: [['@babel/preset-env', { targets: { node: 'current' } }]],
});`;

const toolBody = `
for (const call of [load, loadSync]) seen.push((await call('donut', { filePath: process.argv[2] })).value);
console.log(JSON.stringify(seen));`;

const project = installConsumer(
  {
    'print.mts': `import { load, loadSync } from '@proloader/core'; const seen: unknown[] = []; ${toolBody}`,
    'print.cts': `const { load, loadSync } = require('@proloader/core'); const seen: unknown[] = [];
      (async () => { ${toolBody} })();`,
    'print.mjs': `import { load, loadSync } from '@proloader/core'; const seen = []; ${toolBody}`,
    'reload.mts': `import fs from 'node:fs'; import { load } from '@proloader/core';
      const seen: number[] = [], [filePath, specifier, imported = specifier] = process.argv.slice(2);
      fs.writeFileSync('typeless/' + filePath, 'import { port } from "./' + specifier + '"; export default { port }');
      for (const port of [1, 2]) {
        fs.writeFileSync('typeless/' + imported, 'export const port = ' + port);
        seen.push((await load('donut', { cwd: 'typeless', filePath })).value.port);
      }
      console.log(JSON.stringify(seen));`,

    'typeless/package.json': {},
    'typeless/default.js': 'export default { port: 1 }',
    'typeless/imports.js': 'import { port } from "./port.js"; export default { port }',
    'typeless/port.js': 'export const port = 1',
    'typeless/common.js': 'module.exports = { port: 1 }',
    'typeless/module.mjs': 'export default { port: 1 }',

    'babel/package.json': {},
    'babel/sources.js': `${TURN_ON_BABEL} module.exports = { port: require('./src/settings').port }`,
    'babel/extension.js': `${TURN_ON_BABEL} module.exports = require('./src/view').default`,
    // Node itself refuses these imports, which have no extension.
    'babel/src/settings.js': 'import one from "./one"; export const port = one',
    'babel/src/view.jsx': 'import { port } from "./settings"; export default { port }',
    'babel/src/one.js': 'export default 1',
  },
  ...['tsx@4', '@babel/core@7', '@babel/register@7', '@babel/preset-env@7'],
);

// Node 20 has module hooks only on a thread of their own. Node 24 also has them on the main one.
const MAJORS = [20, 24];

/** The tool prints what `load` and `loadSync` gave. */
function assertLoads(...args) {
  for (const major of MAJORS) assertPrints(project, [nodeBinary(major), ...args], [{ port: 1 }, { port: 1 }]);
}

for (const tool of ['print.mts', 'print.cts']) {
  for (const config of ['default.js', 'imports.js', 'common.js', 'module.mjs']) {
    test(`${tool}, run by tsx, loads ${config} in a package with no type`, () => {
      assertLoads('--import', 'tsx', tool, `typeless/${config}`);
    });
  }
}

for (const files of ['edited.js changing.js', 'edited.mjs changing.mjs', 'edited.mjs typed typed.ts']) {
  test(`a tool run by tsx sees an edit to a file that its config imports: ${files}`, () => {
    for (const major of MAJORS)
      assertPrints(project, [nodeBinary(major), '--import', 'tsx', 'reload.mts', ...files.split(' ')], [1, 2]);
  });
}

test('a config that turns on @babel/register can require its sources', () => {
  assertLoads('print.mjs', 'babel/sources.js');
});

test('a config that turns on @babel/register can require an extension that Babel adds', () => {
  assertLoads('print.mjs', 'babel/extension.js');
});

test.run();
