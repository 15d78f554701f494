// Runs real clients of cosmiconfig 9 under each override that docs/install.md gives.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { createProject, run } from '@proloader/devkit';
import { test } from 'uvu';
import { inFreshClone } from './managers.js';

const { blocksFor, packTarballs, shell } = inFreshClone();
packTarballs();

const store = createProject({
  'old/package.json': { name: 'old-tool', version: '1.0.0', dependencies: { cosmiconfig: '^8.3.6' } },
});
run(store.at('old'), ['npm', 'pack']);

const devDependencies = {
  '@commitlint/cli': '20.5.3',
  '@commitlint/config-conventional': '20',
  '@types/node': '20',
  'old-tool': `file:${store.at('old/old-tool-1.0.0.tgz')}`,
  stylelint: '17.16.0',
  'stylelint-config-recommended': '18',
  typescript: '7',
};

const [npmEntry, pnpmEntry, yarnEntry] = blocksFor('docs/install.md').flatMap(({ kind, code }) =>
  kind === 'file' ? code : [],
);

const MANAGERS = {
  npm: { files: { 'package.json': { devDependencies, ...JSON.parse(npmEntry) } }, install: 'npm install' },
  pnpm: {
    files: { 'package.json': { devDependencies }, 'pnpm-workspace.yaml': pnpmEntry },
    install: 'pnpm install --no-frozen-lockfile',
  },
  Yarn: {
    files: {
      // Yarn matches a range as the client writes it, so the clients are pinned.
      'package.json': {
        devDependencies,
        resolutions: { ...JSON.parse(yarnEntry).resolutions, '@commitlint/load': '20.5.3' },
      },
      'yarn.lock': '',
      '.yarnrc.yml': { nodeLinker: 'node-modules' },
    },
    install: 'yarn install',
  },
};

// Each stylelint config extends an installed preset, which stylelint loads through cosmiconfig too.
const CONFIGS = {
  YAML: {
    '.stylelintrc.yaml': 'extends: stylelint-config-recommended\nrules:\n  color-hex-length: long',
    '.commitlintrc.yaml': 'extends: ["@commitlint/config-conventional"]\nrules:\n  type-enum: [2, always, [bake]]',
  },
  TypeScript: {
    'names.ts': 'export enum Name { Long = "long", Bake = "bake" }',
    'stylelint.config.ts': `import type { Config } from 'stylelint'; import { Name } from './names';
      export default { extends: 'stylelint-config-recommended', rules: { 'color-hex-length': Name.Long } } satisfies Config;`,
    'commitlint.config.ts': `import { Name } from './names';
      export default { extends: ['@commitlint/config-conventional'], rules: { 'type-enum': [2, 'always', [Name.Bake]] } };`,
  },
};

const INPUTS = {
  'good.css': 'a { color: #ffffff; }',
  'bad.css': 'a { color: #fff; }\nb {}',
  'good.txt': 'bake: add a glaze',
  'bad.txt': 'feat: add a glaze.',
};

/** The manifest of the last package in a chain of dependencies. */
function manifestAt(project, chain) {
  const resolve = (from, name) => createRequire(from).resolve(`${name}/package.json`);
  return createRequire(import.meta.url)(chain.reduce(resolve, project.at('package.json')));
}

for (const [manager, { files, install }] of Object.entries(MANAGERS)) {
  const project = createProject(files);
  const bin = (name, directory, ...args) =>
    run(project.at(directory), [project.at(`node_modules/.bin/${name}`), ...args]);

  test(`${manager} replaces cosmiconfig 9 and leaves version 8`, () => {
    run(project.at(), ['git', 'init', '--quiet']);
    shell(project.at(), install);
    for (const chain of [['stylelint'], ['@commitlint/cli', '@commitlint/load']])
      assert.equal(manifestAt(project, [...chain, 'cosmiconfig']).name, '@proloader/cosmiconfig');
    assert.match(manifestAt(project, ['old-tool', 'cosmiconfig']).version, /^8\./);
    assert.match(manifestAt(project, ['typescript']).version, /^7\./);
  });

  for (const [format, configs] of Object.entries(CONFIGS)) {
    for (const [name, text] of Object.entries({ ...configs, ...INPUTS }))
      project.write({ [`${format}/${name}`]: text });

    test(`stylelint, installed by ${manager}, applies a ${format} config and its preset`, () => {
      assert.equal(bin('stylelint', format, 'good.css').stderr, '');
      assert.throws(() => bin('stylelint', format, 'bad.css'), /color-hex-length.*block-no-empty.*2 errors/s);
    });

    test(`commitlint, installed by ${manager}, applies a ${format} config and its preset`, () => {
      const lint = (file) => bin('commitlint', format, '--edit', project.at(`${format}/${file}`));
      assert.equal(lint('good.txt').stderr, '');
      assert.throws(() => lint('bad.txt'), /subject-full-stop.*type must be one of \[bake\].*2 problems/s);
    });
  }
}

test.run();
