import { lazily } from '@proloader/common/calls';
import { cannotHold } from '../../base/refusal.ts';
import type { Entry, Node } from '../../base/tree.ts';
import type { KeyPath } from '../../base/types.ts';
import { describeValue, isDate } from '../../base/values.ts';
import { assignmentOf, learnStyle, type Style, type Syntax } from '../../brackets/print.ts';
import {
  commonest,
  createPoll,
  doubleQuoted,
  hasInvisible,
  printNumber,
  type Quote,
  quoteAt,
  sampleOf,
} from '../../text/style.ts';
import { namesOf, type Source } from './outline.ts';

function printString(value: string, quote: Quote): string {
  if (/\p{Cs}/u.test(value)) throw cannotHold('TOML', 'a string with half of a surrogate pair');
  return quote === "'" && !value.includes("'") && !hasInvisible(value) ? `'${value}'` : doubleQuoted(value);
}

function printOther(value: unknown): string {
  if (typeof value === 'boolean') return String(value);
  if (isDate(value) && !/^[-+]/.test(value.toISOString())) return value.toISOString();
  if (typeof value === 'bigint') {
    if (BigInt.asIntN(64, value) !== value) throw cannotHold('TOML', 'an integer of over 64 bits');
    if (!Number.isSafeInteger(Number(value))) return String(value);
    throw cannotHold('TOML', 'a bigint this small, which would be read as a number');
  }
  if (typeof value !== 'number') throw cannotHold('TOML', isDate(value) ? 'such a year' : describeValue(value));
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  // As integers, -0 would lose its sign and a large number would be read as a bigint.
  const source = printNumber(value);
  return /^-?\d+$/.test(source) && (source === '-0' || !Number.isSafeInteger(value)) ? `${source}.0` : source;
}

export const spellKeys = (path: KeyPath, style: Style): string => namesOf(path).map(style.printKey).join('.');

const SAMPLE = 200;

/** `focus` is the array or inline table being edited. */
export function learnTomlStyle({ text, sections }: Source, focus?: Node): Style {
  const pairs: Entry[] = [];
  for (const section of sections) if (pairs.length < SAMPLE) pairs.push(...section.pairs.slice(0, SAMPLE));
  const collections = sampleOf(pairs.map((pair) => pair.value));
  const entries = lazily(() => pairs.concat(...collections.map((node) => node.entries)).sort((a, b) => a.end - b.end));
  const quoteOf = ({ value }: Entry): Quote | undefined => quoteAt(text, value.start);
  const quote = lazily(() => createPoll(focus, [])(quoteOf) ?? commonest(entries().map(quoteOf)) ?? '"');
  const syntax: Syntax = {
    comment: '#',
    assignment: '=',
    // Line breaks in braces came only with TOML 1.1.
    unbroken: ['object'],
    defaults: { lastComma: true, oneLineArrays: true },
    printKey: (key) => (/^[\w-]+$/.test(key) ? key : printString(key, quote())),
    printScalar: (value, old) => (typeof value === 'string' ? printString(value, old ?? quote()) : printOther(value)),
  };
  const style = learnStyle(text, collections, focus, syntax);
  // Pairs in braces may be spaced otherwise than pairs on their own lines.
  if (focus && collections.some((node) => node.kind === 'object')) return style;
  return {
    ...style,
    afterKey: lazily(() => commonest(entries().map((entry) => assignmentOf(text, entry, syntax))) ?? ' = '),
  };
}
