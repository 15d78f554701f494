import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { is, unreachable } from 'uvu/assert';
import { needs, SKIP_MARK } from './needs.js';
import { restoringProcess } from './process-state.js';
import { createProject } from './project.js';
import { helpersFor } from './scenario-helpers.js';

const child = fileURLToPath(new URL('scenario-child.js', import.meta.url));

function runInChild(check, job) {
  const input = JSON.stringify({ ...job, check: String(check) });
  const flags = ['--expose-gc', '--max-old-space-size=512'];
  const result = spawnSync(process.execPath, [...flags, child], { input, encoding: 'utf8', timeout: 60_000 });
  if (result.error) unreachable(`${result.error.message}, after it printed "${result.stdout}"`);
  if (result.stderr !== '') unreachable(result.stderr);
  if (result.stdout.startsWith(SKIP_MARK)) throw new Error(result.stdout);
  is(result.stdout, 'finished');
  is(result.status, 0, 'The process did not end by itself.');
}

/**
 * Returns `scenario(name, files, check, settings?)`, which adds a test to the uvu suite `test`.
 * `check` gets the helpers of scenario-helpers.js, once for `load` and once for `loadSync` unless `modes` says otherwise.
 * Other settings are `plugins` (such as "json") and `needs` (see needs.js).
 *
 * With `ownProcess` or `unprivileged`, it runs in a new process, which has `gc` and a heap of 512 MB and must end by
 * itself. It is then sent as text, so it sees only globals and its argument, which has the setting `data`.
 */
export function scenarios(test, defaults = {}) {
  return (name, files, check, settings = {}) => {
    const { modes = ['async', 'sync'], needs: features = [], ownProcess, ...rest } = { ...defaults, ...settings };
    for (const mode of modes) {
      test(modes.length > 1 ? `${name} (${mode})` : name, async () => {
        needs(...[features].flat());
        if (rest.unprivileged) needs('permissions');
        const job = { ...rest, mode, root: createProject(files).at() };
        if (ownProcess || job.unprivileged) runInChild(check, job);
        else await restoringProcess(() => check(helpersFor(job)));
      });
    }
  };
}
