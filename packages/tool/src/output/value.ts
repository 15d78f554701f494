import { inspect, types } from 'node:util';
import { escapeControls, escapeInline } from './controls.ts';
import { hasColor } from './terminal.ts';

const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null };

/** What logging a value could show. An error can lead to a socket, and so to most of the process. */
export const inspectInFull = (value: unknown): string => inspect(value, { ...IN_FULL, depth: 6, showHidden: true });

export function formatValue(value: unknown): string {
  const plain = inspect(value, IN_FULL);
  const safe = escapeControls(plain);
  // Among the color codes, those of a function's name or a pattern could not be told apart.
  return safe === plain && hasColor(process.stdout) ? inspect(value, { ...IN_FULL, colors: true }) : safe;
}

export function formatInOneLine(value: unknown, maxLength: number = Number.POSITIVE_INFINITY): string {
  const inspected = inspect(value, { depth: 4, breakLength: Number.POSITIVE_INFINITY, compact: true });
  const text = escapeInline(inspected.replace(/\n\s*/g, ' '));
  return text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text;
}

/** What JSON cannot hold becomes a string that describes it, where JSON.stringify would drop it or throw. */
function toData(value: unknown, ancestors: unknown[]): unknown {
  if (typeof value === 'function') return `[Function: ${value.name || 'anonymous'}]`;
  if (typeof value === 'bigint' || typeof value === 'symbol' || types.isRegExp(value)) return String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (ancestors.includes(value)) return '[Circular]';

  const inner = (item: unknown): unknown => toData(item, [...ancestors, value]);
  if (Array.isArray(value) || types.isSet(value) || types.isMap(value)) return [...value].map(inner);
  if ('toJSON' in value && typeof value.toJSON === 'function') return inner(value.toJSON());
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
}

export function formatJson(value: unknown, indent: number = 2): string {
  return escapeControls(JSON.stringify(toData(value, []), null, indent));
}
