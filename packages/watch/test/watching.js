import { scenarios } from '@proloader/devkit';

/** The lengths in milliseconds of the watcher's timers, by which the tests tell them apart. */
export const MS = { none: 0, quiet: 50, recheck: 100, suspect: 200, retry: 200, safetyPoll: 1000, empty: 1500 };

/** Runs in the child process. Records the timers, so that a check can wait for one. Those in `stopped` never fire. */
function recordTimers(stopped = []) {
  const { setTimeout, setInterval, clearTimeout } = globalThis;
  const [pending, fired] = [new Map(), []];
  const start = (schedule, step, ms) => {
    const fire = () => {
      pending.delete(timer);
      fired.push(ms);
      step();
    };
    const timer = schedule(stopped.includes(ms) ? () => {} : fire, ms);
    if (schedule === setTimeout) pending.set(timer, ms);
    return timer;
  };
  globalThis.setTimeout = (step, ms) => start(setTimeout, step, ms);
  globalThis.setInterval = (step, ms) => start(setInterval, step, ms);
  globalThis.clearTimeout = (timer) => {
    pending.delete(timer);
    clearTimeout(timer);
  };
  return { pending: () => [...pending.values()], timesFired: (ms) => fired.filter((one) => one === ms).length };
}

/** Runs in the child process. `settled(a)` waits until the last update has that value at the key "a". */
async function withWatcher(t, check, prepare, timers) {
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
  const idle = () => t.until(() => timers.pending().length === 0);
  await check({ ...t, ...timers, watcher, updates, errors, recoveries, settled, idle });
  await watcher.close();
}

/**
 * As `scenarios`, with a watcher open during the check. The child must end by itself once it is closed.
 * The options go to `watch`, but for `needs`, `unprivileged`, `stopped`, and `prepare(t)`, which runs first and may
 * return more.
 */
export function watchScenarios(test, defaults = {}) {
  const scenario = scenarios(test, { plugins: ['json', 'typescript'], modes: ['async'], ownProcess: true });
  return (name, files, check, options) => {
    const { prepare, needs, unprivileged, stopped = [], ...data } = { ...defaults, ...options };
    const timers = `(${recordTimers})(${JSON.stringify(stopped)})`;
    const inChild = `(t) => (${withWatcher})({ ...t, MS: ${JSON.stringify(MS)} }, ${check}, ${prepare}, ${timers})`;
    scenario(name, files, inChild, { data, needs, unprivileged });
  };
}

/** For a check of events, whose change the safety poll would see too. */
export const withoutSafetyPoll = { stopped: [MS.safetyPoll] };

/** A config that counts its runs in `globalThis.runs`. */
export const counted = (a) => `globalThis.runs = (globalThis.runs ?? 0) + 1; exports.a = ${a}`;
