// Adds places and suggestions to an error from core, and takes secrets out of it.
import { inspect } from 'node:util';
import { type KeyPath, nearestName, ProloadError } from '@proloader/core';
import type { Position } from '@proloader/edit';
import type { Written } from '../places/sources.ts';
import { shapeAt } from '../schema/shape.ts';
import { valueAt } from '../support/key-paths.ts';
import type { ToolError, ToolIssue } from '../types/errors.ts';
import type { Setup } from '../types/setup.ts';
import { withAlternatives } from './alternatives.ts';
import { Evidence, evidenceOf } from './evidence.ts';

const START: Position = { line: 1, column: 1 };

/** Gives `target` a `line` and a `column` that cost nothing until they are read. */
function addPosition(target: Written, { sources }: Evidence): void {
  // The text is taken now, because the file may change before anything asks.
  if (!target.filePath || sources.textOf(target.filePath) === undefined) return;
  const settle = (position: Partial<Position>): Position => {
    const plain = { writable: true, enumerable: true, configurable: true };
    const whole = { ...(sources.locate(target) ?? START), ...position };
    Object.defineProperties(target, {
      line: { ...plain, value: whole.line },
      column: { ...plain, value: whole.column },
    });
    Reflect.deleteProperty(target, inspect.custom);
    return whole;
  };
  for (const name of ['line', 'column'] as const) {
    const accessors = { get: () => settle({})[name], set: (value: number) => settle({ [name]: value }) };
    Object.defineProperty(target, name, { ...accessors, enumerable: true, configurable: true });
  }
  // Node would log "[Getter]".
  Object.defineProperty(target, inspect.custom, { value: () => settle({}) && target, configurable: true });
}

function suggest(unknownKey: KeyPath, evidence: Evidence): string | undefined {
  const { defaults, extends: hasExtends } = evidence.options;
  const parent = unknownKey.slice(0, -1);
  const shape = shapeAt(evidence, parent);
  const directives = parent.length === 0 && hasExtends !== false ? ['extends'] : [];
  const key = String(unknownKey.at(-1));
  const known = [...(shape?.keys ?? []), ...Object.keys(valueAt(defaults, parent) ?? {}), ...directives];
  return nearestName(
    key,
    known.filter((name) => name !== key),
  );
}

function rewrite(error: Error, message: string): void {
  if (message === error.message) return;
  error.stack = error.stack?.replace(error.message, () => message);
  error.message = message;
}

/** A cause quotes the value or the text that was refused, so it must stay out of logs. */
function hideCause(target: object): void {
  if ('cause' in target) Object.defineProperty(target, 'cause', { enumerable: false });
}

function annotateIssue(issue: ToolIssue, error: ToolError, evidence: Evidence): void {
  const { unknownKey } = issue;
  const suggestion = unknownKey && suggest(unknownKey, evidence);
  if (unknownKey && suggestion) {
    issue.suggestion = suggestion;
    if (evidence.secrets.touches(unknownKey.with(-1, suggestion))) evidence.suspects.push(String(unknownKey.at(-1)));
  }
  const message = evidence.secrets.scrubIssue(issue.message, issue.path);
  if (message !== issue.message)
    rewrite(
      error,
      error.message.replaceAll(issue.message, () => message),
    );
  issue.message = evidence.secrets.scrubIssue(withAlternatives(issue), issue.path);
  hideCause(issue);
  addPosition(issue, evidence);
}

/** Returns the same error. `seen` are the values that the load had met. */
export function annotate(error: unknown, setup?: Setup, seen: unknown[] = []): unknown {
  if (!(error instanceof Object) || evidenceOf.has(error)) return error;
  const evidence = new Evidence(setup, seen);
  evidenceOf.set(error, evidence);
  if (!(error instanceof ProloadError)) return error;

  for (const issue of error.issues ?? []) annotateIssue(issue, error, evidence);
  if (setup?.secrets.length && !error.issues) {
    const hasSecrets = error.filePath && evidence.secrets.spansIn(evidence.sources.textOf(error.filePath) ?? '').length;
    // Node logs an error's cause even where it is not enumerable, and a parser's error holds the file's text.
    if (hasSecrets) delete error.cause;
    rewrite(error, evidence.scrub(error.message, error));
  }
  if (error.keyPath && error.line === undefined) addPosition(error, evidence);
  return error;
}
