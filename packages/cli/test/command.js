import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { captureOutput, createProject, restoringProcess } from '@proloader/devkit';
import { runProloader } from '@proloader/tool';

export const bin = fileURLToPath(new URL('../dist/bin.mjs', import.meta.url));

/** A project. `run(...args)` calls the command there in this process, and `runBin(...args)` in a new one. */
export function projectWith(files) {
  const project = createProject(files);
  const run = (...args) =>
    restoringProcess(() => {
      process.chdir(project.at());
      return captureOutput(() => runProloader(args, { version: '0.0.0' }));
    });
  const runBin = (...args) =>
    spawnSync(process.execPath, [bin, ...args], { cwd: project.at(), encoding: 'utf8', timeout: 30_000 });
  return { ...project, run, runBin };
}
