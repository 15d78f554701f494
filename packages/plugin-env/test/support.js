import { loadSync } from '@proloader/core';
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

/** Loads in a project of `files`, from its directory `from`. */
export function loadWith(variables, { files = {}, options, namespace = 'donut', from, ...more } = {}) {
  const { at } = createProject(files);
  return withVariables(variables, () =>
    loadSync(namespace, { cwd: at(from), stopDir: at(), mustExist: false, plugins: [env(options)], ...more }),
  );
}

/** As `loadWith`, with the load's notes and warnings. */
export function observeLoad(variables, settings) {
  const seen = { notes: [], warnings: [] };
  const onLoadEnd = ({ notes }) => seen.notes.push(...notes);
  const onWarning = (warning) => seen.warnings.push(warning);
  return { config: loadWith(variables, { ...settings, onLoadEnd, onWarning }), ...seen };
}
