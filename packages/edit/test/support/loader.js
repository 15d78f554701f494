// Puts a text in a real config file, for core and the real plugins to read.
import { loadSync } from '@proloader/core';
import { createProject, plugins } from '@proloader/devkit';
import { update } from '@proloader/edit';

// The TypeScript documents call it without an import.
globalThis.defineConfig = (config) => config;

export function openConfig(fileName) {
  const { at, write } = createProject();
  const options = { cwd: at(), stopDir: at(), plugins: plugins('json', 'yaml', 'toml', 'rc', 'typescript') };
  return {
    /** Gives `raw`, since the merge drops a key named `__proto__`. A TOML file with no key counts as no config. */
    load(text) {
      write({ [fileName]: text });
      return loadSync('donut', { ...options, mustExist: false })?.raw ?? {};
    },
    async update(text, edits) {
      write({ [fileName]: text });
      return (await update('donut', edits, { ...options, dryRun: true })).after;
    },
  };
}
