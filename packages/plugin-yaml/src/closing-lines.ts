// People close a `[` or `{` level with its key. Most parsers allow that and js-yaml does not, so such lines get a space.
import { firstIndex } from '@proloader/common/scanning';
import { EVENT_ID, type Event, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';

type Parse = (text: string) => Event[];

const CLOSING_LINE = /^(?= *[\]}])/gm;
const OFFSETS = ['start', 'valueStart', 'valueEnd', 'anchorStart', 'anchorEnd', 'tagStart', 'tagEnd'] as const;

/** Parses the text with a space at each of `starts`. The offsets of the events are those of the text without them. */
function parseIndented(text: string, starts: number[], parse: Parse): Event[] {
  const events = parse([0, ...starts].map((start, index) => text.slice(start, starts[index])).join(' '));
  const spaces = starts.map((start, index) => start + index);
  for (const event of events as Partial<Record<(typeof OFFSETS)[number], number>>[]) {
    for (const name of OFFSETS) {
      const offset = event[name];
      if (offset !== undefined) event[name] = offset - firstIndex(spaces, (space) => space >= offset);
    }
  }
  return events;
}

const isBlockScalar = (event: Event): event is ScalarEvent =>
  event.type === EVENT_ID.SCALAR &&
  (event.style === SCALAR_STYLE.LITERAL_BLOCK || event.style === SCALAR_STYLE.FOLDED_BLOCK);

export function parseWithClosingLines(text: string, parse: Parse): Event[] {
  const starts = Array.from(text.matchAll(CLOSING_LINE), ({ index }) => index);
  // In a block scalar the space would be content, and only a parse can tell where those are.
  const scalars = parseIndented(text, starts, parse).filter(isBlockScalar);
  const isOutside = (start: number): boolean =>
    start < (scalars[firstIndex(scalars, ({ valueEnd }) => valueEnd > start)]?.valueStart ?? Infinity);
  return parseIndented(text, starts.filter(isOutside), parse);
}
