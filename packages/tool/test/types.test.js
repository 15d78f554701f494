import assert from 'node:assert/strict';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { repositoryRoot, run } from '@proloader/devkit';
import { test } from 'uvu';
import { defineTool } from '../dist/index.mjs';

test('defineConfig takes what the schema does, and a misspelt key at any depth is a type error', () => {
  const tsc = path.join(repositoryRoot, 'node_modules/typescript/bin/tsc');
  assert.equal(run(fileURLToPath(new URL('typed', import.meta.url)), [process.execPath, tsc]).stdout, '');
});

test('defineConfig returns its argument', () => {
  const { defineConfig } = defineTool('donut');
  for (const config of [{ a: 1 }, () => ({})]) assert.equal(defineConfig(config), config);
});

test.run();
