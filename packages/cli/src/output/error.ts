import { fileURLToPath } from 'node:url';
import { ProloadError, readText } from '@proloader/core';
import { paint, printMessage, withoutControls } from './terminal.ts';
import { formatInOneLine } from './value.ts';

interface Place {
  filePath?: string;
  line?: number;
  column?: number;
}

const MAX_WIDTH = 100;
const WIDE =
  /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\uff01-\uff60]/gu;

function readLine(filePath: string, line: number): string | undefined {
  try {
    return readText(filePath).text.split(/\r\n?|\n/, line)[line - 1];
  } catch {
    // The fault may be that the file cannot be read.
    return undefined;
  }
}

/** The offending line, with a caret under the place. */
function quoteLine({ filePath, line, column = 1 }: Place): string[] {
  const source = filePath && line ? readLine(filePath, line) : undefined;
  if (source === undefined) return [];
  const start = column > MAX_WIDTH ? column - MAX_WIDTH / 2 : 0;
  const show = (text: string): string => (start > 0 ? '…' : '') + withoutControls(text).replaceAll('\t', '    ');
  const indent = [
    ...show(source.slice(start, column - 1))
      .replace(/\p{M}/gu, '')
      .replace(WIDE, '  '),
  ].length;
  const gutter = (label: string): string => paint('dim', `  ${label.padStart(String(line).length)} | `, process.stderr);
  const caret = paint('red', '^', process.stderr);
  return [
    '',
    gutter(String(line)) + show(source.slice(start, start + MAX_WIDTH)),
    gutter('') + ' '.repeat(indent) + caret,
  ];
}

/** The first frame of a stack that lies in the user's own files. */
function placeInStack({ stack = '' }: Error): Place {
  for (const [, location = '', line, column] of stack.matchAll(
    /^ +at (?:async )?(?:.*? \()?((?:file:|\/|\w:\\).*?):(\d+):(\d+)\)?$/gm,
  )) {
    const filePath = location.startsWith('file:') ? fileURLToPath(location) : location;
    const isLibrary = /[\\/]node_modules[\\/]|[\\/]dist[\\/]([\w-]+[\\/])?(index\.cjs|bin\.mjs)$/.test(filePath);
    if (!isLibrary) return { filePath, line: Number(line), column: Number(column) };
  }
  return {};
}

function describe(error: unknown): { message: string; place: Place } {
  if (error instanceof ProloadError) return { message: error.message, place: error };
  if (!(error instanceof Error)) return { message: `The config threw ${formatInOneLine(error)}.`, place: {} };
  const place = placeInStack(error);
  const isPlaceKnown = !place.filePath || error.message.includes(`${place.filePath}:`);
  const where = isPlaceKnown ? '' : `${place.filePath}:${place.line}:${place.column}: `;
  return { message: where + String(error), place };
}

/** One message, with no stack trace. */
export function reportError(error: unknown): void {
  const { message, place } = describe(error);
  const [headline = '', ...rest] = withoutControls(message).split('\n');
  printMessage([paint('red', headline, process.stderr), ...rest, ...quoteLine(place)].join('\n'));
}
