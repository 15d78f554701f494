import { relative } from 'node:path';
import { styleText } from 'node:util';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'cyan';

export function hasColour(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return hasColour(stream) ? styleText(style, text, { validateStream: false }) : text;
}

export function printResult(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printMessage(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Keeps the text of a file from acting on the terminal. */
export function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** Relative to the current folder, unless that is longer. */
export function shortPath(filePath: string): string {
  const fromHere = relative('.', filePath);
  return fromHere.length < filePath.length ? fromHere : filePath;
}
