// Loads the configs of each project at once, while it holds some of their files, and again after each edit.
import assert from 'node:assert/strict';
import { EventEmitter, on } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const { way, entries, projects } = JSON.parse(fs.readFileSync(0, 'utf8'));
const require = createRequire(import.meta.url);
const use = (name) => require(entries[name]);
const imported = async (filePath) => (await import(pathToFileURL(filePath))).default;

/** Nobody asks this watcher to reload, so an affected config has to be waited for. */
async function watching(filePath) {
  const changes = new EventEmitter();
  const reports = on(changes, 'change');
  const onChange = () => changes.emit('change');
  const watcher = await use('watch').watch('donut', {
    filePath,
    onChange,
    onError: (error) => changes.emit('error', error),
  });
  async function get(isAffected) {
    if (isAffected) await reports.next();
    return watcher.config.value;
  }
  return { get, close: () => watcher.close() };
}

const calling = (load) => (filePath) => ({ get: () => load(filePath) });
const ways = {
  import: calling(imported),
  load: calling(async (filePath) => (await use('core').load('donut', { filePath })).value),
  loadSync: calling(async (filePath) => use('core').loadSync('donut', { filePath }).value),
  typescript: calling(
    async (filePath) => (await use('core').load('donut', { filePath, plugins: [use('plugin-typescript')] })).value,
  ),
  watch: watching,
};

async function run({ root, configs, held, edits }) {
  const at = (name) => path.join(root, name);
  const holdings = () =>
    Promise.all(held.flatMap((name) => [imported(at(name)), name.endsWith('.cjs') && require(at(name))]));
  const before = await holdings();
  const readers = await Promise.all(configs.map((name) => ways[way](at(name))));
  const steps = [];
  for (const edit of [undefined, ...edits]) {
    if (edit) fs.writeFileSync(at(edit.name), edit.text);
    steps.push(await Promise.all(readers.map((reader, index) => reader.get(edit?.affected.includes(index)))));
  }
  for (const reader of readers) await reader.close?.();
  for (const [index, value] of (await holdings()).entries()) assert.equal(value, before[index]);
  return steps;
}

const outcomes = [];
for (const project of projects) outcomes.push(await run(project));
process.stdout.write(JSON.stringify(outcomes));
