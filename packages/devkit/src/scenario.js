// The hooks of tsm would also catch the configs under test, so these tests run in a plain child process.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { is, unreachable } from 'uvu/assert';
import { needs, SKIP_MARK } from './needs.js';
import { createProject } from './project.js';

const child = fileURLToPath(new URL('scenario-child.js', import.meta.url));

/**
 * Returns `scenario(name, files, check, settings?)`, which adds a test to the uvu suite `test`.
 * `check` is sent as text, so it sees only its argument (see scenario-child.js) and globals.
 * It runs once through `load` and once through `loadSync`, unless `modes` says otherwise.
 * Settings: `plugins` (such as "json"), `modes`, `needs` (see needs.js), `unprivileged`, and `data` for the check.
 */
export function scenarios(test, defaults = {}) {
  return (name, files, check, settings = {}) => {
    const { modes = ['async', 'sync'], needs: features = [], ...job } = { ...defaults, ...settings };
    for (const mode of modes) {
      test(modes.length > 1 ? `${name} (${mode})` : name, () => {
        needs(...[features].flat());
        if (job.unprivileged) needs('permissions');
        const input = JSON.stringify({ ...job, mode, root: createProject(files).at(), check: String(check) });
        const flags = ['--expose-gc', '--max-old-space-size=512'];
        const result = spawnSync(process.execPath, [...flags, child], { input, encoding: 'utf8', timeout: 60_000 });
        if (result.error) unreachable(`${result.error.message}, after it printed "${result.stdout}"`);
        if (result.stderr !== '') unreachable(result.stderr);
        if (result.stdout.startsWith(SKIP_MARK)) throw new Error(result.stdout);
        is(result.stdout, 'finished');
        is(result.status, 0, 'The process did not end by itself.');
      });
    }
  };
}
