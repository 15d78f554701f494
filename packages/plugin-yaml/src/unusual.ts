// The lazy entry for all that well-formed YAML never needs. Its own part is valid YAML that is probably not meant.
import { isLongInteger, LONG_INTEGER } from '@proloader/common/json';
import { type Mistake, refuseAt } from '@proloader/common/mistakes';
import { EVENT_ID, type Event, type ScalarEvent } from 'js-yaml';
import { TEMPLATE } from './mistakes.ts';

export { parseWithClosingLines } from './closing-lines.ts';
export { explainFailure } from './mistakes.ts';

const SPACE = '[\\u00a0\\u2000-\\u200b\\u202f\\u2060]';
/** Where a plain space would have been syntax: at either end, after a key's colon or a dash, or before a comment. */
const MISPLACED_SPACE = new RegExp(`(?:^|[\\r\\n][ \\t]*)(?:[\\w.$@/-]*:|-)?${SPACE}|${SPACE}(?:$|#)`);
const MISPLACED_SPACE_IN_KEY = /^\u3000|[\u200b\u2060]/;
const COLOR_AS_COMMENT = /[ \t]*: +(?=#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})[ \t]*$)/imy;

/** Why an unquoted scalar is in doubt, and at which of its characters. */
function findDoubt(scalar: string, isKey: boolean): [offset: number, mistake: Mistake] | undefined {
  const part = isKey ? 'key' : 'value';
  if (/^[“”„‘]/.test(scalar) && (/[”“’]$/.test(scalar) || !/[”“’]/.test(scalar.slice(1)))) {
    const fix = 'Replace them with straight quotes, or put straight quotes around them.';
    return [0, [`curly quotes would become part of this ${part}.`, fix]];
  }
  if (scalar.includes('\uFEFF')) {
    const fix = 'Remove it. Joining two files can leave one.';
    return [scalar.indexOf('\uFEFF'), [`an invisible byte-order mark would become part of this ${part}.`, fix]];
  }
  const space = MISPLACED_SPACE.exec(scalar) ?? (isKey ? MISPLACED_SPACE_IN_KEY.exec(scalar) : null);
  if (!space) return undefined;
  const fix = `Replace it with a plain space, or quote the ${part}.`;
  const offset = space.index + space[0].replace(/#$/, '').length - 1;
  return [offset, [`a non-breaking or invisible space would become part of this ${part}.`, fix]];
}

/** Returns a check for an unquoted scalar. */
export function createScalarCheck(
  source: string,
): (event: ScalarEvent, isKey: boolean, next: Event | undefined) => void {
  return ({ valueStart, valueEnd }, isKey, next) => {
    const lacksValue = isKey && next?.type === EVENT_ID.SCALAR && next.valueStart < 0;
    COLOR_AS_COMMENT.lastIndex = valueEnd;
    if (lacksValue && COLOR_AS_COMMENT.test(source)) {
      const mistake: Mistake = [
        '"#" starts a comment, so this key has no value.',
        'Put the value in quotes, or a space after "#".',
      ];
      refuseAt(source, COLOR_AS_COMMENT.lastIndex, mistake);
    }
    const doubt = findDoubt(source.slice(valueStart, valueEnd), isKey);
    if (doubt) refuseAt(source, valueStart + doubt[0], doubt[1]);
  };
}

export function refuseMisreadNumber({ valueStart, valueEnd, tagStart, tagEnd }: ScalarEvent, source: string): void {
  // Any other tag says what is meant.
  if (tagStart >= 0 && source.slice(tagStart, tagEnd) !== '!!int') return;
  const scalar = source.slice(valueStart, valueEnd);
  if (/^[-+]?0\d+(?:\.\d*)?(?:e[-+]?\d+)?$/i.test(scalar)) {
    const fix = 'Put it in quotes for a string, start it with 0o for an octal number, or remove the zero.';
    refuseAt(source, valueStart, ['this number would lose its leading zero, and be read as a decimal.', fix]);
  }
  if (isLongInteger(scalar)) refuseAt(source, valueStart, LONG_INTEGER);
}

export function refuseCollectionKey(start: number, source: string): void {
  const isTemplate = source.startsWith('{{', start - 1);
  if (isTemplate) refuseAt(source, start - 1, TEMPLATE);
  refuseAt(source, start, ['an array or object cannot be a key.', 'Put it in quotes if it is a string.']);
}

export function refuseLaterDocument(events: Event[], source: string): void {
  let [hasContent, isLater] = [false, false];
  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) isLater = hasContent;
    const start = 'valueStart' in event ? event.valueStart : 'start' in event ? event.start : -1;
    if (start < 0) continue;
    hasContent = true;
    if (!isLater) continue;
    const separator = Math.max(source.lastIndexOf('\n---', start), source.lastIndexOf('\r---', start)) + 1 || start;
    const mistake: Mistake = [
      'it holds more than one YAML document.',
      'Remove this separator, or move the rest to a preset.',
    ];
    refuseAt(source, separator, mistake);
  }
}
