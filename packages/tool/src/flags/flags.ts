// What the option `flags` adds to a call. It is a lazy file, which a load without flags never needs.

import { idOf } from '@proloader/common/key-paths';
import { andThen, overlay } from '@proloader/common/keys/consult';
import type { Known } from '@proloader/common/keys/known';
import { isAllowed, readingsOf } from '@proloader/common/keys/readings';
import { KeyTable } from '@proloader/common/keys/table';
import { isNegativeNumber } from '@proloader/common/spelling';
import { isObject, isPlainObject } from '@proloader/common/values';
import { type LoadOptions, type Plugin, ProloadError, type VariableLayer } from '@proloader/core';
import {
  findShort,
  findTarget,
  IN_OBJECT,
  isSwitch,
  missingValue,
  partsOf,
  type Target,
  wrongFlag,
} from '../settings/flag-names.ts';
import type { Setup } from '../types/setup.ts';

/** One flag of a call. It has a `text` that is yet to get its type, or else a `value`. */
type Given = Target & { text?: string | string[] | undefined; value?: unknown };

type Setter = Extract<Given, { known: Known }>;

/** Lowest first. The repeats of an array are one flag, and a flag for a key lies above one for the object around it. */
function settersOf(flags: Given[]): Setter[] {
  const setters: Setter[] = [];
  const arrays = new Map<string, Setter>();
  for (const given of flags) {
    if (given.option) continue;
    const { path, known, text } = given;
    const first = arrays.get(idOf(path));
    if (first?.text !== undefined && typeof text === 'string') {
      if (typeof first.text === 'string') first.text = [first.text];
      first.text.push(text);
      continue;
    }
    setters.push(given);
    if (known.types.includes('array')) arrays.set(idOf(path), given);
  }
  return setters.sort((first, second) => first.path.length - second.path.length);
}

/** Turns flags into layers. Their strings are read as those of variables are, once the lower layers are known. */
function createFlagsPlugin(setters: Setter[]): Plugin {
  return {
    name: '@proloader/tool/flags',
    addLayers(lower, host) {
      const table = new KeyTable(host, lower);
      const choices = setters.map(({ flag, path, text }) => {
        const refuse = (reason: string): never => {
          throw wrongFlag(flag, `Cannot use the flag ${flag}: ${reason}`);
        };
        return text === undefined ? undefined : table.read(text, path, refuse);
      });
      const toLayer = ({ flag, path, value }: Setter, index: number): VariableLayer => {
        const nested = overlay({}, [{ path, value: choices[index] ? choices[index].value : value }]) as object;
        return { kind: 'flag', name: flag, sets: path, value: nested };
      };
      const open = choices.filter((choice) => choice !== undefined);
      const typed = setters.flatMap(({ path, text, value }) =>
        text === undefined ? { path: table.current(path), value } : [],
      );
      return andThen(table.settle(open, overlay(lower, typed)), () => setters.map(toLayer));
    },
  };
}

function refuseUnknown(flag: string, setup: Setup): never {
  throw (require('./unknown.ts') as typeof import('./unknown.ts')).unknownFlag(flag, setup);
}

const isFlag = (arg: string): boolean => arg.startsWith('-') && arg !== '-' && !isNegativeNumber(arg);

/** A switch takes `true` or `false` after it, and a value of another type that its key has. */
function isValueOfSwitch(text: string, known: Known): boolean {
  const isOther = (reading: unknown): boolean =>
    reading !== null && typeof reading !== 'boolean' && isAllowed(reading, known);
  return /^(?:true|false)$/i.test(text) || (known.isDeclared && readingsOf(text, known).fitting.some(isOther));
}

function readLong(arg: string, setup: Setup): Given {
  const [, name = '', text] = /^--([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
  return { ...(findTarget(partsOf(name), setup) ?? refuseUnknown(`--${name}`, setup)), text };
}

/** Switches may share a dash, and a value may follow its letter: `-mr us`, `-rus`, `-r=us`. */
function readShort(arg: string, setup: Setup): Given[] {
  const [word = ''] = arg.slice(1).split('=');
  // `-name` would otherwise set the flag of `-n` to "ame".
  const long = word.length > 2 && !word.includes('.') ? findTarget([word], setup) : undefined;
  if (long) refuseUnknown(`-${word}`, setup);
  const flags: Given[] = [];
  for (let index = 1; index < arg.length; index++) {
    const [letter, rest] = [arg.charAt(index), arg.slice(index + 1)];
    const target = findShort(letter, setup) ?? refuseUnknown(`-${letter}`, setup);
    if (rest && (rest.startsWith('=') || !isSwitch(target)))
      return [...flags, { ...target, text: rest.replace(/^=/, '') }];
    flags.push(target);
  }
  return flags;
}

/** Gives a flag its value, which it may take from `waiting`: the arguments after it, in reverse. */
function withValue(given: Given, waiting: string[]): Given {
  const { flag, known, isNegated, text } = given;
  if (isNegated && text !== undefined) throw wrongFlag(flag, `The flag --no-${flag.slice(2)} takes no value.`);
  if (isNegated) return { ...given, value: false };
  if (text !== undefined) return given;
  const next = waiting.at(-1);
  const takesNext = next !== undefined && !isFlag(next) && !(known && isSwitch(given) && !isValueOfSwitch(next, known));
  if (takesNext) return { ...given, text: waiting.pop() };
  if (isSwitch(given)) return { ...given, value: true };
  throw missingValue(flag, next === undefined ? '' : `\nWrite ${flag}=VALUE for one that starts with a dash.`);
}

/**
 * Reads an array of arguments. `parseArgs` cannot: it must know every name beforehand, which a record rules out,
 * and it takes neither a negative number nor a switch with a value.
 */
function readArguments(argv: readonly string[], setup: Setup): { flags: Given[]; args: string[] } {
  const [flags, args]: [Given[], string[]] = [[], []];
  const waiting = argv.toReversed();
  for (let arg = waiting.pop(); arg !== undefined && arg !== '--'; arg = waiting.pop()) {
    if (!isFlag(arg)) args.push(arg);
    else if (arg.startsWith('--')) flags.push(withValue(readLong(arg, setup), waiting));
    else
      flags.push(...readShort(arg, setup).map((one, at, all) => withValue(one, at === all.length - 1 ? waiting : [])));
  }
  return { flags, args: args.concat(waiting.reverse()) };
}

/** yargs makes a number of whatever looks like one. */
function isText(value: unknown, { types }: Known): boolean {
  const takesNumber = types.length === 0 || types.includes('number') || types.includes('integer');
  return typeof value === 'string' || (typeof value === 'number' && !takesNumber);
}

function fromValue(target: Target, value: unknown): Given | undefined {
  const { flag, known, isNegated } = target;
  if (isNegated) return value === true ? { ...target, value: false } : undefined;
  // The program may have an `--env` of its own, of another type.
  if (!known) return typeof value === 'string' ? { ...target, text: value } : undefined;
  const { types } = known;
  if (Array.isArray(value) && value.length > 0 && value.every((item) => /string|number|boolean/.test(typeof item))) {
    // yargs also makes an array of any flag that is repeated.
    if (types.length > 0 && !types.includes('array')) return fromValue(target, value.at(-1));
    if (value.some((item, index) => isText(item, known.item(index)))) return { ...target, text: value.map(String) };
  }
  if (value === true && types.length > 0 && !isSwitch(target)) throw missingValue(flag);
  return isText(value, known) ? { ...target, text: String(value) } : { ...target, value };
}

function flagsIn(object: object, outer: string[], setup: Setup): Given[] {
  return Object.entries(object).flatMap(([name, value]) => {
    const parts = outer.length > 0 ? [...outer, name] : partsOf(name);
    const target = value === undefined ? undefined : findTarget(parts, setup, IN_OBJECT);
    if (!target) return [];
    return isPlainObject(value) && !target.known?.isArray
      ? flagsIn(value, parts, setup)
      : (fromValue(target, value) ?? []);
  });
}

/** Reads the values that commander, yargs or `parseArgs` gave. */
function readObject(object: object, setup: Setup): Given[] {
  // yargs gives each flag under several spellings.
  const byKey = flagsIn(object, [], setup).map((given) => [given.option ?? idOf(given.path), given] as const);
  return [...new Map(byKey).values()];
}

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
  const options = flags.flatMap(({ option, text }) => (option ? [[option, text]] : []));
  const plugins = flags.length > options.length ? [createFlagsPlugin(settersOf(flags))] : [];
  return { options: Object.fromEntries(options), plugins, args };
}
