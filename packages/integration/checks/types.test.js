import assert from 'node:assert/strict';
import fs from 'node:fs';
import { run } from '@proloader/devkit';
import { test } from 'uvu';
import { installConsumer, tarball } from './consumer.js';

const read = (name) => fs.readFileSync(new URL(`typed/${name}`, import.meta.url));
const project = installConsumer(
  { 'required.cts': read('required.cts') },
  ...['core', 'plugin-tsm'].map((name) => `@proload/${name}@file:${tarball(name)}`),
  ...[
    'typescript-5@npm:typescript@5.9.3',
    'typescript-7@npm:typescript@7.1.2',
    '@types/node@20',
    'cosmiconfig@9.0.2',
    'zod@4',
    'valibot@1',
    '--no-bin-links',
  ],
);

const consumers = [
  ['mts', 'nodenext', 'nodenext'],
  ['cts', 'node16', 'node16'],
  ['ts', 'preserve', 'bundler'],
];
for (const compiler of ['typescript-5', 'typescript-7']) {
  for (const [extension, module, moduleResolution] of consumers) {
    test(`${compiler} accepts .${extension} consumers under ${moduleResolution}`, () => {
      const sources = Object.fromEntries(
        ['drop-in', 'options', 'settings', 'extras'].map((name) => [`${name}.${extension}`, read(`${name}.ts`)]),
      );
      const compilerOptions = {
        module,
        moduleResolution,
        target: 'es2022',
        strict: true,
        noEmit: true,
        types: ['node'],
      };
      project.write({
        ...sources,
        'tsconfig.json': { compilerOptions, files: [...Object.keys(sources), 'required.cts'] },
      });
      assert.equal(run(project.at(), ['node', `node_modules/${compiler}/bin/tsc`]).stdout, '');
    });
  }
}

test.run();
