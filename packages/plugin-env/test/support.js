import { createReportingLoader, loadSync } from '@proloader/core';
import { createProject, plugins, saveVariables } from '@proloader/devkit';

export const [env] = plugins('env');

/** Runs `action` with the variables set, and then puts the environment back. */
export function withVariables(variables, action) {
  const restoreVariables = saveVariables();
  Object.assign(process.env, variables);
  try {
    return action();
  } finally {
    restoreVariables();
  }
}

/** Calls `load` in a project of `files`, from its directory `from`. */
function callWith(load, variables, { files = {}, options, namespace = 'donut', from, ...more } = {}) {
  const { at } = createProject(files);
  return withVariables(variables, () =>
    load(namespace, { cwd: at(from), stopDir: at(), mustExist: false, plugins: [env(options)], ...more }),
  );
}

export const loadWith = (variables, settings) => callWith(loadSync, variables, settings);

/** As `loadWith`, with the load's notes and warnings. */
export function observeLoad(variables, settings) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const load = (...args) => createReportingLoader(...args).loadSync();
  const { config, error, notes } = callWith(load, variables, { ...settings, onWarning });
  if (error) throw error;
  return { config, notes, warnings };
}
