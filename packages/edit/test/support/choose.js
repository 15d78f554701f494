// Picks edits that fit some data, and works out what they mean without the editor.
import fc from 'fast-check';
import { pick, placesIn } from './data.js';
import { isCollection, membersOf } from './documents.js';

export const actions = fc.constantFrom('unset', 'replace', 'add', 'insert', 'revise');

/** What an edit means, worked out on a copy of the data. */
export function intend(root, { op, path, value, index }) {
  const copy = structuredClone(root);
  const parent = path.slice(0, -1).reduce((node, key) => node[key], copy);
  const key = path.at(-1);
  if (op === 'append') parent[key].splice(index ?? Infinity, 0, structuredClone(value));
  else if (op === 'set')
    Object.defineProperty(parent, key, { value, enumerable: true, configurable: true, writable: true });
  else if (Array.isArray(parent)) parent.splice(key, 1);
  else delete parent[key];
  return copy;
}

export function chooseEdit(root, number, action, key, value) {
  const place = pick(placesIn(root).slice(1), number);
  if (action === 'unset') return { op: 'unset', path: place.path };
  if (action === 'replace' || !isCollection(place.value)) return { op: 'set', path: place.path, value };
  if (action === 'revise') {
    const members = [...membersOf(place.value).filter((_, index) => index !== number % 3), [key, value]];
    const revised = Array.isArray(place.value) ? members.map(([, item]) => item) : Object.fromEntries(members);
    return { op: 'set', path: place.path, value: revised };
  }
  if (Array.isArray(place.value)) {
    const index = action === 'insert' ? (number >> 8) % (place.value.length + 1) : undefined;
    return { op: 'append', path: place.path, value, index };
  }
  return { op: 'set', path: [...place.path, key], value };
}
