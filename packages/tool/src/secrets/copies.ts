// Finds known secrets in a text.
import { joinSpans, type Span } from '../output/excerpt.ts';

/** So many characters of a secret are unlikely to stand anywhere by chance. */
export const DISTINCTIVE_LENGTH = 6;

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
  return copies;
}

function* windowsOf(text: string): Generator<[string, Span]> {
  for (let start = 0, end = DISTINCTIVE_LENGTH; end <= text.length; start++, end++) {
    yield [text.slice(start, end), { start, end }];
  }
}

/** Each part of one of `values` in a message, whose author may have cut, trimmed or escaped what it quotes. */
export function findParts(message: string, values: string[]): Span[] {
  const known = new Set<string>();
  for (const value of values) for (const [window] of windowsOf(value)) known.add(window);
  const shared: Span[] = [];
  for (const [window, span] of windowsOf(message)) if (known.has(window)) shared.push(span);

  // "password" in a message says nothing of "dev-password-7", but hiding it would.
  const words = new Set(values.flatMap((value) => value.match(/\b[a-z]+\b/g) ?? []));
  const parts = joinSpans(shared).filter(
    ({ start, end }) => !words.has(message.slice(start, end).replace(/^\W|\W$/g, '')),
  );

  for (const { index, 0: stub } of message.matchAll(/\b\w{1,5}(?=…|"?\.\.\.)/g)) {
    if (values.some((value) => value.startsWith(stub))) parts.push({ start: index, end: index + stub.length });
  }
  return parts;
}
