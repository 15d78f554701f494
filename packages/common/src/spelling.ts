/** How many letters must be added, dropped, changed or swapped to turn one name into the other, ignoring case. */
export function typoCount(given: string, known: string): number {
  const [first, second] = [given.toLowerCase(), known.toLowerCase()];
  let older: number[] = [];
  let previous = Array.from({ length: second.length + 1 }, (_, column) => column);
  for (let row = 0; row < first.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < second.length; column++) {
      const isSwap = first[row] === second[column - 1] && first[row - 1] === second[column];
      const changed = Number(previous[column]) + (first[row] === second[column] ? 0 : 1);
      const others = [previous[column + 1], current[column], isSwap ? older[column - 1] : Infinity] as number[];
      current.push(Math.min(changed, 1 + Math.min(...others)));
    }
    [older, previous] = [previous, current];
  }
  return previous.at(-1) as number;
}

export const isOneTypoFrom = (given: string, known: string): boolean =>
  Math.abs(given.length - known.length) < 2 && typoCount(given, known) < 2;

/** The known name that `name` is most likely a typo of. Undefined where none is near. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const withoutSeparators = (text: string): string => text.replace(/[-_]/g, '');
  const given = withoutSeparators(name);
  let nearest: string | undefined;
  let tooMany = Math.max(1, Math.floor(given.length / 3)) + 1;
  for (const candidate of known) {
    const letters = withoutSeparators(candidate);
    if (Math.abs(letters.length - given.length) >= tooMany) continue;
    const count = typoCount(given, letters);
    if (count < tooMany && count < Math.max(given.length, letters.length)) [nearest, tooMany] = [candidate, count];
  }
  return nearest;
}

/** What a tool's variables start with, unless it sets `prefix`: `ACME_DONUT_` for `@acme/donut`. */
export const defaultPrefix = (namespace: string): string =>
  `${namespace.replace(/^\W+/, '').replace(/\W+/g, '_').toUpperCase()}_`;
