import type { Event } from 'js-yaml';

/**
 * A view that lets go of each event when it is read, so that the heap need not hold all events and all data at once.
 * It relies on js-yaml reading each event once, which the tests of big files would show if it changed.
 */
export function readOnce(events: (Event | undefined)[]): Event[] {
  return new Proxy(events as Event[], {
    get(_, key) {
      const value = events[key as never];
      if (typeof value === 'object') events[key as never] = undefined;
      return value;
    },
  });
}
