// Reads the blocks of a config for core, which lays the matching ones over it.
// It is a lazy file, so a config without blocks loads no matcher.

import { remembered } from '@proloader/common/calls';
import { isObject, ownValue } from '@proloader/common/values';
import { type Block, type BlockReader, formatKeyPath, type KeyPath, ProloadError } from '@proloader/core';
import type { BlockKeys } from '../types/setup.ts';
import { Globs } from './globs.ts';

type Place = Parameters<BlockReader['read']>[1];

const DIRECTIVES = ['extends', '$env'];

/** It quotes no value, which could be a secret. */
function refuse({ filePath }: Place, keyPath: KeyPath, problem: string): never {
  const message = `Cannot load ${filePath ?? 'the options'}: ${formatKeyPath(keyPath)} ${problem}`;
  throw new ProloadError({ message, filePath, keyPath });
}

function globsAt(block: object, key: string, keyPath: KeyPath, place: Place, globs: Globs): string[] {
  const written = ownValue(block, key) ?? [];
  return [written].flat().map((glob, index) => {
    const at = Array.isArray(written) ? [...keyPath, key, index] : [...keyPath, key];
    if (typeof glob !== 'string' || glob === '')
      refuse(place, at, 'must be a glob.\nWrite one such as "*.js", or an array of them.');
    const problem = globs.check(glob);
    if (problem)
      refuse(place, at, `is not a valid glob: ${problem}.\nCorrect it, or put a backslash before a literal bracket.`);
    return glob;
  });
}

/** With `settings`, a block is two layers: its directives, if it has any, and what is under that key. */
function partsOf(block: object, keys: BlockKeys, keyPath: KeyPath, place: Place): Pick<Block, 'value' | 'valueKey'>[] {
  const { files, exclude, settings } = keys;
  const { [files]: _files, [exclude]: _exclude, ...rest } = block as Record<string, unknown>;
  if (settings === undefined) return [{ value: rest }];

  const { [settings]: written, ...directives } = rest;
  const stray = Object.keys(directives).find((key) => !DIRECTIVES.includes(key));
  if (stray) refuse(place, [...keyPath, stray], `is not a key of a block.\nMove it under "${settings}".`);
  const value = written ?? {};
  if (!isObject(value)) refuse(place, [...keyPath, settings], 'must be an object.\nPut the settings in it.');
  return [...(Object.keys(directives).length > 0 ? [{ value: directives }] : []), { value, valueKey: settings }];
}

/** What is known of symlinks must not outlast a load, or the clearing of a loader. */
const globsByScope = new WeakMap<object, Globs>();

/** `isNamed` is true under `filePath`. */
export function readBlocks(blocks: unknown, place: Place, keys: BlockKeys, isNamed: boolean): Block[] {
  const globs = remembered(globsByScope, place.scope, () => new Globs(isNamed));
  const example = `{ "${keys.files}": "*.js" }`;
  if (blocks === null) return [];
  if (!Array.isArray(blocks)) refuse(place, place.keyPath, `must be an array of blocks.\nWrite it like [${example}].`);
  return Array.from(blocks).flatMap((block, index) => {
    const keyPath = [...place.keyPath, index];
    if (!isObject(block)) refuse(place, keyPath, `must be an object.\nWrite it like ${example}.`);
    const files = globsAt(block, keys.files, keyPath, place, globs);
    if (files.length === 0)
      refuse(place, keyPath, `has no "${keys.files}".\nName the files that the block is for, as in ${example}.`);
    const excluded = globsAt(block, keys.exclude, keyPath, place, globs);
    const matches = globs.matcher(files, excluded, place);
    return partsOf(block, keys, keyPath, place).map((part) => ({ ...part, keyPath, matches }));
  });
}
