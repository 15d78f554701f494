import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { assertFails } from './assert-fails.js';
import { has, needs } from './needs.js';
import { link, openProject } from './project.js';
import { packageEntry } from './repository.js';

async function until(holds) {
  for (let waited = 0; !holds(); waited += 10) {
    assert.ok(waited < 10_000, `Never came true: ${holds}`);
    await sleep(10);
  }
}

/** The argument of a scenario's check. */
export function helpersFor({ root, mode, plugins = [], data }) {
  const project = openProject(root);
  const require = createRequire(project.at('host.js'));
  const use = (name) => require(packageEntry(name));
  const core = use('core');
  const options = { cwd: root, plugins: plugins.map((name) => use(`plugin-${name}`)) };
  const call = (name) => async (more) => core[mode === 'sync' ? `${name}Sync` : name]('donut', { ...options, ...more });
  const load = call('load');
  return {
    ...project,
    assert,
    core,
    data,
    fails: assertFails,
    fs,
    has,
    link,
    load,
    mode,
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
}
