// Runs programs in one way, and prints what each gave.
import { AsyncLocalStorage } from 'node:async_hooks';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const { way, entries, programs, atOnce } = JSON.parse(fs.readFileSync(0, 'utf8'));
const require = createRequire(import.meta.url);
const use = (name) => require(entries[name]);

const ways = {
  import: async (filePath) => (await import(pathToFileURL(filePath))).default,
  require: (filePath) => (filePath.endsWith('.cjs') ? require(filePath) : require(filePath).default),
  load: async (filePath) => (await use('core').load('donut', { filePath })).value,
  loadSync: (filePath) => use('core').loadSync('donut', { filePath }).value,
  async watch(filePath) {
    const watcher = await use('watch').watch('donut', { filePath });
    await watcher.close();
    return watcher.config.value;
  },
  typescript: async (filePath) =>
    (await use('core').load('donut', { filePath, plugins: [use('plugin-typescript')] })).value,
};

// Each load has a trace of its own, also among others.
const traces = new AsyncLocalStorage();
globalThis.log = (entry) => traces.getStore().push(entry);

async function outcomeOf(filePath) {
  const trace = [];
  try {
    return { value: await traces.run(trace, ways[way], filePath), trace };
  } catch {
    return { isRefused: true, trace };
  }
}

async function inTurn() {
  const outcomes = [];
  for (const { filePath, edit } of programs) {
    outcomes.push(await outcomeOf(filePath));
    for (const [name, text] of Object.entries(edit)) {
      fs.writeFileSync(path.join(path.dirname(filePath), name), text);
      outcomes.push(await outcomeOf(filePath));
    }
  }
  return outcomes;
}

const together = () => Promise.all(programs.flatMap(({ filePath }) => [filePath, filePath, filePath]).map(outcomeOf));

process.stdout.write(JSON.stringify(await (atOnce ? together() : inTurn())));
