import { remembered } from '../calls.ts';
import type { KeyPath } from '../key-paths.ts';
import { type SchemaShape, typeOf, unknownKeysOf } from '../schema/shape.ts';
import { Speller } from '../speller.ts';
import { lettersOf } from '../spelling.ts';
import { isPlainObject, ownValue } from '../values.ts';

/** An old key under some place, and what is known at its new one. */
type Alias = { from: KeyPath; target: Known };

/** What the schema and the lower layers together know about one place in the config. Each answer is worked out once. */
export class Known {
  readonly shape: SchemaShape | undefined;
  readonly #lower: unknown;
  readonly #aliases: Alias[];
  readonly #children = new Map<string, Known>();
  #index: Map<string, string[]> | undefined;
  #speller: Speller | undefined;
  #item: { lower: unknown } | undefined;

  constructor(shape: SchemaShape | undefined, lower: unknown, aliases: Alias[] = []) {
    this.shape = shape;
    this.#lower = lower;
    this.#aliases = aliases;
  }

  get keys(): string[] {
    return [...this.#keysBySpelling().values()].flat();
  }

  get speller(): Speller {
    this.#speller ??= new Speller(this.keys);
    return this.#speller;
  }

  /** The keys that some letters spell. */
  keysSpelt(letters: string): string[] {
    return this.#keysBySpelling().get(lettersOf(letters)) ?? [];
  }

  /** True where the schema names all the types that it takes. */
  get isDeclared(): boolean {
    const declared = this.shape?.types ?? [];
    return declared.length > 0 && !declared.includes('any');
  }

  /** The schema's types, else that of the lower value. Empty where neither tells. What holds an old key is an object. */
  get types(): string[] {
    return this.#aliases.length > 0 ? [...this.#currentTypes(), 'object'] : this.#currentTypes();
  }

  get isArray(): boolean {
    return this.types.includes('array') && !this.types.includes('object');
  }

  /** The keys that make up an object, as opposed to those that a record happens to have. */
  get members(): string[] {
    if (this.shape?.types.some((type) => type !== 'any')) return this.shape.keys;
    return isPlainObject(this.#lower) ? Object.keys(this.#lower) : [];
  }

  /** True where users choose the keys. An object that only tolerates unknown keys is no record. */
  get isRecord(): boolean {
    const { shape, types } = this;
    if (types.length > 0 && !this.#currentTypes().includes('object')) return false;
    if (this.members.length === 0) return !shape || unknownKeysOf(shape) === 'kept';
    return Boolean(this.anyKey.shape?.types.some((type) => type !== 'any'));
  }

  /** What is known at a key that the schema does not name. */
  get anyKey(): Known {
    return this.at('');
  }

  #currentTypes(): string[] {
    const declared = (this.shape?.types ?? []).filter((type) => type !== 'any');
    if (this.isDeclared) return declared;
    const lower = this.#lower;
    const isTyped = Array.isArray(lower) || isPlainObject(lower) || /string|number|bigint|boolean/.test(typeof lower);
    if (isTyped) return [...declared, typeOf(lower)];
    return declared.length > 0 ? [...declared, 'string'] : [];
  }

  at(key: string): Known {
    return remembered(this.#children, key, () => this.#createChild(key));
  }

  atPath(path: KeyPath): Known {
    return path.reduce<Known>((known, key) => (typeof key === 'number' ? known.item(key) : known.at(key)), this);
  }

  /** The lower array tells the type of its items only where they all have the same. */
  item(index: number): Known {
    const items: unknown[] = Array.isArray(this.#lower) ? this.#lower : [];
    this.#item ??= { lower: items.every((item) => typeOf(item) === typeOf(items[0])) ? items[0] : undefined };
    return new Known(this.shape?.at(index), this.#item.lower);
  }

  #createChild(key: string): Known {
    const aliases = this.#aliases
      .filter(({ from }) => from[0] === key)
      .map(({ from, target }) => ({ from: from.slice(1), target }));
    const lower = isPlainObject(this.#lower) ? ownValue(this.#lower, key) : undefined;
    return aliases.find(({ from }) => from.length === 0)?.target ?? new Known(this.shape?.at(key), lower, aliases);
  }

  #keysBySpelling(): Map<string, string[]> {
    if (this.#index) return this.#index;
    const keys = new Set([
      ...(this.shape?.keys ?? []),
      ...(isPlainObject(this.#lower) ? Object.keys(this.#lower) : []),
      ...this.#aliases.map(({ from }) => String(from[0])),
    ]);
    keys.delete('__proto__');
    this.#index = new Map();
    for (const key of keys) this.#index.set(lettersOf(key), [...this.keysSpelt(key), key]);
    return this.#index;
  }
}
