import { fault } from '../errors/error.ts';
import { toPath } from '../support/paths.ts';
import { describeValue, isObject } from '../support/values.ts';
import type { LoadOptions } from '../types/options.ts';
import type { StandardSchema } from '../types/standard-schema.ts';
import { checkPlugins } from './plugins.ts';

type Rule = [expected: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';

function isLocation(value: unknown): boolean {
  try {
    return isText(value) ? !toPath(value as string).includes('\0') : toPath(value as URL) !== String(value);
  } catch {
    return false;
  }
}

const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];
const LOCATION: Rule = ['a path or a file URL', isLocation];
const OBJECT: Rule = ['an object', isObject];

const RULES: Record<keyof LoadOptions, Rule> = {
  cwd: LOCATION,
  filePath: LOCATION,
  stopDir: LOCATION,
  mustExist: FLAG,
  acceptOnly: FLAG,
  extends: FLAG,
  cascade: FLAG,
  global: FLAG,
  dataOnly: FLAG,
  accept: FUNCTION,
  merge: FUNCTION,
  observe: FUNCTION,
  onWarning: FUNCTION,
  rerun: FLAG,
  mergeRules: OBJECT,
  stopAt: ['an array of names', Array.isArray],
  pathKeys: ['an array of key patterns', Array.isArray],
  defaults: OBJECT,
  overrides: OBJECT,
  context: ['anything', () => true],
  env: ['text', isText],
  plugins: ['a list of plugins', Array.isArray],
  arrays: ['"concat" or "replace"', (value) => value === 'concat' || value === 'replace'],
  packageKey: [
    'a key, a list of keys or false',
    (value) => value === false || isText(value) || (Array.isArray(value) && value.length > 0 && value.every(isText)),
  ],
  schema: ['a Standard Schema', (value) => typeof (value as StandardSchema)['~standard']?.validate === 'function'],
};

/** True where the names differ in case, or by one letter added, dropped, changed or swapped. */
function isSlipFor(given: string, known: string): boolean {
  const [first, second] = [given.toLowerCase(), known.toLowerCase()];
  let same = 0;
  while (same < first.length && first[same] === second[same]) same++;
  const restsMatch = (skipFirst: number, skipSecond: number): boolean =>
    first.slice(same + skipFirst) === second.slice(same + skipSecond);
  const isSwap = first[same] === second[same + 1] && first[same + 1] === second[same] && restsMatch(2, 2);
  return restsMatch(1, 0) || restsMatch(0, 1) || restsMatch(1, 1) || isSwap;
}

export function checkOption(name: string, value: unknown, [expected, holds]: Rule = LOCATION): void {
  if (!holds(value)) throw fault('INVALID', `The option "${name}" must be ${expected}, not ${describeValue(value)}.`);
}

/** Returns the options that are set. `null` counts as not set. */
export function checkOptions(namespace: unknown, given: unknown): LoadOptions {
  if (!isText(namespace) || namespace === '') {
    throw fault('INVALID', `The namespace must be a tool's name, such as "donut", not ${describeValue(namespace)}.`);
  }
  if (given === undefined || given === null) return {};
  if (!isObject(given)) throw fault('INVALID', `The options must be an object, not ${describeValue(given)}.`);

  const options: Record<string, unknown> = {};
  for (const name in given) {
    const value = given[name];
    if (Object.hasOwn(RULES, name)) {
      if (value === undefined || (value === null && name !== 'context')) continue;
      checkOption(name, value, RULES[name as keyof LoadOptions]);
      options[name] = value;
      continue;
    }
    // Other names pass, because programs written for @proload/core hand over their own options too.
    const meant = Object.keys(RULES).find((known) => isSlipFor(name, known));
    if (meant && !(meant in given)) throw fault('INVALID', `There is no option "${name}". Did you mean "${meant}"?`);
  }
  checkTogether(options);
  return options;
}

function checkTogether(options: LoadOptions): void {
  checkPlugins(options.plugins ?? [], 'the option "plugins"');
  if (options.acceptOnly && !options.accept) throw fault('INVALID', 'The option "acceptOnly" needs "accept".');
  for (const name of ['defaults', 'overrides'] as const) {
    if (options.extends !== false && Object.hasOwn(options[name] ?? {}, 'extends')) {
      throw fault('INVALID', `The option "${name}" cannot hold "extends". Load the preset, and pass its value.`);
    }
  }
}
