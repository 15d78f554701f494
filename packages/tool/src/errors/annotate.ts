// Every error of a tool passes here. It gains places and advice, and loses what must not be shown.

import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { attempt, remembered } from '@proloader/common/calls';
import { isInstalled, nearestManifest } from '@proloader/common/paths';
import { splitLines } from '@proloader/common/positions';
import { HIDDEN, withoutEcho } from '@proloader/common/secrets';
import { isContainer, type PlainObject } from '@proloader/common/values';
import { ProloadError } from '@proloader/core';
import { inspectInFull } from '../output/terminal.ts';
import { Sources, type Written } from '../places/sources.ts';
import { knownSecrets, learnAssignments, type Secrets } from '../secrets/secrets.ts';
import type { Setup } from '../types/setup.ts';
import type { ToolIssue } from '../types/tool.ts';
import { createAdviser } from './advice.ts';

/** Empty for anything but a schema's error. */
export const issuesIn = (error: unknown): ToolIssue[] => (error instanceof ProloadError && error.issues) || [];

export interface Place {
  filePath?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
}

const FRAME = /^ +at (?:async )?(?:.*? \()?((?:file:|\/|\w:\\|\\\\).*?):(\d+):(\d+)\)?$/gm;

/** Where Proloader is linked into a project, its files lie outside node_modules. */
function isLibrary(filePath: string): boolean {
  if (isInstalled(filePath)) return true;
  const manifest = nearestManifest(dirname(filePath), existsSync);
  return Boolean(manifest && attempt(() => JSON.parse(readFileSync(manifest, 'utf8')).name.startsWith('@proloader/')));
}

/** The first frame of an error's stack that lies in the user's own files. */
function placeInStack({ stack }: Error): Place {
  for (const [, location = '', line, column] of String(stack).matchAll(FRAME)) {
    const filePath = location.startsWith('file:') ? attempt(() => fileURLToPath(location)) : location;
    if (filePath && !isLibrary(filePath)) return { filePath, line: Number(line), column: Number(column) };
  }
  return {};
}

/** The place in `filePath` that a message names, as that of a missing import does. */
function placeInMessage({ message }: Error, filePath: string | undefined): Place {
  const [, line, column] = /^(\d+):(\d+)/.exec(String(message).split(`${filePath}:`)[1] ?? '') ?? [];
  return line ? { filePath, line: Number(line), column: Number(column) } : { filePath };
}

/** Where the fault is written. An error that a config's code threw does not say so itself. */
export function placeOf(error: unknown): Place {
  if (error instanceof ProloadError) return error;
  if (!(error instanceof Error)) return {};
  return { ...placeInMessage(error, (error as Place).filePath), ...placeInStack(error) };
}

/** Where nothing is known of the tool: for `proloader`, and for an error that no tool threw. */
export const NO_TOOL: Setup = { name: '', options: {}, secrets: [], hidesByName: true, variables: false, renamed: [] };

/** What is known about an error, beside what it carries itself. */
export class ErrorContext {
  readonly setup: Setup;
  readonly sources: Sources;
  readonly secrets: Secrets;
  readonly #lines = new Map<string, string[] | undefined>();

  /** `seen` are the values that the load had met. */
  constructor(error: unknown, setup: Setup = NO_TOOL, seen: unknown[] = []) {
    this.setup = setup;
    this.sources = new Sources(setup);
    this.secrets = knownSecrets(setup, seen, error);
  }

  /** Undefined for a file that may hold a secret. A `.env` file holds those of other programs too. */
  linesOf(filePath: string): string[] | undefined {
    return remembered(this.#lines, filePath, () => {
      const [{ files = [] }, name] = [this.setup.variables || {}, basename(filePath)];
      if (/\.env(\.|$)/.test(name) || files.some((file) => basename(file) === name)) return undefined;
      const text = this.sources.textOf(filePath) ?? '';
      return this.secrets.mayBeIn(text) ? undefined : splitLines(text);
    });
  }
}

/** By error. It is kept apart, so that logging an error shows none of it. */
export const contextOf: WeakMap<object, ErrorContext> = new WeakMap();

/** What a parser, the editor or JavaScript itself quotes from a file. A key in brackets is the caller's. */
const QUOTE = /(?<![\w[])(["'`])(.+?)…?\1|(?<=^|: )([^\s:]+)(?= is not (?:defined$|a |iterable))/gm;

/** The usual mistakes between CommonJS and ES modules are about these words. */
const MODULE_WORDS = /^(?:import|export|await|require|module|exports|__dirname|__filename)$/;

function mayQuote(error: unknown): boolean {
  const { code, name } = Object(error);
  return /^ERR_PROLOAD_(PARSE|EDIT)$/.test(code) || (!code && /^(Reference|Syntax|Type)Error$/.test(name));
}

/** Returns what takes all that must not be shown out of a text about an error. The paths of its files stay whole. */
export function scrubberFor(error: unknown, context: ErrorContext): (text: string) => string {
  const { secrets, sources } = context;
  const { filePath } = placeOf(error);
  const isThrown = !(error instanceof ProloadError);
  const isWithheld = filePath && (isThrown || mayQuote(error)) && !context.linesOf(filePath);
  const source = (isWithheld && sources.textOf(filePath)) || '';
  if (isThrown) learnAssignments(secrets, source);
  const quotable = mayQuote(error) ? source.replace(/\s+/g, ' ') : '';
  function unquote(found: string, _mark: string, quoted?: string, bare = ''): string {
    const quote = quoted ?? bare;
    return /\w\w/.test(quote) && !MODULE_WORDS.test(quote) && quotable.includes(quote) ? HIDDEN : found;
  }
  const places = [{ filePath }, Object(error), ...issuesIn(error)];
  const paths = [...new Set(places.flatMap((place) => place.filePath || []).map(String))];
  function scrub(text: string, index: number): string {
    const path = paths[index];
    if (path === undefined) return secrets.clear(text.replace(QUOTE, unquote));
    const parts = text.split(path).map((part) => scrub(part, index + 1));
    return parts.join(path);
  }
  return (text) => scrub(text, 0);
}

/** Takes the secrets out of an error itself, because a tool may log it or leave it uncaught. */
function scrubError(error: PlainObject, context: ErrorContext): void {
  const [scrub, issues, { secrets }] = [scrubberFor(error, context), issuesIn(error), context];
  for (const issue of issues) {
    const { message } = issue;
    const isAboutSecret = secrets.keys.isSecret(issue.path, '');
    issue.message = secrets.clear(isAboutSecret ? withoutEcho(message) : message, isAboutSecret);
    for (const field of isAboutSecret ? ['message', 'stack'] : [])
      error[field] = String(error[field]).replaceAll(message, () => issue.message);
    for (const field of ['path', 'unknownKey', 'keyPath'] as const)
      if (issue[field]) issue[field] = secrets.maskPath(issue[field]);
  }
  for (const key of new Set([...Object.getOwnPropertyNames(error), 'message', 'stack'])) {
    if (['filePath', 'line', 'column', 'code', 'name', 'variable', 'flag'].includes(key) || error[key] === issues)
      continue;
    const field = error[key];
    const text = typeof field === 'string' ? field : inspectInFull(field);
    const shown = scrub(text);
    if (shown === text) continue;
    if (typeof field === 'string') Reflect.set(error, key, shown);
    else Reflect.deleteProperty(error, key);
  }
}

/** Gives `target` a `line` and a `column` that cost nothing until they are read. */
function addPosition(target: Written & Place & { variable?: string }, { sources }: ErrorContext): void {
  const { filePath, keyPath } = target;
  if (!filePath || !keyPath || target.variable || target.line !== undefined) return;
  // The text is taken now, because the file may change before anything asks.
  if (sources.textOf(filePath) === undefined) return;
  const settle = (given: Place): Place => {
    const place: Place = { ...sources.locate({ filePath, keyPath }), ...given };
    for (const key of ['line', 'column', inspect.custom]) Reflect.deleteProperty(target, key);
    return Object.assign(target, place.line && { line: place.line, column: place.column });
  };
  for (const name of ['line', 'column'] as const) {
    const accessors = { get: () => settle({})[name], set: (value: number) => settle({ [name]: value }) };
    Object.defineProperty(target, name, { ...accessors, enumerable: true, configurable: true });
  }
  // Node would log "[Getter]".
  Object.defineProperty(target, inspect.custom, { value: () => settle({}), configurable: true });
}

function complete(error: ProloadError, context: ErrorContext): void {
  const adviseOn = createAdviser(context.setup, context.secrets.keys, error.filePath);
  for (const issue of error.issues ?? []) {
    if (context.setup.name) Object.assign(issue, adviseOn(issue));
    addPosition(issue, context);
  }
  addPosition(error, context);
}

/** Returns the error to throw, which is the same object. `seen` are the values that the load had met. */
export function annotate(error: unknown, setup?: Setup, seen: unknown[] = []): unknown {
  if (isContainer(error) && contextOf.has(error)) return error;
  const context = new ErrorContext(error, setup, seen);
  if (!isContainer(error)) return typeof error === 'string' ? context.secrets.clear(error) : error;
  contextOf.set(error, context);
  if (error instanceof ProloadError) complete(error, context);
  scrubError(error, context);
  return error;
}
