import { EVENT_ID, SCALAR_STYLE } from 'js-yaml';
import { parse } from './read.ts';

const CLOSING_LINE = /^(?= *[\]}])/gm;

/** People close a `[` or `{` level with its key. Most parsers allow that and js-yaml does not, so such lines get a space. */
export function indentClosingLines(text: string): string {
  // In a block scalar the space would be content, and only a parse can tell where those are.
  const padded = text.replace(CLOSING_LINE, ' ');
  let source = '';
  let copied = 0;
  for (const event of parse(padded)) {
    if (event.type !== EVENT_ID.SCALAR) continue;
    if (event.style !== SCALAR_STYLE.LITERAL_BLOCK && event.style !== SCALAR_STYLE.FOLDED_BLOCK) continue;
    source +=
      padded.slice(copied, event.valueStart) +
      padded.slice(event.valueStart, event.valueEnd).replace(/^ (?= *[\]}])/gm, '');
    copied = event.valueEnd;
  }
  return source + padded.slice(copied);
}
