// Runs programs in one way, and prints what each gave.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const { way, entries, programs } = JSON.parse(fs.readFileSync(0, 'utf8'));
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

async function outcomeOf(filePath) {
  const trace = [];
  globalThis.log = (entry) => trace.push(entry);
  try {
    return { value: await ways[way](filePath), trace };
  } catch (error) {
    const isUnreloadable = error.code === 'ERR_PROLOAD_ASYNC' && /has changed since/.test(error.message);
    return isUnreloadable ? { message: error.message, trace } : { isRefused: true, trace };
  }
}

const outcomes = [];
for (const { filePath, edit = {} } of programs) {
  outcomes.push(await outcomeOf(filePath));
  for (const [name, text] of Object.entries(edit)) {
    fs.writeFileSync(path.join(path.dirname(filePath), name), text);
    outcomes.push(await outcomeOf(filePath));
  }
}
process.stdout.write(JSON.stringify(outcomes));
