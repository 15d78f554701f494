import fs from 'node:fs';
import { createProject, fixture, npmInstall, pnpm, registryIn, run } from '@proloader/devkit';
import { test } from 'uvu';
import { assertPrints, createConsumer, EXPECTED, tarball } from './consumer.js';

// A preset that extends its own dependency, which the project does not name and so may be unable to see.
const store = createProject({
  'package.json': {},
  'team/index.ts':
    'import classic from "donut-preset-classic"; export default { extends: "donut-preset-classic/strict", base: classic.glaze as string }',
  'plain/package.json': { name: 'plain-preset', version: '1.0.0' },
  'plain/donut.config.cjs': 'module.exports = { plain: require("./value.json") }',
  'plain/value.json': '1',
});
const packed = (directory) => `file:${store.at(run(store.at(), ['npm', 'pack', '--silent', directory]).stdout.trim())}`;
const classic = packed(fixture('preset-package'));
store.write({
  'team/package.json': {
    name: '@team/preset',
    version: '1.0.0',
    exports: './index.ts',
    dependencies: { 'donut-preset-classic': classic },
  },
});
npmInstall(store.at(), '@yarnpkg/cli-dist@4.18.1');

const names = ['core', 'plugin-json', 'plugin-yaml', 'plugin-toml', 'plugin-rc', 'plugin-typescript'];
const dependencies = {
  ...Object.fromEntries(names.map((name) => [`@proloader/${name}`, `file:${tarball(name)}`])),
  '@team/preset': packed('./team'),
  'plain-preset': packed('./plain'),
};
const files = {
  'package.json': { private: true, dependencies },
  'formats/f.js': 'export default { js: 1, extends: ["@team/preset", "plain-preset"] }',
};
const expected = {
  ...EXPECTED,
  glaze: 'sugar',
  toppings: ['sprinkles'],
  checks: { roundness: 'error', hole: 'warn' },
  base: 'sugar',
  plain: 1,
};

test('presets that npm installed load', () => {
  const project = createConsumer(files);
  npmInstall(project.at());
  assertPrints(project, ['node', 'tool.mjs'], expected);
});

test('presets that pnpm installed load', () => {
  const project = createConsumer({ ...files, 'pnpm-workspace.yaml': { blockExoticSubdeps: false } });
  run(project.at(), [...pnpm, 'install']);
  assertPrints(project, ['node', 'tool.mjs'], expected);
});

test("presets load from their archives under Yarn Plug'n'Play", () => {
  const project = createConsumer({ ...files, 'yarn.lock': '' });
  const yarn = ['node', store.at('node_modules/@yarnpkg/cli-dist/bin/yarn.js')];
  const env = {
    YARN_NPM_REGISTRY_SERVER: registryIn(project.at()),
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
    YARN_ENABLE_TELEMETRY: '0',
    YARN_NODE_LINKER: 'pnp',
    YARN_GLOBAL_FOLDER: store.at('yarn'),
    // Yarn's own loader makes Node warn.
    NODE_NO_WARNINGS: '1',
  };
  run(project.at(), [...yarn, 'install'], env);
  fs.accessSync(project.at('.pnp.cjs'));
  for (const tool of ['tool.mjs', 'tool.cjs']) assertPrints(project, [...yarn, 'node', tool], expected, env);
});

test.run();
