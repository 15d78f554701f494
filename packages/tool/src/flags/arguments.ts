// Reads an array of arguments. `parseArgs` cannot: it must know every name beforehand, which a record rules out,
// and it takes neither a negative number nor a switch with a value.
import type { Known } from '@proloader/common/keys/known';
import { isAllowed, readingsOf } from '@proloader/common/keys/readings';
import { isNegativeNumber } from '@proloader/common/spelling';
import type { Setup } from '../types/setup.ts';
import type { Given } from './layers.ts';
import { findShort, findTarget, isSwitch, missingValue, partsOf, type Target, wrongFlag } from './names.ts';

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

type Written = [target: Target, inline?: string | undefined];

function readLong(arg: string, setup: Setup): Written {
  const [, name = '', inline] = /^--([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
  return [findTarget(partsOf(name), setup) ?? refuseUnknown(`--${name}`, setup), inline];
}

/** Switches may share a dash, and a value may follow its letter: `-mr us`, `-rus`, `-r=us`. */
function readShort(arg: string, setup: Setup): Written[] {
  const [word = ''] = arg.slice(1).split('=');
  // `-name` would otherwise set the flag of `-n` to "ame".
  const long = word.length > 2 && !word.includes('.') ? findTarget([word], setup) : undefined;
  if (long) refuseUnknown(`-${word}`, setup);
  const flags: Written[] = [];
  for (let index = 1; index < arg.length; index++) {
    const [letter, rest] = [arg.charAt(index), arg.slice(index + 1)];
    const target = findShort(letter, setup) ?? refuseUnknown(`-${letter}`, setup);
    if (rest && (rest.startsWith('=') || !isSwitch(target))) return [...flags, [target, rest.replace(/^=/, '')]];
    flags.push([target]);
  }
  return flags;
}

/** `next` is the argument that could be the flag's value. */
function toGiven([target, inline]: Written, next: string | undefined): { given: Given; takesNext?: boolean } {
  const { flag, known, isNegated } = target;
  if (isNegated && inline !== undefined) throw wrongFlag(flag, `The flag --no-${flag.slice(2)} takes no value.`);
  if (isNegated) return { given: { target, value: false } };
  if (inline !== undefined) return { given: { target, text: inline } };
  const takesNext =
    next !== undefined && !isFlag(next) && !(known && isSwitch(target) && !isValueOfSwitch(next, known));
  if (takesNext) return { given: { target, text: next }, takesNext };
  if (isSwitch(target)) return { given: { target, value: true } };
  const advice = next === undefined ? '' : `\nWrite ${flag}=VALUE for one that starts with a dash.`;
  throw missingValue(flag, advice);
}

export function readArguments(argv: readonly string[], setup: Setup): { flags: Given[]; args: string[] } {
  const [flags, args]: [Given[], string[]] = [[], []];
  for (let index = 0; index < argv.length; index++) {
    const arg = argv[index] as string;
    if (arg === '--') return { flags, args: args.concat(argv.slice(index + 1)) };
    if (!isFlag(arg)) {
      args.push(arg);
      continue;
    }
    const written = arg.startsWith('--') ? [readLong(arg, setup)] : readShort(arg, setup);
    for (const one of written) {
      const { given, takesNext } = toGiven(one, one === written.at(-1) ? argv[index + 1] : undefined);
      flags.push(given);
      if (takesNext) index++;
    }
  }
  return { flags, args };
}
