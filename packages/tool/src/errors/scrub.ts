// Takes the secrets out of an error itself, because a tool may log it or leave it uncaught.
import { HIDDEN, withoutEcho } from '@proloader/common/secrets';
import type { PlainObject } from '@proloader/common/values';
import { ProloadError } from '@proloader/core';
import { inspectInFull } from '../output/value.ts';
import { learnAssignments } from '../secrets/known.ts';
import type { Secrets } from '../secrets/secrets.ts';
import type { ToolIssue } from '../types/errors.ts';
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
  const scrub = (text: string, [path, ...others]: string[]): string =>
    path === undefined
      ? secrets.clear(text.replace(QUOTE, unquote))
      : text
          .split(path)
          .map((part) => scrub(part, others))
          .join(path);
  const paths = new Set([filePath, ...[Object(error), ...issuesIn(error)].map((place) => place.filePath)]);
  return (text) =>
    scrub(
      text,
      [...paths].filter((path) => path && typeof path === 'string'),
    );
}

/** Returns each text that it has replaced, with its replacement. */
function scrubIssue(issue: ToolIssue, secrets: Secrets): [string, string][] {
  const { message, path, unknownKey } = issue;
  const isAboutSecret = secrets.keys.isSecret(path, '');
  const key = String(unknownKey?.at(-1) ?? '');
  // A few more letters make another word, as in `maxTokens`.
  const rest = secrets.keys.afterName(key).replace(/^[a-z_-]{0,5}$/i, '');
  const cut = rest ? `${key.slice(0, -rest.length)}…` : key;
  const changes: [string, string][] = rest
    ? [
        [JSON.stringify(key).slice(1, -1), cut],
        [key, cut],
      ]
    : [];
  for (const field of ['path', 'unknownKey', 'keyPath'] as const) {
    const keys = issue[field]?.map((step) => (step === key ? cut : step));
    if (keys) issue[field] = secrets.maskPath(keys);
  }
  issue.message = secrets.clear(replaceEach(isAboutSecret ? withoutEcho(message) : message, changes), isAboutSecret);
  return message === issue.message ? changes : [[message, issue.message], ...changes];
}

const replaceEach = (text: string, changes: [string, string][]): string =>
  changes.reduce((result, [before, after]) => result.replaceAll(before, () => after), text);

export function scrubError(error: PlainObject, context: ErrorContext): void {
  const [scrub, issues] = [scrubberFor(error, context), issuesIn(error)];
  const changes = issues.flatMap((issue) => scrubIssue(issue, context.secrets));
  for (const key of new Set([...Object.getOwnPropertyNames(error), 'message', 'stack'])) {
    if (['filePath', 'line', 'column', 'code', 'name', 'variable'].includes(key) || error[key] === issues) continue;
    const field = error[key];
    const text = typeof field === 'string' ? field : inspectInFull(field);
    const shown = scrub(replaceEach(text, changes));
    if (shown === text) continue;
    if (typeof field === 'string') Reflect.set(error, key, shown);
    else Reflect.deleteProperty(error, key);
  }
}
