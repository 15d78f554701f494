import { toPath } from '@proloader/common/paths';
import { typoCount } from '@proloader/common/spelling';
import { isObject } from '@proloader/common/values';
import { fault } from '../errors/error.ts';
import { describeValue } from '../support/describe-value.ts';
import type { LoadOptions } from '../types/options.ts';
import type { StandardSchema } from '../types/standard-schema.ts';
import { checkPlugins } from './plugins.ts';

type Rule = [expected: string, holds: (value: unknown) => boolean];

const isString = (value: unknown): boolean => typeof value === 'string';
const isArrayOfNames = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => item && isString(item) && !item.includes('\0'));

const isExtraFiles = (value: unknown): boolean =>
  isObject(value) &&
  Object.entries(value).every(([key, paths]) => (key === 'below' || key === 'above') && isArrayOfNames(paths ?? []));
const isArrayOfRenames = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.every((item) => [item?.from, item?.to].every((keys) => Array.isArray(keys) && keys.length > 0));
const hasFields = (value: unknown, stringKey: string, functionKey: string): boolean =>
  isObject(value) && isString(value[stringKey]) && typeof value[functionKey] === 'function';

function isLocation(value: unknown): boolean {
  try {
    return isString(value) ? !toPath(value as string).includes('\0') : toPath(value as URL) !== String(value);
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
  shared: ['an array of paths or file URLs', (value) => Array.isArray(value) && value.every(isLocation)],
  mergeRules: OBJECT,
  stopAt: ['an array of entry names, such as [".git"]', isArrayOfNames],
  pathKeys: ['an array of key patterns', isArrayOfNames],
  defaults: OBJECT,
  overrides: OBJECT,
  forFile: LOCATION,
  onLoadEnd: FUNCTION,
  searchPlaces: ['an array of relative paths, such as [".donutrc"]', isArrayOfNames],
  moduleKeys: ['an array of key patterns', isArrayOfNames],
  extraFiles: ['an object with arrays of paths as "below" and "above"', isExtraFiles],
  previewEdit: ['an object with "filePath" and "change"', (value) => hasFields(value, 'filePath', 'change')],
  blockReader: ['an object with "key" and "read"', (value) => hasFields(value, 'key', 'read')],
  renamedKeys: ['an array of objects with key paths as "from" and "to"', isArrayOfRenames],
  context: ['anything', () => true],
  env: ['a string', isString],
  plugins: ['an array of plugins', Array.isArray],
  arrays: ['"concat" or "replace"', (value) => value === 'concat' || value === 'replace'],
  packageKey: [
    'a key, an array of keys or false',
    (value) =>
      value === false || isString(value) || (Array.isArray(value) && value.length > 0 && value.every(isString)),
  ],
  schema: ['a Standard Schema', (value) => typeof (value as StandardSchema)['~standard']?.validate === 'function'],
};

function refuseTypo(name: string, given: object): void {
  const isNear = (known: string): boolean => Math.abs(name.length - known.length) < 2 && typoCount(name, known) < 2;
  const meant = Object.keys(RULES).find(isNear);
  if (meant && !(meant in given)) throw fault('INVALID', `There is no option "${name}". Did you mean "${meant}"?`);
}

export function checkOption(name: string, value: unknown, [expected, holds]: Rule = LOCATION): void {
  if (!holds(value)) throw fault('INVALID', `The option "${name}" must be ${expected}, not ${describeValue(value)}.`);
}

/** Returns the options that are set. `null` counts as not set. */
export function checkOptions(namespace: unknown, given: unknown): LoadOptions {
  if (!isString(namespace) || namespace === '') {
    throw fault('INVALID', `The namespace must be a tool's name, such as "donut", not ${describeValue(namespace)}.`);
  }
  if (given === undefined || given === null) return {};
  if (!isObject(given)) throw fault('INVALID', `The options must be an object, not ${describeValue(given)}.`);

  const options: Record<string, unknown> = {};
  for (const name in given) {
    const value = given[name];
    if (!Object.hasOwn(RULES, name)) refuseTypo(name, given);
    else if (value !== undefined && (value !== null || name === 'context')) {
      checkOption(name, value, RULES[name as keyof LoadOptions]);
      options[name] = value;
    }
  }
  checkTogether(options);
  return options;
}

function checkTogether(options: LoadOptions): void {
  checkPlugins(options.plugins ?? [], 'the option "plugins"');
  if (options.acceptOnly && !options.accept) throw fault('INVALID', 'The option "acceptOnly" needs "accept".');
  if (options.extends !== false && Object.hasOwn(options.defaults ?? {}, 'extends')) {
    throw fault('INVALID', 'The option "defaults" cannot hold "extends". Load the preset, and pass its value.');
  }
}
