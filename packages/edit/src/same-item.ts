// When `unique` takes an item of an array for the one to add.
import { isPlainObject } from '@proloader/common/values';
import { Code, isSame, valueAt } from './values.ts';

const isName = (value: unknown): boolean => typeof value === 'string' || value instanceof Code;

/** The name in `['name', options]` or `{ name }`. */
const nameIn = (item: unknown): unknown => valueAt(item, [Array.isArray(item) ? 0 : 'name']);

const hasOptions = (item: unknown): boolean => Array.isArray(item) && item.length === 2 && isPlainObject(item[1]);

/** Two objects with one `name` can be two records, so they are the same item only if they are equal. */
export function isSameItem(left: unknown, right: unknown): boolean {
  if (isSame(left, right)) return true;
  if (isName(left)) return isSame(left, nameIn(right));
  if (isName(right)) return isSame(nameIn(left), right);
  return hasOptions(left) && hasOptions(right) && isName(nameIn(left)) && isSame(nameIn(left), nameIn(right));
}
