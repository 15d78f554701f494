export interface EnvOptions {
  /** What a variable's name starts with. Default: the namespace in upper case, then `_`. */
  prefix?: string | undefined;
  /** `.env` files, relative to `cwd`. Each is optional. Later ones win, and real variables win over all. */
  files?: readonly string[] | undefined;
  /** Also puts the files' variables into `process.env` before any config runs, where they are not set. */
  populate?: boolean | undefined;
}

const EXPECTED: Record<string, [string, (value: unknown) => boolean]> = {
  prefix: ['a string', (value) => typeof value === 'string'],
  files: ['an array of paths', (value) => Array.isArray(value) && value.every((file) => typeof file === 'string')],
  populate: ['true or false', (value) => typeof value === 'boolean'],
};

export function checkOptions(options: EnvOptions): void {
  const refuse = (message: string): never => {
    throw Object.assign(new TypeError(message), { code: 'ERR_PROLOAD_INVALID' });
  };
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    refuse("plugin-env takes an object of options, such as { files: ['.env'] }.");
  }
  for (const [name, value] of Object.entries(options)) {
    const expected = Object.hasOwn(EXPECTED, name) ? EXPECTED[name] : undefined;
    if (!expected) refuse(`plugin-env has no option "${name}".\nIts options are prefix, files and populate.`);
    else if (value !== undefined && !expected[1](value))
      refuse(`The option "${name}" of plugin-env must be ${expected[0]}.`);
  }
}
