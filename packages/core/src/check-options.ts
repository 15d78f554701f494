import { isLocation } from '@proloader/common/paths';
import { isOneTypoFrom } from '@proloader/common/spelling';
import { isObject } from '@proloader/common/values';
import { describeValue, fault } from './base/errors.ts';
import { checkPlugins } from './plugins.ts';
import type { LoadOptions } from './types/options.ts';
import type { StandardSchema } from './types/schema.ts';

type Rule = [expected: string, holds: (value: unknown) => boolean];
type Rules = Record<keyof LoadOptions, Rule>;

const isString = (value: unknown): boolean => typeof value === 'string';
const isArrayOfNames = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => item && isString(item) && !item.includes('\0'));

const isPackageKey = (value: unknown): boolean =>
  value === false || isString(value) || (Array.isArray(value) && value.length > 0 && value.every(isString));
const isExtraFiles = (value: unknown): boolean =>
  isObject(value) &&
  Object.entries(value).every(([key, paths]) => (key === 'below' || key === 'above') && isArrayOfNames(paths ?? []));
const isArrayOfRenames = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.every((item) => [item?.from, item?.to].every((keys) => Array.isArray(keys) && keys.length > 0));
const hasFields = (value: unknown, stringKey: string, functionKey: string): boolean =>
  isObject(value) && isString(value[stringKey]) && typeof value[functionKey] === 'function';

const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];
const LOCATION: Rule = ['a path or a file URL', isLocation];
const OBJECT: Rule = ['an object', isObject];

/** The options under which a config that extends nothing is the only layer. */
const FOR_ONE_FILE = {
  cwd: LOCATION,
  filePath: LOCATION,
  forFile: LOCATION,
  stopDir: LOCATION,
  stopAt: ['an array of entry names, such as [".git"]', isArrayOfNames],
  searchPlaces: ['an array of relative paths, such as [".donutrc"]', isArrayOfNames],
  packageKey: ['a key, an array of keys or false', isPackageKey],
  mustExist: FLAG,
  accept: FUNCTION,
  acceptOnly: FLAG,
  plugins: ['an array of plugins', Array.isArray],
  observe: FUNCTION,
  onWarning: FUNCTION,
  context: ['anything', () => true],
  dataOnly: FLAG,
  shared: ['an array of paths or file URLs', (value) => Array.isArray(value) && value.every(isLocation)],
  extends: FLAG,
  arrays: ['"concat" or "replace"', (value) => value === 'concat' || value === 'replace'],
  merge: FUNCTION,
  mergeRules: OBJECT,
  schema: ['a Standard Schema', (value) => typeof (value as StandardSchema)['~standard']?.validate === 'function'],
} satisfies Partial<Rules>;

const RULES: Rules = {
  ...FOR_ONE_FILE,
  global: FLAG,
  cascade: FLAG,
  extraFiles: ['an object with arrays of paths as "below" and "above"', isExtraFiles],
  defaults: OBJECT,
  overrides: OBJECT,
  env: ['a string', isString],
  pathKeys: ['an array of key patterns', isArrayOfNames],
  moduleKeys: ['an array of key patterns', isArrayOfNames],
  previewEdit: ['an object with "filePath" and "change"', (value) => hasFields(value, 'filePath', 'change')],
  sourceCache: ['a Map', (value) => value instanceof Map],
  blockReader: ['an object with "key" and "read"', (value) => hasFields(value, 'key', 'read')],
  renamedKeys: ['an array of objects with key paths as "from" and "to"', isArrayOfRenames],
};

export const affectsLayers = (name: string): boolean => !(name in FOR_ONE_FILE);

function refuseTypo(name: string, given: object): void {
  const meant = Object.keys(RULES).find((known) => isOneTypoFrom(name, known));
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

  const options: LoadOptions & Record<string, unknown> = {};
  for (const name in given) {
    const value = given[name];
    if (!Object.hasOwn(RULES, name)) refuseTypo(name, given);
    else if (value !== undefined && (value !== null || name === 'context')) {
      checkOption(name, value, RULES[name as keyof LoadOptions]);
      options[name] = value;
    }
  }
  checkPlugins(options.plugins ?? [], 'the option "plugins"');
  if (options.acceptOnly && !options.accept) throw fault('INVALID', 'The option "acceptOnly" needs "accept".');
  if (options.extends !== false && Object.hasOwn(options.defaults ?? {}, 'extends')) {
    throw fault('INVALID', 'The option "defaults" cannot hold "extends". Load the preset, and pass its value.');
  }
  return options;
}
