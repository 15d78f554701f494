import { formatKeyPath, type KeyPath } from '../key-paths.ts';
import { MAX_DEPTH } from '../limits.ts';
import { isContainer } from '../values.ts';
import type { Known } from './known.ts';
import { describeTypes, joinedReadings, readingsOf } from './readings.ts';

/** Throws the error of a variable, a flag or a reference. */
export type Refuse = (reason: string, kind?: 'LIMIT') => never;

const isDeeperThan = (value: unknown, depth: number): boolean =>
  isContainer(value) && (depth <= 0 || Object.values(value).some((child) => isDeeperThan(child, depth - 1)));

/** A string that is to become the value at a key, or several that are to become an array. */
export class Choice {
  readonly text: string;
  readonly path: KeyPath;
  readonly known: Known;
  /** Set where the validator has said that it does not know the key. */
  isUnknownKey = false;
  readonly #refuse: Refuse;
  readonly #likeliest: unknown;
  /** The current reading, and those that have not been tried yet. */
  readonly #waiting: unknown[];

  constructor(text: string | string[], path: KeyPath, known: Known, refuse: Refuse, hasValidator: boolean) {
    const { fitting, others } = Array.isArray(text) ? joinedReadings(text, known) : readingsOf(text, known);
    this.text = String(text);
    this.path = path;
    this.known = known;
    this.#refuse = refuse;
    this.#likeliest = fitting[0];
    this.#waiting = [...fitting, ...(hasValidator ? others : [])];
  }

  get isOpen(): boolean {
    return this.#waiting.length > (this.#waiting[0] === this.#likeliest ? 1 : 0);
  }

  /** Where the schema accepts no reading, the likeliest stays, so that the error is the schema's own. */
  get value(): unknown {
    const value = this.#waiting.length > 0 ? this.#waiting[0] : this.#likeliest;
    if (value === undefined) {
      const limit = /\d{16}/.test(this.text) ? ' A JavaScript number holds integers up to 2^53.' : '';
      this.#refuse(`${formatKeyPath(this.path)} must be ${describeTypes(this.known)}.${limit}\nCorrect the value.`);
    }
    if (isDeeperThan(value, MAX_DEPTH - this.path.length))
      this.#refuse(`its data is nested over ${MAX_DEPTH} deep.\nFlatten it.`, 'LIMIT');
    return value;
  }

  /** Moves on to the next reading. False where all had been tried. */
  reject(): boolean {
    return this.#waiting.shift() !== undefined;
  }

  rejectAll(): void {
    this.#waiting.length = 0;
  }
}
