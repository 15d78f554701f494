import { lazily } from '@proloader/common/remembered';
import { learnStyle, type Style } from '../../brackets/style.ts';
import { cannotHold } from '../../refusal.ts';
import { createPoll, type Quote, quoteAt, sampleOf } from '../../text/detect-style.ts';
import { doubleQuoted, printNumber } from '../../text/escape.ts';
import type { Node } from '../../tree.ts';
import type { Format } from '../../types.ts';
import { describeValue } from '../../values.ts';
import { languageOf } from './parse.ts';
import type { ScriptNode } from './tree.ts';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function quoted(value: string, quote: Quote): string {
  const source = doubleQuoted(value);
  if (quote === '"') return source;
  const swaps: Record<string, string> = { '\\"': '"', "'": "\\'" };
  return `'${source.slice(1, -1).replace(/\\.|'/g, (match) => swaps[match] ?? match)}'`;
}

/** The config in a text of JSON or of code. */
export interface Literal {
  text: string;
  format: Format;
  root: ScriptNode;
  /** The quote of the code around it. */
  codeQuote?: Quote | undefined;
}

/** How to write inside `focus`. */
export function styleIn({ text, format, root, codeQuote }: Literal, focus: Node): Style {
  const sample = sampleOf<Node>([root]);
  const poll = createPoll(focus, sample);
  const [isCode, isStrict] = [format === 'js' || format === 'ts', format === 'json'];
  const keyQuote = lazily(() => poll(({ key, start }) => (key ? quoteAt(text, start) : undefined)));
  const quote = lazily(
    () => poll(({ value }) => quoteAt(text, value.start)) ?? codeQuote ?? keyQuote() ?? (isStrict ? '"' : "'"),
  );
  // A key that needs its quotes says nothing about the author's taste.
  const quotesKeys = lazily(
    () =>
      poll(({ key = '', start }) => (IDENTIFIER.test(key) ? !!quoteAt(text, start) : undefined)) ??
      (isStrict || (!isCode && keyQuote() === '"')),
  );

  return learnStyle(text, sample, focus, {
    comment: '/',
    assignment: ':',
    defaults: { lastComma: isCode, oneLineArrays: !isStrict },
    printKey(key) {
      if (isCode && key === '__proto__') return `[${quoted(key, quote())}]`;
      return quotesKeys() || !IDENTIFIER.test(key) ? quoted(key, keyQuote() ?? quote()) : key;
    },
    printScalar(value, oldQuote) {
      if (typeof value === 'string') return quoted(value, oldQuote ?? quote());
      if (typeof value === 'boolean' || value === null) return String(value);
      if (typeof value === 'number' && (!isStrict || Number.isFinite(value))) return printNumber(value);
      if (typeof value === 'bigint' && isCode) return `${value}n`;
      throw cannotHold(isCode ? `a ${languageOf(format)} literal` : format.toUpperCase(), describeValue(value));
    },
  });
}
