import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { readManifest, repositoryRoot } from './repository.js';

// A package manager that runs a script passes its own settings on, which a fresh shell would not have.
const INHERITED =
  /^(npm_(package|lifecycle|command|execpath|config_(user_agent|local_prefix|yes|package|call))|pnpm_config_)/i;

/** On Windows, npm and npx are batch files, which only a shell can start. Node can run the scripts behind them. */
function withoutBatchFile([command, ...args]) {
  if (process.platform !== 'win32' || !['npm', 'npx'].includes(command)) return [command, ...args];
  const script = [path.dirname(process.execPath), ...(process.env.PATH ?? '').split(path.delimiter)]
    .map((directory) => path.join(directory, 'node_modules/npm/bin', `${command}-cli.js`))
    .find((file) => fs.existsSync(file));
  return script ? [process.execPath, script, ...args] : [command, ...args];
}

/** Runs a command to its end, and throws with its output if it fails. */
export function run(cwd, commandLine, env = {}) {
  const [command, ...args] = withoutBatchFile(commandLine);
  const shellEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  const result = spawnSync(command, args, {
    cwd,
    env: { ...shellEnv, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    timeout: 480_000,
  });
  if (result.status === 0) return result;
  throw new Error(`${command} ${args.join(' ')} failed:\n${result.error ?? ''}${result.stdout}${result.stderr}`);
}

export const pnpm = ['npx', '-y', readManifest(repositoryRoot).packageManager];

export const npmInstall = (cwd, ...specs) => run(cwd, ['npm', 'install', '--no-audit', '--no-fund', ...specs]);

/** The registry that npm would use in `cwd`. */
export const registryIn = (cwd) => run(cwd, ['npm', 'config', 'get', 'registry']).stdout.trim();

/** Builds and packs each published package into `directory`. */
export function pack(directory) {
  run(repositoryRoot, [...pnpm, '--filter', './packages/*', 'pack', '--pack-destination', directory]);
}

/** The tarball in `directory` of a package such as "core". */
export function tarballIn(directory, name) {
  return path.join(
    directory,
    fs.readdirSync(directory).find((file) => new RegExp(`^proloader-${name}-\\d`).test(file)),
  );
}
