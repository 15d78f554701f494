// Takes the secrets out of an error itself, because a tool may log it or leave it uncaught.
import { HIDDEN, withoutEcho } from '@proloader/common/secrets';
import type { PlainObject } from '@proloader/common/values';
import { ProloadError } from '@proloader/core';
import { inspectInFull } from '../output/value.ts';
import { learnAssignments } from '../secrets/known.ts';
import type { ErrorContext } from './error-context.ts';
import { issuesIn } from './issues.ts';
import { placeOf } from './place.ts';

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

export function scrubError(error: PlainObject, context: ErrorContext): void {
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
