// The one way from a name to a key, and from a string to that key's value. It knows nothing of where a name comes from.
import { isDeepStrictEqual } from 'node:util';
import type { KeyPath } from '../key-paths.ts';
import { movesIntoItself, type Rename, underNewName } from '../renames.ts';
import { shapeOf } from '../schema/read.ts';
import { unknownKeysOf } from '../schema/shape.ts';
import type { Validator } from '../schema/vendor-issues.ts';
import { lettersOf } from '../spelling.ts';
import { Choice, consult, type Eventually, type Refuse } from './consult.ts';
import { Known } from './known.ts';
import { kebabCase, keyBelow, type Match, matchName, type Naming, nearestKey, VARIABLES } from './match.ts';

interface Tool {
  schema?: Validator | undefined;
  renamedKeys?: readonly Rename[] | undefined;
  sync?: boolean;
}

/** The keys and types that a schema and the lower layers know. Each level is indexed when a name first reaches it. */
export class KeyTable {
  readonly root: Known;
  readonly #schema: Validator | undefined;
  readonly #renamed: readonly Rename[];
  readonly #sync: boolean;

  constructor({ schema, renamedKeys = [], sync = false }: Tool, lower: unknown) {
    const shape = schema && shapeOf(schema);
    const current = new Known(shape, lower);
    // An old key is known wherever its new key is.
    const aliases = renamedKeys
      .filter((rename) => !movesIntoItself(rename))
      .map(({ from }) => ({ from, target: current.atPath(underNewName(from, renamedKeys)) }));
    this.root = new Known(shape, lower, aliases);
    this.#schema = schema;
    this.#renamed = renamedKeys;
    this.#sync = sync;
  }

  /** Where a key ends up, once old keys have been renamed. */
  current(path: KeyPath): KeyPath {
    return underNewName(path, this.#renamed);
  }

  /** What is known about a key, under either name. */
  at(path: KeyPath): Known {
    return this.root.atPath(this.current(path));
  }

  /** The keys that a name can mean, given as the parts that must nest. An old key gives way to a new one. */
  match(parts: string[], naming: Naming = VARIABLES): Match[] {
    const matches = matchName(parts, this.root, naming);
    const current = matches.filter(({ path }) => this.current(path) === path);
    return current.length > 0 ? current : matches.slice(0, 1);
  }

  /** The parts of the shortest variable's name that means a key and no other. Undefined where there is none. */
  spell(path: readonly string[]): string[] | undefined {
    const words = path.map((key) => kebabCase(key).replaceAll('-', '_').toUpperCase());
    return [[words.join('_')], words, path.map((key) => lettersOf(key).toUpperCase())].find((parts) => {
      const [match, ...others] = parts.every((part) => /^\w+$/.test(part))
        ? matchName(parts, this.root, VARIABLES)
        : [];
      return others.length === 0 && isDeepStrictEqual(match?.path, path);
    });
  }

  /** The name that was probably meant for an unknown key: a typo away, or else one level down. */
  suggest(path: readonly string[]): { parts: string[] | undefined; isTypo: boolean } {
    const near = nearestKey(path, this.root);
    const meant = near ?? keyBelow(path, this.root);
    return { parts: meant && this.spell(this.current(meant).map(String)), isTypo: near !== undefined };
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
  read(text: string | string[], path: KeyPath, refuse: Refuse): Choice {
    return new Choice(text, this.current(path), this.at(path), refuse, Boolean(this.#schema));
  }

  /** Has the validator decide what the types leave open, with the choices laid over `base`. */
  settle(choices: Choice[], base: unknown, hasNewKeys = false): Eventually<void> {
    const isOpen = hasNewKeys || choices.some((choice) => choice.isOpen);
    return this.#schema && isOpen ? consult(this.#schema, base, choices, this.#sync) : undefined;
  }
}
