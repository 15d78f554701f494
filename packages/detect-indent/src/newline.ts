import { assertText, LINE_FEED } from './lines.ts';

export type Newline = '\n' | '\r\n' | '\r';

/** The most frequent line ending, or `undefined` for a text without one. A tie goes to LF, then to CRLF. */
export function detectNewline(text: string): Newline | undefined {
  assertText(text);
  let feeds = 0;
  let pairs = 0;
  let returns = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) feeds++;
  for (let at = text.indexOf('\r'); at !== -1; at = text.indexOf('\r', at + 1)) {
    if (text.charCodeAt(at + 1) === LINE_FEED) pairs++;
    else returns++;
  }
  const most = Math.max(feeds - pairs, pairs, returns);
  if (most === 0) return undefined;
  if (most === feeds - pairs) return '\n';
  return most === pairs ? '\r\n' : '\r';
}
