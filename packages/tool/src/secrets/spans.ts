// Finds the secrets in a file's text.
import type { Span } from '../output/excerpt.ts';
import { endOfInlineValue, endOfTable, endOfValue, skip } from './extent.ts';

/** A value of this length is unlikely to stand anywhere by chance. */
export const DISTINCTIVE_LENGTH = 6;

const anyOf = (strings: Iterable<string>): string =>
  [...strings]
    .sort((first, second) => second.length - first.length)
    .map((string) => string.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|');

/** The values that follow each match of `lead`. A group called "table" marks the header of a TOML table. */
function valuesAfter(lead: RegExp, text: string): Span[] {
  const spans: Span[] = [];
  for (let match = lead.exec(text); match; match = lead.exec(text)) {
    const from = lead.lastIndex;
    const isInline = !match.groups?.slip && /[{,] ?["']?$/.test(text.slice(Math.max(0, match.index - 3), match.index));
    const end = (match.groups?.table ? endOfTable : isInline ? endOfInlineValue : endOfValue)(text, from);
    const start = skip(/\s*/y, text, from);
    if (start < end) spans.push({ start, end });
    lead.lastIndex = end;
  }
  return spans;
}

function valuesOfKeys(names: string[], text: string): Span[] {
  const name = `(?<![\\w$-])(?:${anyOf(names)})(?![\\w$-])`;
  const leads = [
    `(?<table>^[ \\t]*\\[[\\w .'"[-]*${name}[\\w .'"-]*\\]+)(?![ \\t]*[:,])`,
    `${name}["']?(?:\\.[\\w"'-]+)*\\]?\\s*[:=]`,
    // A key whose separator was forgotten or mistyped.
    `(?<slip>(?:^[ \\t]*["']?|["'])${name})(?!["']?\\s*[:=])(?:["'](?=\\W{0,6}["']|[ \\t]*\\w)|(?=[^\\w"']{1,6}["']|[ \\t]+\\w))`,
  ];
  return valuesAfter(new RegExp(leads.join('|'), 'gim'), text);
}

/** The values of the constants and YAML anchors that `spans` refer to, however indirectly. */
function definitionsFor(spans: Span[], text: string): Span[] {
  const undecided = new Set(text.match(/(?<=&|\b(?:const|let|var) +)[\w$-]+/g));
  const found: Span[] = [];
  for (let latest = spans; latest.length > 0 && undecided.size > 0; ) {
    const words = latest.flatMap(({ start, end }) => text.slice(start, end).match(/[\w$-]+/g) ?? []);
    const names = words.filter((word) => undecided.delete(word));
    const lead = new RegExp(`(?:&|\\b(?:const|let|var) +)(?:${anyOf(names)})(?![\\w$-])(?: *[:=])?`, 'g');
    latest = names.length > 0 ? valuesAfter(lead, text) : [];
    for (const span of latest) found.push(span);
  }
  return found;
}

function joinOverlapping(spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans.sort((first, second) => first.start - second.start)) {
    const last = joined.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else joined.push({ ...span });
  }
  return joined;
}

/** Each place where `text` holds one of `values`. A short value counts only as a whole word. */
export function findCopies(text: string, values: Iterable<string>): Span[] {
  const copies: Span[] = [];
  for (const value of values) {
    for (let start = text.indexOf(value); start >= 0; start = text.indexOf(value, start + value.length)) {
      const end = start + value.length;
      const isInWord = /\w/.test(text.charAt(start - 1) + text.charAt(end));
      if (value.length >= DISTINCTIVE_LENGTH || !isInWord) copies.push({ start, end });
    }
  }
  return joinOverlapping(copies);
}

/** The value of each key that has one of `names`, at any depth, and each copy of `knownValues`. In order. */
export function findSecretSpans(text: string, names: string[], knownValues: string[]): Span[] {
  const values = names.length > 0 ? valuesOfKeys(names, text) : [];
  const definitions = values.length > 0 ? definitionsFor(values, text) : [];
  return joinOverlapping([...values, ...definitions, ...findCopies(text, knownValues)]);
}
