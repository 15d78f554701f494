// Errors and warnings as a person reads them.

import { valueAt } from '@proloader/common/key-paths';
import { formatPlace } from '@proloader/common/positions';
import { formatKeyPath, ProloadError, type Warning } from '@proloader/core';
import { widthOf } from '../output/columns.ts';
import {
  escapeInline,
  formatInOneLine,
  hasColor,
  paint,
  printMessage,
  shortPath,
  withoutControls,
} from '../output/terminal.ts';
import type { Mark } from '../places/sources.ts';
import type { FormatErrorOptions, ToolIssue } from '../types/tool.ts';
import { annotate, contextOf, ErrorContext, issuesIn, type Place, placeOf, scrubberFor } from './annotate.ts';

const MAX_WIDTH = 100;

/** The line at a place, with carets under it. Nothing where the file has no such line. */
function formatFrame(lines: string[], { line, column, length }: Mark, isColored: boolean): string[] {
  const text = lines[line - 1];
  if (text === undefined) return [];
  const gutter = (label: number | ''): string =>
    paint('dim', `  ${String(label).padStart(String(line).length)} | `, isColored);
  const place = Math.min(column - 1, text.length);
  const start = place >= MAX_WIDTH ? place + 1 - MAX_WIDTH / 2 : 0;
  const show = (end: number): string =>
    (start > 0 ? '…' : '') +
    withoutControls(text.slice(start, Math.min(end, start + MAX_WIDTH))).replaceAll('\t', '    ');

  const indent = widthOf(show(place));
  const carets = '^'.repeat(widthOf(show(place + length)) - indent || 1);
  return [gutter(line) + show(text.length), gutter('') + ' '.repeat(indent) + paint('red', carets, isColored)];
}

function originOf(
  { filePath, line, column, variable, flag, path }: ToolIssue,
  { setup }: ErrorContext,
): string | undefined {
  if (flag) return escapeInline(flag);
  const place = filePath && formatPlace(shortPath(filePath), line, column);
  if (variable) return escapeInline(variable) + (place ? ` (${place})` : '');
  const holds = (option: 'overrides' | 'defaults'): boolean => valueAt(setup.options[option], path) !== undefined;
  return place ?? (path.length > 0 ? (['overrides', 'defaults'] as const).find(holds) : undefined);
}

/** What is wrong, without where. */
export function describeIssue({ unknownKey, hint, path, message }: ToolIssue): string {
  if (unknownKey) return escapeInline(`${formatKeyPath(unknownKey)} is not a setting.${hint ? ` ${hint}` : ''}`);
  const key = path.length > 0 ? `${escapeInline(formatKeyPath(path))}: ` : '';
  return key + withoutControls(message) + (hint ? `\n${escapeInline(hint)}` : '');
}

function formatIssue(issue: ToolIssue, context: ErrorContext, isColored: boolean): string {
  const origin = originOf(issue, context);
  const { filePath, line, column = 1, variable } = issue;
  const lines = filePath && line && !variable && context.linesOf(filePath);
  const frame = lines
    ? formatFrame(lines, { length: 0, ...context.sources.locate(issue), line, column }, isColored)
    : [];
  return [(origin ? `${paint('cyan', origin, isColored)}  ` : '') + describeIssue(issue), ...frame].join('\n');
}

/** An error's message, with its place where that is missing. */
function describe(error: unknown, { filePath, line, column }: Place): string {
  if (!(error instanceof Error)) return `The config threw ${formatInOneLine(error)}.`;
  const isOurs = error instanceof ProloadError;
  const message = isOurs ? error.message : String(error);
  const where = formatPlace(filePath, line, column);
  const isPlaced = !filePath || (line ? message.includes(`${filePath}:${line}`) : isOurs || message.includes(filePath));
  if (isPlaced) return message;
  return isOurs && message.includes(filePath) ? message.replace(filePath, () => where) : `${where}: ${message}`;
}

function frameOf({ filePath, line, column = 1 }: Place, context: ErrorContext, isColored: boolean): string[] {
  if (!filePath || !line) return [];
  const lines = context.linesOf(filePath);
  if (lines) return formatFrame(lines, { line, column, length: 0 }, isColored);
  return [paint('dim', 'The line is not shown, because the file may hold a secret.', isColored)];
}

/** A message may have several lines, but the path in it may not. */
const toPrintable = (message: string, filePath: string | undefined): string =>
  withoutControls(filePath ? message.replaceAll(filePath, () => escapeInline(filePath)) : message);

function formatFault(error: unknown, context: ErrorContext, isColored: boolean): string {
  const place = placeOf(error);
  // A frozen error still has its secrets.
  const message = scrubberFor(error, context)(describe(error, place));
  const [headline = '', ...rest] = toPrintable(message, place.filePath).split('\n');
  const frame = Object(error).variable ? [] : frameOf(place, context, isColored);
  return [paint('red', headline, isColored), ...rest, ...(frame.length > 0 ? ['', ...frame] : [])].join('\n');
}

/** An error that no load threw, and that names no file, is a bug: its stack is what its reader needs. */
export const isBug = (error: unknown): error is Error =>
  error instanceof Error && !(error instanceof ProloadError || contextOf.has(error) || 'filePath' in error);

export const isFromParseArgs = (error: unknown): error is Error => /^ERR_PARSE_ARGS_/.test(Object(error).code);

export function formatError(error: unknown, options?: FormatErrorOptions): string {
  // A tool can catch a wrong flag and a wrong config in one place.
  if (isFromParseArgs(error)) return withoutControls(error.message);
  if (isBug(error)) return withoutControls(error.stack ?? String(error));
  const isColored = options?.color ?? hasColor(process.stderr);
  const context = contextOf.get(annotate(error) as object) ?? new ErrorContext(error);
  const issues = issuesIn(error);
  if (issues.length === 0) return formatFault(error, context, isColored);
  return issues.map((issue) => formatIssue(issue, context, isColored)).join('\n\n');
}

export function reportError(error: unknown): void {
  printMessage(formatError(error));
}

/**
 * Throws where the user meant a file to be used, and else passes the warning on or prints it once. `shown` holds those
 * that have been printed. No warning quotes a value.
 */
export function handleWarning(warning: Warning, shown: Set<string>, onWarning?: (warning: Warning) => void): void {
  const { code, message, filePath } = warning;
  if (code === 'NO_EXPORT' || code === 'MISSING_FILE') {
    throw new ProloadError({ message, code: 'ERR_PROLOAD_NOT_FOUND', filePath });
  }
  onWarning?.(warning);
  if (onWarning || shown.has(message)) return;
  shown.add(message);
  printMessage(`${paint('yellow', 'Warning:', hasColor(process.stderr))} ${toPrintable(message, filePath)}`);
}
