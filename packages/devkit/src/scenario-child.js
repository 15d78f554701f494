import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { assertFails } from './assert-fails.js';
import { has, needs, SKIP_MARK } from './needs.js';
import { link, openProject } from './project.js';
import { packageEntry } from './repository.js';

const NOBODY = 65534;
const job = JSON.parse(fs.readFileSync(0, 'utf8'));
const project = openProject(job.root);
const require = createRequire(project.at('host.js'));
const use = (name) => require(packageEntry(name));
const core = use('core');
const options = { cwd: job.root, plugins: (job.plugins ?? []).map((name) => use(`plugin-${name}`)) };

const call = (name) => async (more) =>
  core[job.mode === 'sync' ? `${name}Sync` : name]('donut', { ...options, ...more });
const load = call('load');

async function until(holds) {
  for (let waited = 0; !holds(); waited += 10) {
    assert.ok(waited < 10_000, `Never came true: ${holds}`);
    await sleep(10);
  }
}

// Root may read anything. The effective user is enough to lose that.
if (job.unprivileged && process.getuid?.() === 0) process.seteuid(NOBODY);

const helpers = {
  ...project,
  assert,
  core,
  data: job.data,
  fails: assertFails,
  fs,
  has,
  link,
  load,
  mode: job.mode,
  needs,
  options,
  require,
  resolve: call('resolve'),
  sleep,
  until,
  /** The URL of a file of the project, for `import()`. */
  url: (file) => pathToFileURL(project.at(file)).href,
  use,
  value: async (more) => (await load(more))?.value,
};

try {
  await new Function(`return ${job.check}`)()(helpers);
  process.stdout.write('finished');
} catch (error) {
  if (!String(error?.message).startsWith(SKIP_MARK)) throw error;
  // A watcher that the check left open would keep the process alive.
  process.stdout.write(error.message, () => process.exit());
}
