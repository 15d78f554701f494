import { scenarios } from '@proloader/devkit';

/** Runs in the child process. `settled(a)` waits until the last update has that value at the key "a". */
async function withWatcher(t, check) {
  const [updates, errors] = [[], []];
  const watcher = await t.use('watch').watch('donut', {
    ...t.options,
    ...t.data,
    cwd: t.at(t.data?.cwd),
    onChange: (config, changes) => updates.push({ a: config?.value.a, changes }),
    onError: (error) => errors.push(error),
  });
  const settled = (a) => t.until(() => updates.length > 0 && updates.at(-1).a === a);
  await check({ ...t, watcher, updates, errors, settled });
  await watcher.close();
}

/** As `scenarios`, with a watcher open during the check. The child must end by itself once it is closed. */
export function watchScenarios(test) {
  const scenario = scenarios(test, { plugins: ['json', 'typescript'], modes: ['async'] });
  return (name, files, check, options) =>
    scenario(name, files, `(t) => (${withWatcher})(t, ${check})`, { data: options });
}
