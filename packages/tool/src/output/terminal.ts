// Prints text and values. No text of a file, a key or a name may act on the terminal.
import { relative } from 'node:path';
import { WriteStream } from 'node:tty';
import { inspect, styleText, types } from 'node:util';

const CONTROL = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const CONTROL_BUT_LAYOUT = /(?![\n\t])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

const toEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** For prose and source lines, where each character must keep its column. Newlines and tabs stay. */
export const withoutControls = (text: string): string => text.replace(CONTROL_BUT_LAYOUT, '\uFFFD');

/** For values, where nothing may be lost. JSON stays valid. Newlines and tabs stay. */
export const escapeControls = (text: string): string => text.replace(CONTROL_BUT_LAYOUT, toEscape);

/** For names and keys, which must also stay on their line. */
export const escapeInline = (text: string): string => text.replace(CONTROL, toEscape);

type Style = 'bold' | 'dim' | 'red' | 'green' | 'cyan' | 'yellow';

/** By Node's rules. `styleText` passes over the variables for a stream on which a host has only set `isTTY`. */
export const hasColor = (stream: NodeJS.WriteStream): boolean =>
  styleText('red', ' ', { stream }) !== ' ' && (!stream.isTTY || WriteStream.prototype.hasColors());

export function paint(style: Style, text: string, isColored: boolean = hasColor(process.stdout)): string {
  return isColored ? styleText(style, text, { validateStream: false }) : text;
}

/** A reader that has left, as `head` does, is no error. The stream calls back before it emits one. */
function printLine(stream: NodeJS.WriteStream, text: string): void {
  stream.write(`${text}\n`, (error) => {
    const isClosed = ['EPIPE', 'EOF', 'ECONNRESET'].includes(Object(error).code);
    if (isClosed && stream.listenerCount('error') === 0) stream.once('error', () => {});
  });
}

export const printResult = (text: string): void => printLine(process.stdout, text);

export const printMessage = (text: string): void => printLine(process.stderr, text);

/** A path to show: relative to the current directory, unless that is longer. */
export function shortPath(filePath: string): string {
  const fromHere = relative('.', filePath);
  return escapeInline(fromHere.length < filePath.length ? fromHere : filePath);
}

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
