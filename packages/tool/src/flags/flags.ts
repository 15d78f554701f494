// What the option `flags` adds to a call. It is the entry of a lazy file, which a load without flags never needs.
import { isObject } from '@proloader/common/values';
import { type LoadOptions, type Plugin, ProloadError } from '@proloader/core';
import type { Setup } from '../types/setup.ts';
import { readArguments } from './arguments.ts';
import { createFlagsPlugin } from './layers.ts';
import { readObject } from './object.ts';

interface Flagged {
  options: Pick<LoadOptions, 'filePath' | 'env'>;
  plugins: Plugin[];
  args: string[] | undefined;
}

export function readFlags(given: unknown, setup: Setup): Flagged {
  const isArgv = Array.isArray(given) && given.every((arg) => typeof arg === 'string');
  if (!isArgv && !isObject(given)) {
    const message =
      'The option "flags" must be an array of strings, such as process.argv.slice(2), or an object of values.';
    throw new ProloadError({ message });
  }
  const { flags, args } = isArgv ? readArguments(given, setup) : { flags: readObject(given, setup), args: undefined };
  const options = flags.flatMap(({ target, text }) => (target.option ? [[target.option, text]] : []));
  const plugins = flags.length > options.length ? [createFlagsPlugin(flags)] : [];
  return { options: Object.fromEntries(options), plugins, args };
}
