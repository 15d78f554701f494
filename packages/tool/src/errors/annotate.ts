// Every error of a tool passes here. It gains places and advice, and loses what must not be shown.

import { inspect } from 'node:util';
import { isContainer } from '@proloader/common/values';
import { ProloadError } from '@proloader/core';
import type { Written } from '../places/sources.ts';
import { createAdviser } from '../schema/advice.ts';
import type { Setup } from '../types/setup.ts';
import { contextOf, ErrorContext } from './error-context.ts';
import type { Place } from './place.ts';
import { scrubError } from './scrub.ts';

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
