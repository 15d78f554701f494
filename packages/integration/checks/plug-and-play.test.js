// Yarn loads the .pnp.cjs nearest to any file that it is asked about, even one of another project.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createProject, npmInstall, registryIn, run } from '@proloader/devkit';
import { test } from 'uvu';
import { tarball } from './consumer.js';
import { nodeBinary } from './nodes.js';

const store = createProject({
  'package.json': {},
  'preset/package.json': { name: 'data-preset', version: '1.0.0' },
  'preset/index.js': 'module.exports = 10',
  'preset/donut.config.json': { fromPreset: true },
});
npmInstall(store.at(), '@yarnpkg/cli-dist@4.18.1');
const preset = store.at(run(store.at(), ['npm', 'pack', '--silent', './preset']).stdout.trim());

const tool = createProject({
  'package.json': {
    private: true,
    dependencies: {
      '@proloader/core': `file:${tarball('core')}`,
      '@proloader/plugin-json': `file:${tarball('plugin-json')}`,
      'data-preset': `file:${preset}`,
    },
  },
  'yarn.lock': '',
  'donut.config.json': { extends: 'data-preset' },
  'tool.mjs': `import { load, loadSync } from '@proloader/core';
    import json from '@proloader/plugin-json';
    const [call, options] = JSON.parse(process.argv[2]);
    try {
      console.log(JSON.stringify((await { load, loadSync }[call]('donut', { ...options, plugins: [json] })).value));
    } catch ({ code, message }) {
      console.log(JSON.stringify({ code, message }));
    }`,
  'reloaded.mjs': 'import port from "./port.mjs"; export default { port }',
  'reload.mjs': `import fs from 'node:fs';
    import { load } from '@proloader/core';
    const ports = [];
    for (const offset of [1, 2]) {
      fs.writeFileSync('port.mjs', 'import base from "data-preset"; export default base + ' + offset);
      ports.push((await load('donut', { filePath: 'reloaded.mjs' })).value.port);
    }
    console.log(JSON.stringify([process.versions.node.split('.')[0], ...ports]));`,
});

const yarnScript = store.at('node_modules/@yarnpkg/cli-dist/bin/yarn.js');
const yarn = ['node', yarnScript];
const env = {
  YARN_NPM_REGISTRY_SERVER: registryIn(tool.at()),
  YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
  YARN_ENABLE_TELEMETRY: '0',
  YARN_NODE_LINKER: 'pnp',
  YARN_GLOBAL_FOLDER: store.at('yarn'),
};
run(tool.at(), [...yarn, 'install'], env);

function loadWithYarn(call, options) {
  return JSON.parse(run(tool.at(), [...yarn, 'node', 'tool.mjs', JSON.stringify([call, options])], env).stdout);
}

/** A project whose .pnp.cjs leaves a file named "ran". */
function writeUntrusted(parent, name) {
  parent.write({
    [`${name}/package.json`]: { name: 'untrusted', dependencies: { 'absent-preset': '1.0.0' } },
    [`${name}/donut.config.json`]: { extends: 'absent-preset' },
    [`${name}/.pnp.cjs`]: 'require("fs").writeFileSync(__dirname + "/ran", "");',
  });
  return { cwd: parent.at(name), hasRun: () => fs.existsSync(parent.at(`${name}/ran`)) };
}

for (const call of ['load', 'loadSync']) {
  for (const [place, parent] of Object.entries({ beside: createProject(), inside: tool })) {
    test(`${call} with dataOnly does not run the .pnp.cjs of a project ${place} the tool's`, () => {
      const { cwd, hasRun } = writeUntrusted(parent, call);
      const { code, message } = loadWithYarn(call, { cwd, dataOnly: true });
      assert.equal(hasRun(), false);
      assert.equal(code, 'ERR_PROLOAD_EXTENDS');
      assert.match(message, /absent-preset/);
    });
  }

  test(`${call} with dataOnly still finds a preset of the project that started the process`, () => {
    assert.deepEqual(loadWithYarn(call, { dataOnly: true }), { fromPreset: true });
  });
}

test("without dataOnly, another project's .pnp.cjs is asked for its presets", () => {
  const { cwd, hasRun } = writeUntrusted(createProject(), 'trusted');
  loadWithYarn('load', { cwd });
  assert.equal(hasRun(), true);
});

for (const major of ['20', '22', '24']) {
  test(`on Node ${major}, a second load sees an edit to a local import that imports a package`, () => {
    const { stdout } = run(tool.at(), [nodeBinary(major), yarnScript, 'node', 'reload.mjs'], env);
    assert.deepEqual(JSON.parse(stdout), [major, 11, 12]);
  });
}

test.run();
