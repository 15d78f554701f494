import { parseSingleKey } from '@proloader/common/key-paths';
import { defaultPrefix } from '@proloader/common/spelling';
import { isObject } from '@proloader/common/values';
import type { StandardSchema } from '@proloader/core';

export type ProcessEnv = Record<string, string | undefined>;

export interface EnvOptions {
  /** What a variable's name starts with. Default: the namespace in upper case, then `_`. */
  prefix?: string | undefined;
  /** Optional `.env` files, beside the config, in the root and in `cwd`. Later ones win, and real variables win over all. */
  files?: readonly string[] | undefined;
  /** Also puts the files' variables into `process.env` before any config runs, where they are not set. */
  populate?: boolean | undefined;
  /** Variables of any name, each with its key: `{ PORT: 'server.port' }`. `false` passes a variable over. */
  names?: Readonly<Record<string, string | false>> | undefined;
  /** Replaces references such as `${NAME}` in the values of `files` and in the strings of data configs. */
  expand?: boolean | undefined;
  /** Lets `DONUT_TOKEN_FILE` name a file whose text is the value of `token`. */
  fromFiles?: boolean | undefined;
  /** The variables to read, and to populate, in place of `process.env`. */
  processEnv?: ProcessEnv | undefined;
}

export interface NameOptions extends EnvOptions {
  namespace: string;
  schema?: StandardSchema | undefined;
  defaults?: object | undefined;
}

type Expectation = [description: string, test: (value: unknown) => boolean];

const BOOLEAN: Expectation = ['true or false', (value) => typeof value === 'boolean'];

const EXPECTED: Record<keyof EnvOptions, Expectation> = {
  prefix: ['a string', (value) => typeof value === 'string'],
  files: ['an array of paths', (value) => Array.isArray(value) && value.every((file) => typeof file === 'string')],
  populate: BOOLEAN,
  names: ["an object, such as { PORT: 'server.port' }", isObject],
  expand: BOOLEAN,
  fromFiles: BOOLEAN,
  processEnv: ["an object of variables, such as { DONUT_PORT: '80' }", isObject],
};

function refuseOption(message: string): never {
  throw Object.assign(new TypeError(message), { code: 'ERR_PROLOAD_INVALID' });
}

export function checkOptions(options: EnvOptions): void {
  if (!isObject(options)) refuseOption("plugin-env takes an object of options, such as { files: ['.env'] }.");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(EXPECTED, name))
      refuseOption(`plugin-env has no option "${name}".\nIts options are ${Object.keys(EXPECTED).join(', ')}.`);
    const [description, test] = EXPECTED[name as keyof EnvOptions];
    if (value !== undefined && !test(value)) refuseOption(`The option "${name}" of plugin-env must be ${description}.`);
  }
  parseNames(options);
}

export const prefixOf = ({ prefix }: EnvOptions, namespace: string): string => prefix ?? defaultPrefix(namespace);

/** The entries of `names`, with their keys parsed. */
export function parseNames({ names = {} }: EnvOptions): [name: string, path: string[] | false][] {
  return Object.entries(names).map(([name, key]) => {
    if (key === false) return [name, false];
    const path = parseSingleKey(key);
    if (path) return [name, path];
    const expected = "false or one key outside any array, such as 'server.port'";
    return refuseOption(`In the option "names" of plugin-env, ${name} must be ${expected}.`);
  });
}
