// Turns a validator's issues into one for each wrong key, also where that key lies inside a union.
import { formatKeyPath } from '../key-paths.ts';
import { isContainer } from '../values.ts';
import {
  isUnknownKey,
  type Key,
  messageOf,
  pathOf,
  type Refusal,
  refusalsOf,
  type Validator,
  type VendorIssue,
  wantsLiteral,
} from './vendor-issues.ts';

export interface FlatIssue {
  message: string;
  path: Key[];
  /** The whole path of a key that the schema does not know. */
  unknownKey?: Key[];
  /** Set where the key has no value. */
  missing?: true;
  cause: VendorIssue;
}

const VAGUE = 'Invalid input';
const MAX_REASONS = 3;

export const placeOf = ({ unknownKey, path }: Pick<FlatIssue, 'path' | 'unknownKey'>): Key[] => unknownKey ?? path;

const idOf = (issue: FlatIssue): string => JSON.stringify(placeOf(issue));

/** A validator reads inherited keys too, such as a class's getters. */
const read = (input: unknown, path: Key[]): unknown => path.reduce((parent, key) => Object(parent)[key], input);

function isMissing(input: unknown, path: Key[]): boolean {
  if (path.length === 0 || read(input, path) !== undefined) return false;
  // Under a string, the path leads into what a transform made of it.
  return isContainer(read(input, path.slice(0, -1))) || isMissing(input, path.slice(0, -1));
}

function plainIssues(cause: VendorIssue, path: Key[], input: unknown): FlatIssue[] {
  const { keys } = cause;
  const issue = { message: messageOf(cause), path, cause };
  if (isUnknownKey(cause)) return [{ ...issue, unknownKey: path }];
  if (!Array.isArray(keys) || keys.length === 0) return [isMissing(input, path) ? { ...issue, missing: true } : issue];
  const listsKeys = keys.length > 1 && issue.message.startsWith('Unrecognized key');
  return keys.map((key) => ({
    ...issue,
    ...(listsKeys && { message: `Unrecognized key: ${JSON.stringify(key)}` }),
    unknownKey: [...path, key],
  }));
}

/** The alternatives whose type fits the value at `path`, and of those the ones whose tag does. */
function fitting(alternatives: FlatIssue[][], path: Key[], input: unknown): FlatIssue[][] {
  // An alternative that looked inside the value took its type. valibot and arktype also take an array for an object.
  const keyTypes = Array.isArray(read(input, path)) ? ['number'] : ['number', 'string'];
  const isInside = (issue: FlatIssue): boolean => keyTypes.includes(typeof placeOf(issue)[path.length]);
  const ofType = alternatives.filter((issues) => issues.some(isInside));
  const isWrongTag = (issue: FlatIssue): boolean =>
    issue.path.length === path.length + 1 && !issue.missing && wantsLiteral(issue.cause);
  const tags = new Set(ofType.flat().filter(isWrongTag).map(idOf));
  const ofTag = ofType.filter((issues) => !issues.some((issue) => tags.has(idOf(issue))));
  return ofTag.length > 0 ? ofTag : ofType;
}

/** Says what each alternative wants of the value at `path`. */
function summary(headline: string, alternatives: FlatIssue[][], path: Key[]): string {
  const reasonOf = (issue: FlatIssue): string =>
    (issue.path.length > path.length ? `${formatKeyPath(issue.path.slice(path.length))}: ` : '') +
    issue.message.replace(/^Invalid (input|type): /, '');
  const reasons = new Set(alternatives.map((issues) => issues.slice(0, MAX_REASONS).map(reasonOf).join('; ')));
  return `${headline}: no alternative fits. ${[...reasons].map((reason, index) => `(${index + 1}) ${reason}`).join(' ')}`;
}

/** An issue for each key that every alternative refuses alike: as unknown, or for its value. */
function sharedIssues([first = [], ...others]: FlatIssue[][]): FlatIssue[] {
  const byPlace = others.map((issues) => new Map(issues.map((issue) => [idOf(issue), issue])));
  return first.flatMap((issue) => {
    const all = [issue, ...byPlace.map((issues) => issues.get(idOf(issue)))];
    if (!all.every((other): other is FlatIssue => other !== undefined && !other.unknownKey === !issue.unknownKey))
      return [];
    if (issue.unknownKey || all.every(({ message }) => message === issue.message)) return [issue];
    const alternatives = all.map((other) => [other]);
    return [{ ...issue, message: summary(VAGUE, alternatives, issue.path) }];
  });
}

function unionIssues(cause: VendorIssue, path: Key[], alternatives: FlatIssue[][], input: unknown): FlatIssue[] {
  const fit = fitting(alternatives, path, input);
  if (fit.length === 1) return fit.flat();
  const [own] = plainIssues(cause, path, input) as [FlatIssue];
  const isAuthors = cause.code !== 'union' && !cause.message.startsWith('Invalid type');
  const summarize = (some: FlatIssue[][]): FlatIssue => ({
    ...own,
    message: summary(isAuthors ? cause.message : VAGUE, some, path),
  });
  if (fit.length === 0) {
    // valibot names only the types, which says nothing where the value has one of them.
    const saysTooLittle = cause.message === VAGUE || cause.issues?.some(({ kind }) => kind === 'validation');
    return [saysTooLittle ? summarize(alternatives) : own];
  }
  const shared = sharedIssues(fit);
  const places = new Set(shared.map(idOf));
  const rest = fit.map((issues) => issues.filter((issue) => !places.has(idOf(issue))));
  // Under a wrong tag, it is too early to ask for any member's keys.
  const isAllSaid = shared.some((issue) => wantsLiteral(issue.cause)) || rest.some((issues) => issues.length === 0);
  return isAllSaid ? shared : [...shared, summarize(rest)];
}

/** A union that is itself an alternative adds its own to the outer one's. */
function alternativesIn(refusals: Refusal[], path: Key[], input: unknown): FlatIssue[][] {
  return refusals.flatMap((refusal) => {
    const [issue, ...others] = refusal.issues;
    if (!issue) return [];
    const isWhole = others.length === 0 && refusal.base.length + pathOf(issue).length === path.length;
    const inner = isWhole ? refusalsOf(issue, refusal) : [];
    return inner.length > 0 ? alternativesIn(inner, path, input) : [flatten(refusal, input)];
  });
}

function flatten(refusal: Refusal, input: unknown): FlatIssue[] {
  return Array.from(refusal.issues).flatMap((issue) => {
    const path = [...refusal.base, ...pathOf(issue)];
    const alternatives = alternativesIn(refusalsOf(issue, refusal), path, input);
    return alternatives.length > 0 ? unionIssues(issue, path, alternatives, input) : plainIssues(issue, path, input);
  });
}

/** `issues` are what `schema` said of `input`. */
export function flattenIssues(issues: readonly VendorIssue[], input: unknown, schema?: Validator): FlatIssue[] {
  return flatten({ issues, base: [], schema }, input);
}
