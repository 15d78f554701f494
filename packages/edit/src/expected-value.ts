import type { PlainObject } from '@proloader/common/values';
import type { Step } from './types.ts';
import { kindOf, valueAt } from './values.ts';

/** The data that the steps so far should have given. The data that it starts from is not changed. */
export class ExpectedValue {
  value: unknown;
  /** A collection is copied once, when a step first goes through it, and changed in place from then on. */
  readonly #copies = new WeakSet<object>();

  constructor(value: unknown) {
    this.value = value;
  }

  apply(step: Step): void {
    this.value = this.#applyBelow(this.value, step, 0);
  }

  #applyBelow(original: unknown, step: Step, depth: number): unknown {
    const key = step.path[depth];
    if (key === undefined) return step.op === 'remove' ? undefined : step.value;
    const parent = this.#own(original as object);
    const value = this.#applyBelow(valueAt(parent, [key]), step, depth + 1);
    const isInserted = step.op === 'insert' && depth === step.path.length - 1;
    if (Array.isArray(parent))
      parent.splice(key as number, isInserted ? 0 : 1, ...(value === undefined ? [] : [value]));
    else if (value === undefined) delete (parent as PlainObject)[key];
    else Object.defineProperty(parent, key, { value, enumerable: true, configurable: true, writable: true });
    return parent;
  }

  #own(collection: object): object {
    if (this.#copies.has(collection)) return collection;
    const copy = kindOf(collection) === 'array' ? [...(collection as unknown[])] : { ...collection };
    this.#copies.add(copy);
    return copy;
  }
}
