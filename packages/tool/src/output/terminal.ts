import { relative } from 'node:path';
import { styleText } from 'node:util';
import { escapeInline } from './controls.ts';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'cyan' | 'yellow';

/** Node's rules. `styleText` applies them itself only in some of the versions that we support. */
export function hasColour(stream: NodeJS.WriteStream): boolean {
  const { FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS, TERM } = process.env;
  if (FORCE_COLOR !== undefined) return ['', '1', '2', '3', 'true'].includes(FORCE_COLOR);
  if (!stream.isTTY || NO_COLOR || NODE_DISABLE_COLORS || TERM === 'dumb') return false;
  return stream.hasColors?.() ?? true;
}

export function paint(style: Style, text: string, isColoured: boolean = hasColour(process.stdout)): string {
  return isColoured ? styleText(style, text, { validateStream: false }) : text;
}

export function printResult(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printMessage(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** A path to show: relative to the current directory, unless that is longer. */
export function shortPath(filePath: string): string {
  const fromHere = relative('.', filePath);
  return escapeInline(fromHere.length < filePath.length ? fromHere : filePath);
}
