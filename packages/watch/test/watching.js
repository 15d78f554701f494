import { scenarios } from '@proloader/devkit';

/** Runs in the child process. `settled(a)` waits until the last update has that value at the key "a". */
async function withWatcher(t, check, prepare) {
  const [updates, errors, recoveries] = [[], [], []];
  const more = prepare?.(t);
  const watcher = await t.use('watch').watch('donut', {
    ...t.options,
    ...t.data,
    cwd: t.at(t.data?.cwd),
    onChange: (config, changes) => updates.push({ a: config?.value.a, changes }),
    onError: (error) => errors.push(error),
    onRecover: (config) => recoveries.push(config?.value.a),
    ...more,
  });
  const settled = (a) => t.until(() => updates.length > 0 && updates.at(-1).a === a);
  // The looks that follow every load would see a change that the events miss.
  const pastLateLooks = () => t.sleep(2400);
  await check({ ...t, watcher, updates, errors, recoveries, settled, pastLateLooks });
  await watcher.close();
}

/**
 * As `scenarios`, with a watcher open during the check. The child must end by itself once it is closed.
 * The options go to `watch`, but for `needs`, `unprivileged` and `prepare(t)`, which runs first and may return more.
 */
export function watchScenarios(test, defaults = {}) {
  const scenario = scenarios(test, { plugins: ['json', 'typescript'], modes: ['async'] });
  return (name, files, check, options) => {
    const { prepare, needs, unprivileged, ...data } = { ...defaults, ...options };
    scenario(name, files, `(t) => (${withWatcher})(t, ${check}, ${prepare})`, { data, needs, unprivileged });
  };
}

/** A config that counts its runs in `globalThis.runs`. */
export const counted = (a) => `globalThis.runs = (globalThis.runs ?? 0) + 1; exports.a = ${a}`;
