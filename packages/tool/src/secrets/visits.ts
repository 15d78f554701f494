import type { KeyPath } from '@proloader/core';
import type { SecretKeys } from './keys.ts';

/**
 * What a walk has made of the objects so far. One that many paths lead to, as in a plugin's graph or a recursive
 * schema, is walked again only where other members of it are secrets.
 */
export class Visits<Result> {
  readonly #keys: SecretKeys;
  readonly #known = new Map<object, { path: KeyPath; state?: string; result: Result }[]>();

  constructor(keys: SecretKeys) {
    this.#keys = keys;
  }

  /** Returns the result of an earlier visit that serves, or else notes this one. */
  earlier(object: object, path: KeyPath, result: Result): Result | undefined {
    const visits = this.#known.get(object) ?? [];
    const state = visits.length > 0 ? this.#keys.stateAt(path) : undefined;
    for (const visit of visits) visit.state ??= this.#keys.stateAt(visit.path);
    const same = visits.find((visit) => visit.state === state);
    if (!same) this.#known.set(object, [...visits, { path, result }]);
    return same?.result;
  }
}
