import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { createProject } from '@proloader/devkit';
import { defineTool } from '../dist/index.mjs';
import { schemas } from './schemas.js';

const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/COLOR|^TERM$/.test(name)));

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

/** A project with a tool whose `options` are source text. `run` calls its command, unless `body` is other code. */
export function commandIn(
  files,
  options = '',
  body = 'process.exitCode = await donut.command(process.argv.slice(2));',
) {
  const project = createProject({ '.git/': {}, ...files });
  const host = createProject({
    'bin.mjs': `import { defineTool, formatError } from '${import.meta.resolve('../dist/index.mjs')}';
      import { z } from '${import.meta.resolve('zod')}';
      const server = z.strictObject({ port: z.number().default(3000) }).prefault({});
      const schema = z.strictObject({ name: z.string(), token: z.string(), tags: z.array(z.string()) }).partial().extend({ server });
      const donut = defineTool('donut', { schema, secrets: ['token'], ${options} });
      ${body}`,
  });
  const call = (start, args, env) =>
    start(process.execPath, [host.at('bin.mjs'), ...args], {
      cwd: project.at(),
      env: { ...inherited, ...env },
      encoding: 'utf8',
      timeout: 60_000,
    });
  return {
    ...project,
    run: (...args) => call(spawnSync, args),
    runWith: (env, ...args) => call(spawnSync, args, env),
    start: (...args) => call(spawn, args),
  };
}

export async function withVariables(variables, action) {
  Object.assign(process.env, variables);
  try {
    return await action();
  } finally {
    for (const name of Object.keys(variables)) delete process.env[name];
  }
}
