// Picks edits that fit some data, and works out what they mean without the editor.
import fc from 'fast-check';
import { pick, placesIn } from './data.js';
import { isCollection, membersOf } from './documents.js';

export const actions = fc.constantFrom('unset', 'replace', 'add', 'insert', 'revise', 'move');

/** What an edit means, worked out on a copy of the data. */
export function intend(root, { op, path, value, index, from, to }) {
  if (op === 'move') {
    const moved = from.reduce((node, key) => node[key], root);
    const rest = intend(root, { op: 'unset', path: from });
    const depth = to.findIndex(
      (key, index) =>
        !Object.hasOwn(
          to.slice(0, index).reduce((node, one) => node[one], rest),
          key,
        ),
    );
    const nested = to.slice(depth + 1).reduceRight((inner, key) => ({ [key]: inner }), moved);
    return intend(rest, { op: 'set', path: to.slice(0, depth + 1), value: nested });
  }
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

/** Into any object, the key's own among them, or into a new one below that. */
function chooseMove(root, number, key) {
  const isTable = (value) => isCollection(value) && !Array.isArray(value);
  const { path: from } = pick(
    placesIn(root).filter(({ path }) => typeof path.at(-1) === 'string'),
    number,
  );
  const isOutside = ({ path }) => from.some((one, index) => one !== path[index]);
  const parents = placesIn(root).filter((place) =>
    isOutside(place) ? isTable(place.value) : place.path.length === from.length,
  );
  const { path, value } = pick(parents, number >> 8);
  const name = Object.hasOwn(Object(value), key) ? 'moved' : key;
  return { op: 'move', from, to: [...path, name, ...((number >> 16) % 3 === 0 ? ['inner'] : [])] };
}

export function chooseEdit(root, number, action, key, value) {
  if (action === 'move') return chooseMove(root, number, key);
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
