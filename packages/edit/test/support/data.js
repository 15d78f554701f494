// Generates the data that the property tests write into documents.
import { caseCount } from '@proloader/devkit';
import fc from 'fast-check';
import { isCollection, membersOf } from './documents.js';

// SEED and RUNS allow a wider search than the quick one.
export const settings = {
  seed: Number(process.env.SEED ?? 20),
  numRuns: Number(process.env.RUNS ?? caseCount(40)),
  includeErrorInReport: true,
};

const AWKWARD = [
  ...' \n\r\t\0\x7f\x85\xa0\u2009\u200b\u2060\u3000\u2028\ufeff"\'`\\#:,.-?[]{}&*!|>%@=/“”‘é😀;',
  '${a}',
  '*/',
  '//',
  '/*',
  ' // ',
  ': ',
  ' #',
  '$&',
  'a',
  'b',
];
const WORDS = [
  '__proto__',
  'constructor',
  '<<',
  '---',
  'null',
  'no',
  '~',
  '1',
  '0x10',
  '3.1',
  '3.10',
  '007',
  '7',
  '1.0',
  '+1',
  '#fff',
  '{{a}}',
  'MODE=dev',
  '[core]',
  'module.exports = {',
  'export default a',
  'import "a"',
  'f({',
  '//a.example/:b=c',
  '1 // a',
  "it's",
  'a: 1 // b',
  'C:\\dir',
  '2027-04-31',
  '<<<<<<< a\n=======\n>>>>>>> b\n',
  'a\n// b\nc=d\n',
  '1e3',
  '2024-03-01',
  'a\nb',
  'a\n b\n',
];
export const strings = fc.oneof(
  { weight: 3, arbitrary: fc.stringMatching(/^[a-e]{1,3}$/) },
  fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 4 }),
  fc.constantFrom(...WORDS),
);

export function dataFor(format) {
  const scalars = fc.oneof(
    strings,
    fc.integer(),
    fc.constantFrom(true, false, 0.5, 1e21, format === 'toml' ? 0 : null),
  );
  const table = (values, minLength) =>
    fc.array(fc.tuple(strings, values), { minLength, maxLength: 4 }).map(Object.fromEntries);
  const nest = (inner) =>
    fc.oneof(
      scalars,
      table(inner, 0),
      fc.array(inner, { maxLength: 3 }),
      fc.array(table(scalars, 0), { maxLength: 2 }),
    );
  return { values: nest(nest(scalars)), roots: table(nest(nest(nest(scalars))), 1) };
}

export const placesIn = (value, path = []) => [
  { path, value },
  ...(isCollection(value) ? membersOf(value).flatMap(([key, member]) => placesIn(member, [...path, key])) : []),
];
export const pick = (list, number) => list[number % list.length];
export const numbers = fc.noBias(fc.nat());
