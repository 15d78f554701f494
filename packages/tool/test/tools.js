import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { captureOutput, createProject, restoringProcess } from '@proloader/devkit';
import { defineTool } from '../dist/index.mjs';
import { defineDonut } from './donut.js';
import { schemas } from './schemas.js';

const bin = fileURLToPath(new URL('donut-bin.js', import.meta.url));

/** Runs a tool's subcommand in this process. */
export const capture = (tool, args, options) => captureOutput(() => tool.command(args, options));

export const withVariables = (variables, action) =>
  restoringProcess(() => {
    Object.assign(process.env, variables);
    return action();
  });

/** A project that is also the working directory, with a tool in this process. */
export function toolIn(files, options) {
  const project = createProject({ '.git/': {}, ...files });
  process.chdir(project.at());
  const donut = defineTool('donut', { schema: schemas.zod, ...options });
  const failure = (more) =>
    donut.load(more).then(
      () => assert.fail('The config loaded.'),
      (error) => error,
    );
  return { ...project, donut, failure };
}

/** A project. `run` calls the subcommand of a new tool there, and `runWith` takes variables first. */
export function commandIn(files, options) {
  const project = createProject({ '.git/': {}, ...files });
  const runWith = (variables, ...args) =>
    withVariables(variables, () => {
      process.chdir(project.at());
      return capture(defineDonut(options), args);
    });
  return { ...project, run: (...args) => runWith({}, ...args), runWith };
}

/** A project, with the subcommand running there as the process `child`. */
export function startIn(files, ...args) {
  const project = createProject({ '.git/': {}, ...files });
  return { ...project, child: spawn(process.execPath, [bin, ...args], { cwd: project.at(), timeout: 60_000 }) };
}
