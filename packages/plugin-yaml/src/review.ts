import { matchAt } from '@proloader/common/scanning';
import type { Event, ScalarEvent } from 'js-yaml';

export const jsYaml = (): typeof import('js-yaml') => require('js-yaml');
export const unusual = (): typeof import('./unusual.ts') => require('./unusual.ts');

// What YAML would read as a number, null or a boolean.
const NO_STRING =
  /^(?:[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|0x[\da-f]+|0o[0-7]+|[-+]?\.inf|\.nan|~|null|true|false)$/i;
const MAY_MISLEAD = /[\u00a0\u2000-\u200b\u2018\u201c-\u201e\u202f\u2060\u3000\ufeff]|: +#[\da-fA-F]{3}/;

const MAY_BE_MISREAD = /[-+]?(?:0\d|\d{16}|0[xo]\w{14})/y;

interface Review {
  /** Keys such as `3.10`, which would lose their spelling, and which js-yaml would not let override a merged key. */
  keysToQuote: ScalarEvent[];
  /** The values of keys that have nothing after them. */
  blanks: ScalarEvent[];
}

/** Throws for valid YAML that would be misread in silence. */
export function reviewEvents(events: Event[], source: string): Review {
  const { DOCUMENT, MAPPING, SEQUENCE, SCALAR, POP } = jsYaml().EVENT_ID;
  const { PLAIN } = jsYaml().SCALAR_STYLE;
  const checkScalar = MAY_MISLEAD.test(source) ? unusual().createScalarCheck(source) : undefined;
  // For each open collection: whether its next node is a key, or undefined if it is no mapping.
  const outer: (boolean | undefined)[] = [];
  let isKey: boolean | undefined;
  // The keys of a set have nothing after them either.
  let isInSet = false;
  let documents = 0;
  const keysToQuote: ScalarEvent[] = [];
  const blanks: ScalarEvent[] = [];

  for (let index = 0; index < events.length; index++) {
    const event = events[index] as Event;
    if (event.type === MAPPING || event.type === SEQUENCE || event.type === DOCUMENT) {
      if (event.type === DOCUMENT) documents++;
      else if (isKey) unusual().refuseCollectionKey(event.start, source);
      isInSet =
        event.type === MAPPING && event.tagStart >= 0 && /set>?$/.test(source.slice(event.tagStart, event.tagEnd));
      outer.push(isKey);
      isKey = event.type === MAPPING || undefined;
      continue;
    }
    if (event.type === POP) {
      isKey = outer.pop();
      isInSet = false;
    }
    if (event.type === SCALAR && event.style === PLAIN) {
      checkScalar?.(event, isKey === true, events[index + 1]);
      if (isKey && event.tagStart < 0 && needsQuotes(source, event)) keysToQuote.push(event);
      if (isKey === false && event.valueStart < 0 && event.tagStart < 0 && !isInSet) blanks.push(event);
      if (!isKey && event.valueStart >= 0 && matchAt(MAY_BE_MISREAD, source, event.valueStart))
        unusual().refuseMisreadNumber(event, source);
    }
    if (isKey !== undefined) isKey = !isKey;
  }
  if (documents > 1) unusual().refuseLaterDocument(events, source);
  return { keysToQuote, blanks };
}

/** Changes the events in place and back, because copies would take more memory than the data. */
export function withQuotes<Result>(keys: ScalarEvent[], action: () => Result): Result {
  const { PLAIN, SINGLE_QUOTED } = jsYaml().SCALAR_STYLE;
  for (const key of keys) key.style = SINGLE_QUOTED;
  try {
    return action();
  } finally {
    for (const key of keys) key.style = PLAIN;
  }
}

function needsQuotes(source: string, { valueStart, valueEnd, anchorStart }: ScalarEvent): boolean {
  const key = source.slice(valueStart, valueEnd);
  if (!NO_STRING.test(key)) return false;
  // An alias of the key gives a value, which keeps its type where that costs no spelling.
  return anchorStart < 0 || !(/^[a-z]/.test(key) || String(Number(key)) === key);
}
