// Which key a flag means, and which flag a key has. Variables go through the same table.

import { isDeepStrictEqual } from 'node:util';
import { attempt, remembered } from '@proloader/common/calls';
import { formatKeyPath, parseKeyPath } from '@proloader/common/key-paths';
import type { Known } from '@proloader/common/keys/known';
import { kebabCase, type Match, type Naming } from '@proloader/common/keys/match';
import { KeyTable } from '@proloader/common/keys/table';
import { ProloadError } from '@proloader/core';
import type { Setup } from '../types/setup.ts';

/** What a flag sets: a key, or one of `OPTION_FLAGS`. */
export type Target = { flag: string; isNegated?: boolean } & (
  | { path: string[]; known: Known; option?: undefined }
  | { option: 'filePath' | 'env'; known?: undefined }
);

/** The flags that set an option of the load, unless the tool has such a key. */
const OPTION_FLAGS: Record<string, Target> = {
  config: { flag: '--config', option: 'filePath' },
  env: { flag: '--env', option: 'env' },
};

/** Each word keeps the mark before it, so that the key of a record keeps its spelling. `marks` may lead to such a key. */
const namingWith = (marks: string): Naming => ({
  wordsOf: (part) => `.${part}`.split(/(?=[_-])|(?<=[a-z\d])(?=[A-Z])/),
  keysSpelt: (words, parent) =>
    parent.members.length === 0 && parent.isRecord ? [] : parent.keysSpelt(words.join('').replace(/^\./, '')),
  newKey(words, { path, known }) {
    const [text, isKnownRecord] = [words.join(''), known.isRecord && (path.length > 0 || known.isDeclared)];
    return isKnownRecord && marks.includes(text.charAt(0)) && text.slice(1) !== '__proto__' ? text.slice(1) : undefined;
  },
});

const IN_ARGUMENTS: Naming = namingWith('.-');
/** Another parser's own `--env-file` must not become a key of the record `env`. */
export const IN_OBJECT: Naming = namingWith('.');

const tables = new WeakMap<Setup, KeyTable>();

/** The keys of the schema and of `defaults`. A config adds none, so that a call is judged before anything is read. */
export const tableOf = (setup: Setup): KeyTable =>
  remembered(tables, setup, () => new KeyTable(setup.options, setup.options.defaults));

export const wrongFlag = (flag: string, message: string): ProloadError => new ProloadError({ message, flag });

export const missingValue = (flag: string, advice = ''): ProloadError =>
  wrongFlag(flag, `The flag ${flag} needs a value.${advice}`);

/** Where the parts fit several keys, one that they spell exactly wins. */
function matchesOf(parts: string[], setup: Setup, naming: Naming): Match[] {
  const matches = tableOf(setup).match(parts, naming);
  const exact = matches.filter(({ path }) => isDeepStrictEqual(path, parts));
  return exact.length > 0 ? exact : matches;
}

/** The plainest flag that means a key and no other. */
export function flagOf(path: string[], setup: Setup): string {
  const words = path.map((key) => kebabCase(key).replace(/^-+/, ''));
  const plain = [[words.join('-')], words].find((parts) => {
    const [match, ...others] = matchesOf(parts, setup, IN_ARGUMENTS);
    return others.length === 0 && match?.guessed === 0 && isDeepStrictEqual(match.path, path);
  });
  return `--${formatKeyPath(plain ?? path)}`;
}

/** The parts of a name, between its dots. None where it is no key, or has an index. */
export function partsOf(name: string): string[] {
  const parts = attempt(() => parseKeyPath(name)) ?? [];
  return parts.every((part) => typeof part === 'string') ? parts : [];
}

/** True where the flag needs no value. */
export const isSwitch = ({ known }: { known?: Known | undefined }): boolean =>
  known?.types.includes('boolean') ?? false;

function findKey(parts: string[], setup: Setup, naming: Naming): (Target & { isGuessed: boolean }) | undefined {
  const matches = matchesOf(parts, setup, naming);
  const [match] = matches;
  if (matches.length > 1) {
    const [flag, flags] = [`--${formatKeyPath(parts)}`, matches.map(({ path }) => flagOf(path, setup))];
    const keys = matches.map(({ path }) => formatKeyPath(path));
    throw wrongFlag(flag, `The flag ${flag} could set ${keys.join(' or ')}.\nWrite ${flags.join(' or ')}.`);
  }
  if (!match) return undefined;
  const { path, guessed } = match;
  const flag = guessed > 0 ? `--${formatKeyPath(parts)}` : flagOf(path, setup);
  return { flag, path, known: tableOf(setup).at(path), isGuessed: guessed > 0 };
}

/** Undefined for an unknown flag. A key such as `noCache` comes before the negation of `cache`. */
export function findTarget(parts: string[], setup: Setup, naming: Naming = IN_ARGUMENTS): Target | undefined {
  const [first = '', ...rest] = parts;
  const key = findKey(parts, setup, naming);
  if (key && !key.isGuessed) return key;
  if (rest.length === 0 && Object.hasOwn(OPTION_FLAGS, first)) return OPTION_FLAGS[first];
  const negated = first.startsWith('no-') ? findKey([first.slice('no-'.length), ...rest], setup, naming) : undefined;
  return negated && isSwitch(negated) ? { ...negated, isNegated: true } : key;
}

/** What a letter of the option `shortFlags` stands for. */
export function findShort(letter: string, setup: Setup): Target | undefined {
  const key = setup.shortFlags?.[letter];
  const target = key === undefined ? undefined : findTarget(partsOf(key), setup);
  if (key === undefined || target) return target;
  throw new ProloadError({
    message: `In the option "shortFlags", "${letter}" stands for "${key}", which is no setting.`,
  });
}
