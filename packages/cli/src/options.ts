import type { LoadOptions } from '@proloader/core';
import json from '@proloader/plugin-json';
import rc from '@proloader/plugin-rc';
import toml from '@proloader/plugin-toml';
import typescript from '@proloader/plugin-typescript';
import yaml from '@proloader/plugin-yaml';
import { type Flags, UsageError } from './call.ts';

export function toOptions(flags: Flags): LoadOptions & { mustExist: true } {
  const { arrays } = flags;
  if (arrays !== undefined && arrays !== 'concat' && arrays !== 'replace') {
    throw new UsageError(`The flag --arrays takes "concat" or "replace", not "${arrays}".`);
  }
  return {
    plugins: [typescript, json, yaml, toml, rc],
    mustExist: true,
    // The command is not the tool, but a factory that destructures its argument must still run.
    context: { env: flags.env },
    cwd: flags.cwd,
    filePath: flags.config,
    stopDir: flags['stop-dir'],
    global: flags.global,
    env: flags.env,
    cascade: flags.cascade,
    arrays,
    dataOnly: flags['data-only'],
  };
}
