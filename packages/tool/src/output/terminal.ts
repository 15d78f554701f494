import { relative } from 'node:path';
import { WriteStream } from 'node:tty';
import { styleText } from 'node:util';
import { escapeInline } from './controls.ts';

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
