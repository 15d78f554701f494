// The one way from a name to a key, and from a string to that key's value. It knows nothing of where a name comes from.
import { isDeepStrictEqual } from 'node:util';
import { startsWith } from '@proloader/common/key-paths';
import { shapeOf } from '@proloader/common/schema/read';
import { unknownKeysOf } from '@proloader/common/schema/shape';
import { lettersOf } from '@proloader/common/spelling';
import type { KeyPath, Rename, StandardSchema } from '@proloader/core';
import { Choice } from '../values/choice.ts';
import { consult, type Eventually } from '../values/consult.ts';
import type { Refuse } from '../variable.ts';
import { Known } from './known.ts';
import { type Match, matchName } from './match.ts';
import { keyBelow, nearestKey } from './near-miss.ts';

interface Tool {
  schema?: StandardSchema | undefined;
  renamedKeys?: readonly Rename[];
}

/** The keys and types that a schema and the lower layers know. Each level is indexed when a name first reaches it. */
export class KeyTable {
  readonly root: Known;
  readonly #schema: StandardSchema | undefined;
  readonly #renamed: readonly Rename[];

  constructor({ schema, renamedKeys = [] }: Tool, lower: unknown) {
    const shape = schema && shapeOf(schema);
    const current = new Known(shape, lower);
    // An old key is known wherever its new key is.
    const aliases = renamedKeys.map(({ from, to }) => ({ from, target: current.atPath(to) }));
    this.root = new Known(shape, lower, aliases);
    this.#schema = schema;
    this.#renamed = renamedKeys;
  }

  /** Where a key ends up, once old keys have been renamed. */
  current<Key extends string | number>(path: readonly Key[]): (Key | string)[] {
    const rename = this.#renamed.find(({ from }) => startsWith(path, from));
    return rename ? [...rename.to.map(String), ...path.slice(rename.from.length)] : [...path];
  }

  /** The keys that a name can mean, given as the parts that must nest. An old key gives way to a new one. */
  match(parts: string[]): Match[] {
    const matches = matchName(parts, this.root);
    const current = matches.filter(({ path }) => String(this.current(path)) === String(path));
    return current.length > 0 ? current : matches.slice(0, 1);
  }

  /** The parts of the shortest name that means a key and no other. Undefined where there is none. */
  spell(path: readonly string[]): string[] | undefined {
    const words = path.map((key) => key.replace(/(?<=[a-z\d])(?=[A-Z])|-/g, '_').toUpperCase());
    return [[words.join('_')], words, path.map((key) => lettersOf(key).toUpperCase())].find((parts) => {
      const [match, ...others] = parts.every((part) => /^\w+$/.test(part)) ? matchName(parts, this.root) : [];
      return others.length === 0 && isDeepStrictEqual(match?.path, path);
    });
  }

  /** The name that was probably meant for an unknown key: a typo away, or else one level down. */
  suggest(path: readonly string[]): { parts: string[] | undefined; isTypo: boolean } {
    const near = nearestKey(path, this.root);
    const meant = near ?? keyBelow(path, this.root);
    return { parts: meant && this.spell(this.current(meant)), isTypo: near !== undefined };
  }

  /** What the schema does with a key. */
  treatmentOf(path: readonly string[]): 'kept' | 'dropped' | 'refused' {
    let parent = this.root;
    for (const key of path) {
      const treatment = parent.shape && parent.keysSpelt(key).length === 0 ? unknownKeysOf(parent.shape) : 'kept';
      if (treatment !== 'kept') return treatment;
      parent = parent.at(key);
    }
    return 'kept';
  }

  /** The array that a key lies in. An index may have become part of an unknown key, as in `stores0Token`. */
  arrayAround(path: readonly string[]): string[] | undefined {
    let parent = this.root;
    for (const [depth, key] of path.entries()) {
      if (depth > 0 && parent.isArray) return path.slice(0, depth);
      const indexes = parent.keysSpelt(key).length > 0 ? [] : [...key.matchAll(/[.[]?(?<!\d)\d+(?![a-z\d])/g)];
      const named = indexes.flatMap(({ index }) => parent.keysSpelt(key.slice(0, index)));
      const array = named.find((name) => parent.at(name).types.includes('array'));
      if (array) return [...path.slice(0, depth), array];
      parent = parent.at(key);
    }
    return undefined;
  }

  /** The values that a string can stand for at a key. */
  read(text: string, path: KeyPath, refuse: Refuse): Choice {
    return new Choice(text, this.current(path), this.root.atPath(path), refuse, Boolean(this.#schema));
  }

  /** Has the validator decide what the types leave open, with the choices laid over `base`. */
  settle(choices: Choice[], base: unknown, hasNewKeys = false): Eventually<void> {
    const isOpen = hasNewKeys || choices.some((choice) => choice.isOpen);
    return this.#schema && isOpen ? consult(this.#schema, base, choices) : undefined;
  }
}
