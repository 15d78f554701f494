import { loadSync } from '@proloader/core';
import { createProject, plugins } from '@proloader/devkit';

export const [env] = plugins('env');

/** Runs `action` with the variables set, and then puts the environment back. */
export function withVariables(variables, action) {
  const before = { ...process.env };
  Object.assign(process.env, variables);
  try {
    return action();
  } finally {
    for (const name of Object.keys(process.env)) if (!(name in before)) delete process.env[name];
    Object.assign(process.env, before);
  }
}

/** Loads with no config file, so `defaults` are the lower layer. */
export function loadWith(variables, { files = {}, options, namespace = 'donut', ...more } = {}) {
  const cwd = createProject(files).at();
  return withVariables(variables, () =>
    loadSync(namespace, { cwd, stopDir: cwd, mustExist: false, plugins: [env(options)], ...more }),
  );
}
