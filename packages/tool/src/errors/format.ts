import { formatKeyPath, ProloadError } from '@proloader/core';
import { escapeInline, withoutControls } from '../output/controls.ts';
import { formatFrame } from '../output/frame.ts';
import { hasColour, paint, printMessage, shortPath } from '../output/terminal.ts';
import { formatInOneLine } from '../output/value.ts';
import { valueAt } from '../support/key-paths.ts';
import type { FormatErrorOptions, ToolIssue } from '../types/errors.ts';
import { annotate } from './annotate.ts';
import { Evidence, evidenceOf } from './evidence.ts';
import { type Place, placeInMessage, placeInStack } from './place.ts';

function originOf({ filePath, line, column, variable, path }: ToolIssue, { options }: Evidence): string | undefined {
  const place = filePath && [shortPath(filePath), line, column].filter(Boolean).join(':');
  if (variable) return escapeInline(variable) + (place ? ` (${place})` : '');
  const holds = (option: 'overrides' | 'defaults'): boolean => valueAt(options[option], path) !== undefined;
  return place ?? (path.length > 0 ? (['overrides', 'defaults'] as const).find(holds) : undefined);
}

/** What is wrong, without where. */
export function describeIssue({ unknownKey, suggestion, path, message }: ToolIssue): string {
  const hint = suggestion ? ` Did you mean "${suggestion}"?` : '';
  if (unknownKey) return escapeInline(`${formatKeyPath(unknownKey)} is not a setting.${hint}`);
  return (path.length > 0 ? `${escapeInline(formatKeyPath(path))}: ` : '') + withoutControls(message);
}

function formatIssue(issue: ToolIssue, evidence: Evidence, isColoured: boolean): string {
  const origin = originOf(issue, evidence);
  const position = issue.variable ? undefined : evidence.sources.locate(issue);
  const file = position && evidence.excerptsOf(issue.filePath as string);
  const frame = file ? formatFrame(file, { ...position, isColoured }) : [];
  return [(origin ? `${paint('cyan', origin, isColoured)}  ` : '') + describeIssue(issue), ...frame].join('\n');
}

function describe(error: unknown): { message: string; place: Place } {
  if (!(error instanceof Error)) return { message: `The config threw ${formatInOneLine(error)}.`, place: {} };
  const isOurs = error instanceof ProloadError;
  const own: Place = error as Place;
  const place = isOurs ? own : { ...placeInMessage(error, own.filePath), ...placeInStack(error) };
  const { filePath, line, column } = place;
  const message = isOurs ? error.message : String(error);
  const where = [filePath, line, column].filter(Boolean).join(':');
  const isPlaced = !filePath || (line ? message.includes(`${filePath}:${line}`) : isOurs || message.includes(filePath));
  if (isPlaced) return { message, place };
  const isNamed = isOurs && message.includes(filePath);
  return { message: isNamed ? message.replace(filePath, () => where) : `${where}: ${message}`, place };
}

function formatFault(error: unknown, evidence: Evidence, isColoured: boolean): string {
  const { message, place } = describe(error);
  const { filePath, line, column = 1 } = place;
  const scrubbed = evidence.scrub(message, place);
  const shown = filePath ? scrubbed.replaceAll(filePath, () => escapeInline(filePath)) : scrubbed;
  const [headline = '', ...rest] = withoutControls(shown).split('\n');
  const file = filePath && line && !Object(error).variable ? evidence.excerptsOf(filePath) : undefined;
  const frame = file && line ? formatFrame(file, { line, column, isColoured }) : [];
  return [paint('red', headline, isColoured), ...rest, ...(frame.length > 0 ? ['', ...frame] : [])].join('\n');
}

/** An error that no load threw, and that names no file, is a bug: its stack is what its reader needs. */
const isBug = (error: unknown): error is Error =>
  error instanceof Error && !(error instanceof ProloadError || evidenceOf.has(error) || 'filePath' in error);

export function formatError(error: unknown, options?: FormatErrorOptions): string {
  // A tool can catch a wrong flag and a wrong config in one place.
  if (/^ERR_PARSE_ARGS_/.test(Object(error).code)) return withoutControls((error as Error).message);
  if (isBug(error)) return withoutControls(error.stack ?? String(error));
  const isColoured = options?.color ?? hasColour(process.stderr);
  const evidence = evidenceOf.get(annotate(error) as object) ?? new Evidence();
  const issues = error instanceof ProloadError ? (error.issues ?? []) : [];
  if (issues.length === 0) return formatFault(error, evidence, isColoured);
  return issues.map((issue) => formatIssue(issue, evidence, isColoured)).join('\n\n');
}

export function reportError(error: unknown): void {
  printMessage(formatError(error));
}
