import { type SchemaShape, typeOf } from './schema/shape.ts';

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeOf(value) === 'object' && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** What the schema and the lower layers together know about one place in the config. */
export class Known {
  readonly #shape: SchemaShape | undefined;
  readonly #lower: unknown;

  constructor(shape: SchemaShape | undefined, lower: unknown) {
    this.#shape = shape;
    this.#lower = lower;
  }

  get keys(): string[] {
    const keys = new Set([
      ...(this.#shape?.keys ?? []),
      ...(isPlainObject(this.#lower) ? Object.keys(this.#lower) : []),
    ]);
    keys.delete('__proto__');
    return [...keys];
  }

  get values(): unknown[] {
    return this.#shape?.values ?? [];
  }

  /** The schema's types, else that of the lower value. Empty where neither tells. */
  get types(): string[] {
    const declared = this.#shape?.types ?? [];
    if (declared.length > 0 && !declared.includes('any')) return declared;
    const lower = this.#lower;
    const isTyped = Array.isArray(lower) || isPlainObject(lower) || /string|number|bigint|boolean/.test(typeof lower);
    const others = declared.filter((type) => type !== 'any');
    if (isTyped) return [...others, typeOf(lower)];
    return others.length > 0 ? [...others, 'string'] : [];
  }

  at(key: string): Known {
    const lower = this.#lower;
    return new Known(this.#shape?.at(key), isPlainObject(lower) && Object.hasOwn(lower, key) ? lower[key] : undefined);
  }

  /** The lower array tells the type of its items only where they all have the same. */
  item(index: number): Known {
    const items: unknown[] = Array.isArray(this.#lower) ? this.#lower : [];
    const isUniform = items.every((item) => typeOf(item) === typeOf(items[0]));
    return new Known(this.#shape?.at(index), isUniform ? items[0] : undefined);
  }
}
