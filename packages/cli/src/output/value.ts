import { inspect, types } from 'node:util';
import { hasColour } from './terminal.ts';

export function formatValue(value: unknown): string {
  return inspect(value, {
    depth: null,
    maxArrayLength: null,
    maxStringLength: null,
    colors: hasColour(process.stdout),
  });
}

export function formatInOneLine(value: unknown, maxLength: number = Number.POSITIVE_INFINITY): string {
  const text = inspect(value, { depth: 4, breakLength: Number.POSITIVE_INFINITY, compact: true }).replace(
    /\n\s*/g,
    ' ',
  );
  return text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text;
}

/** What JSON cannot hold becomes text that describes it, where JSON.stringify would drop it or throw. */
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
  return JSON.stringify(toData(value, []), null, indent);
}
