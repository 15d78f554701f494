import { lazily } from '@proloader/common/remembered';
import type { Syntax } from '../../brackets/style.ts';
import { cannotHold } from '../../refusal.ts';
import { type Poll, type Quote, quoteAt } from '../../text/detect-style.ts';
import { doubleQuoted, printNumber } from '../../text/escape.ts';
import type { Node } from '../../tree.ts';
import { describeValue } from '../../values.ts';
import type { Language } from './parse.ts';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function quoted(value: string, quote: Quote): string {
  const source = doubleQuoted(value);
  if (quote === '"') return source;
  const swaps: Record<string, string> = { '\\"': '"', "'": "\\'" };
  return `'${source.slice(1, -1).replace(/\\.|'/g, (match) => swaps[match] ?? match)}'`;
}

/** `codeQuote` is the quote of the code around the config. */
export function scriptSyntax(
  text: string,
  language: Language,
  poll: Poll<Node>,
  codeQuote?: () => Quote | undefined,
): Syntax {
  const isCode = language === 'JavaScript' || language === 'TypeScript';
  const keyQuote = lazily(() =>
    poll((node) => node.entries.map(({ key, start }) => (key ? quoteAt(text, start) : undefined))),
  );
  const quote = lazily(
    () =>
      poll((node) => node.entries.map(({ value }) => quoteAt(text, value.start))) ??
      codeQuote?.() ??
      keyQuote() ??
      (language === 'JSON' ? '"' : "'"),
  );
  // A key that needs its quotes says nothing about the author's taste.
  const quotesKeys = lazily(
    () =>
      poll((node) =>
        node.entries.map(({ key = '', start }) => (IDENTIFIER.test(key) ? !!quoteAt(text, start) : undefined)),
      ) ??
      (language === 'JSON' || (!isCode && keyQuote() === '"')),
  );

  return {
    comment: '/',
    assignment: ':',
    defaults: { lastComma: isCode, oneLineArrays: language !== 'JSON' },
    printKey(key) {
      if (isCode && key === '__proto__') return `[${quoted(key, quote())}]`;
      return quotesKeys() || !IDENTIFIER.test(key) ? quoted(key, keyQuote() ?? quote()) : key;
    },
    printScalar(value, oldQuote) {
      if (typeof value === 'string') return quoted(value, oldQuote ?? quote());
      if (typeof value === 'boolean' || value === null) return String(value);
      if (typeof value === 'number' && (language !== 'JSON' || Number.isFinite(value))) return printNumber(value);
      if (typeof value === 'bigint' && isCode) return `${value}n`;
      throw cannotHold(isCode ? `a ${language} literal` : language, describeValue(value));
    },
  };
}
