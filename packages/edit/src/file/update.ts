import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { type FileText, ProloadError, readText } from '@proloader/core';
import { checkEdits, checkOptions } from '../arguments.ts';
import { Refusal, toEditError } from '../base/refusal.ts';
import type { Edit, UpdateOptions } from '../base/types.ts';
import { editFile, type Job, NEW_FILE } from './plan.ts';
import { createTargetFinder, isUsersOwn } from './target.ts';
import { asOnlyWriter, errorCode, isMountPoint, realTarget } from './write.ts';

export interface UpdateResult {
  filePath: string;
  /** False if the config was already as the edits want it. Nothing is written then. */
  changed: boolean;
  /** True if the file did not exist before. */
  created: boolean;
}

export interface DryRunResult extends UpdateResult {
  /** The text now, without a byte-order mark. Empty for a file that does not exist. */
  before: string;
  after: string;
}

interface Plan {
  filePath: string;
  /** Missing for a file that has yet to be created. */
  content: FileText | undefined;
  after: string;
}

const PATIENCE_MS = 60_000;
const LONGEST_PAUSE_MS = 50;

/** Keeps the updates of one process in the order of their calls. */
let queue: Promise<unknown> = Promise.resolve();

type NeedsConfig = { mustExist?: true | undefined } | { create: string };

/**
 * Finds a tool's config and makes the edits in it, all or none, without running it.
 * With `mustExist: false`, no config and no `create`, it gives `undefined`.
 */
export function update(
  namespace: string,
  edits: readonly Edit[],
  options: UpdateOptions & NeedsConfig & { dryRun: true },
): Promise<DryRunResult>;
export function update(
  namespace: string,
  edits: readonly Edit[],
  options?: UpdateOptions & NeedsConfig,
): Promise<UpdateResult & Partial<DryRunResult>>;
export function update(
  namespace: string,
  edits: readonly Edit[],
  options?: UpdateOptions,
): Promise<(UpdateResult & Partial<DryRunResult>) | undefined>;
export async function update(
  namespace: string,
  edits: readonly Edit[],
  options?: UpdateOptions,
): Promise<UpdateResult | undefined> {
  const checked = checkOptions(options);
  // The working directory may be another by the time this call has its turn.
  const job = { namespace, edits: checkEdits(edits), options: { ...checked, cwd: checked.cwd ?? process.cwd() } };
  const result = queue.then(() => run(job));
  queue = result.catch(() => {});
  return result;
}

const contentOf = (filePath: string): FileText | undefined =>
  statSync(filePath, { throwIfNoEntry: false }) && readText(filePath);

async function run(job: Job): Promise<UpdateResult | DryRunResult | undefined> {
  const { namespace, options } = job;
  let filePath: string | undefined;
  const findTarget = createTargetFinder(namespace, options);
  let known: Plan | undefined;
  /** Looks at the disk, and edits the text again only if it is not the one last seen. */
  const makePlan = (): Plan | undefined => {
    filePath = findTarget();
    if (filePath === undefined) return undefined;
    const content = contentOf(filePath);
    if (known?.filePath !== filePath || !isDeepStrictEqual(known.content, content)) {
      known = { filePath, content, after: editFile(filePath, content, job) };
    }
    return known;
  };

  try {
    const deadline = Date.now() + PATIENCE_MS;
    let tolerate = createTolerance();
    for (let pause = 2; Date.now() < deadline; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      try {
        const plan = makePlan();
        if (!plan) return undefined;
        if (options.dryRun) return { ...resultOf(plan), before: plan.content?.text ?? '', after: plan.after };
        const done = resultOf(plan).changed ? tryToWrite(plan, makePlan, namespace) : plan;
        if (done) return resultOf(done);
        // Only another writer held this attempt up.
        tolerate = createTolerance();
      } catch (error) {
        tolerate(error, filePath);
      }
      await sleep(Math.random() * pause);
    }
    throw new Refusal('other programs kept writing in its directory for a minute', { advice: 'Try again later.' });
  } catch (error) {
    throw explainFailure(error, filePath);
  }
}

function resultOf({ filePath, content, after }: Plan): UpdateResult {
  const changed = after !== (content?.text ?? '');
  return { filePath, changed, created: changed && !content };
}

/**
 * Returns the plan that was carried out, or `undefined` if another writer was in the way.
 * It is synchronous, so that `process.exit()` elsewhere in the program cannot leave a lock behind.
 */
function tryToWrite(expected: Plan, makePlan: () => Plan | undefined, namespace: string): Plan | undefined {
  // The user's own config is where a token goes.
  const access = isUsersOwn(expected.filePath, namespace) ? 0o700 : 0o777;
  if (!expected.content) mkdirSync(dirname(expected.filePath), { recursive: true, mode: access });
  return asOnlyWriter(expected.filePath, expected.content ? undefined : access & 0o666, (write) => {
    const plan = makePlan();
    if (plan?.filePath !== expected.filePath || !plan.content !== !expected.content) return undefined;
    if (!resultOf(plan).changed) return plan;
    // An editor knows nothing of locks, and may have saved in the meantime.
    const isUnchanged = (): boolean => isDeepStrictEqual(plan.content, contentOf(plan.filePath));
    return write({ ...(plan.content ?? NEW_FILE), text: plan.after }, isUnchanged) ? plan : undefined;
  });
}

function explainFailure(error: unknown, filePath: string | undefined): unknown {
  if (error instanceof Refusal) return toEditError(error, { filePath });
  if (errorCode(error) === 'ERR_PROLOAD_PARSE') {
    const { message, filePath: brokenFile, line, column } = error as ProloadError;
    return new ProloadError({ message, code: 'ERR_PROLOAD_EDIT', filePath: brokenFile, line, column, cause: error });
  }
  if (!(error as NodeJS.ErrnoException | undefined)?.syscall) return error;
  const isFull = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(errorCode(error) ?? '');
  const advice = `Nothing was changed. ${isFull ? 'Free some space' : 'Check that its directory can be written to'}, then try again.`;
  const problem = (error as Error).message.replace(/, \w+( '.*)?$/, '');
  return toEditError(new Refusal(`it could not be written (${problem})`, { advice, cause: error }), { filePath });
}

/** Long enough for a virus scanner, an indexer or another program's save. */
const IN_USE_PATIENCE_MS = 5000;
/** A mounted file is written in place, so a reader may catch another writer halfway. */
const MOUNTED_REREADS = 3;

/** The error of the system call behind a failure, if there is one. */
function systemErrorOf(error: unknown): NodeJS.ErrnoException | undefined {
  const cause = error instanceof Refusal ? error.details.cause : (error as Error | undefined)?.cause;
  return [error, cause].find((one): one is NodeJS.ErrnoException => Boolean((one as NodeJS.ErrnoException)?.syscall));
}

const isMounted = (filePath: string | undefined): boolean =>
  filePath !== undefined && existsSync(filePath) && isMountPoint(realTarget(filePath));

/** Windows cannot rename over a file that any process has open, nor open one that is locked. */
const isInUse = ({ code, syscall }: NodeJS.ErrnoException): boolean =>
  code === 'EBUSY' || (process.platform === 'win32' && syscall === 'rename' && (code === 'EPERM' || code === 'EACCES'));

/** Windows also denies a look at a file that is just being replaced or removed. A lasting denial looks the same. */
const mayBeInTransit = ({ code }: NodeJS.ErrnoException): boolean => process.platform === 'win32' && code === 'EPERM';

/**
 * Tells the failures of a write that waiting can cure from those that it cannot. The function returns if another
 * attempt may succeed. Otherwise it throws the error, or one that explains it better.
 */
function createTolerance(): (error: unknown, filePath: string | undefined) => void {
  let blockedSince: number | undefined;
  let rereads = 0;
  return (error, filePath) => {
    const cause = systemErrorOf(error);
    if (!cause) {
      const culprit = (error as { filePath?: string } | undefined)?.filePath ?? filePath;
      if (rereads++ < MOUNTED_REREADS && isMounted(culprit)) return;
      throw error;
    }
    blockedSince ??= Date.now();
    if ((isInUse(cause) || mayBeInTransit(cause)) && Date.now() - blockedSince < IN_USE_PATIENCE_MS) return;
    if (!isInUse(cause)) throw error;
    const advice = 'Nothing was changed. Close the program that has it open, then try again.';
    throw new Refusal('the file is in use by another program', { advice, cause });
  };
}
