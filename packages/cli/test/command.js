import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createProject } from '@proloader/devkit';

export const bin = fileURLToPath(new URL('../dist/bin.mjs', import.meta.url));

/** A project, with `run(...args)` to call the command in it. */
export function projectWith(files) {
  const project = createProject(files);
  const run = (...args) =>
    spawnSync(process.execPath, [bin, ...args], { cwd: project.at(), encoding: 'utf8', timeout: 30_000 });
  return { ...project, run };
}
