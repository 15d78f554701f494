// Judges a change by the config that results: it may leave or mend an old fault, and must not add one.

import { isIndex, startsWith } from '@proloader/common/key-paths';
import { isSamePath } from '@proloader/common/project';
import { formatKeyPath, type KeyPath, type ProloadError } from '@proloader/core';
import { describeIssue } from '../../errors/format.ts';
import { issuesIn } from '../../errors/issues.ts';
import { escapeInline } from '../../output/controls.ts';
import { settingAt } from '../../places/setting.ts';
import type { Written } from '../../places/sources.ts';
import type { ToolIssue } from '../../types/errors.ts';
import { originsOf } from './origins.ts';
import type { Plan } from './plan.ts';
import { type Change, inspectAlone, type Preview, preview, vary, withChange, withEditedFile } from './preview.ts';
import { refusal } from './report.ts';

/** An issue of the schema, or else the error that ended a load. */
interface Fault extends Written {
  issue?: ToolIssue;
  /** It has no indexes, because removing an item moves those after it. */
  id: string;
  text: string;
}

export interface Verdict {
  refusal?: ProloadError;
  /** Names the keys that the change leaves missing. They can only be set one by one, so it is made. */
  notice?: string;
}

/** A preset may be installed after it has been named, and code may not be allowed to run. */
const TOLERATED = ['ERR_PROLOAD_EXTENDS', 'ERR_PROLOAD_UNTRUSTED'];

const placeOf = (issue: ToolIssue): KeyPath => issue.unknownKey ?? issue.path;

function faultsIn(error: unknown, block?: KeyPath): Fault[] {
  const lead = block ? `With ${escapeInline(formatKeyPath(block))}: ` : '';
  const identify = (...parts: unknown[]): string => JSON.stringify(parts).replace(/\[\d+\]/g, '');
  const faults = issuesIn(error).map((issue): Fault => {
    const { filePath, keyPath, message, env } = issue;
    const id = identify(
      placeOf(issue).filter((key) => !isIndex(key)),
      message,
      env,
    );
    return { issue, filePath, keyPath, id, text: lead + describeIssue(issue) };
  });
  if (error === undefined || faults.length > 0) return faults;
  const { code, message = String(error), filePath, keyPath } = Object(error);
  return [{ filePath, keyPath, id: TOLERATED.includes(code) ? '' : identify(message), text: lead + message }];
}

async function faultsOf({ error, merged, blockErrors }: Preview): Promise<Fault[]> {
  const inBlocks = merged ? await blockErrors() : [];
  return [...faultsIn(error), ...inBlocks.flatMap((one) => faultsIn(one.error, one.block))];
}

/** True for what stands at or below the key that the plan writes. */
function isWrittenBy({ file, written }: Plan, { filePath, keyPath = [] }: Written): boolean {
  const { path } = written.at(-1) as Change;
  return !!filePath && isSamePath(filePath, file.filePath) && startsWith(keyPath, [...file.start, ...path]);
}

async function addedFaults(plan: Plan, setting: KeyPath): Promise<Fault[]> {
  const { op } = plan.asked;
  const faults = await faultsOf(plan.after);
  const mended = faults.length > 0 ? await faultsOf(plan.before) : [];
  const fresh = faults.filter(({ id }) => {
    const index = mended.findIndex((old) => old.id === id);
    return mended.splice(index, index < 0 ? 0 : 1).length === 0;
  });
  return faults.filter((fault) => {
    const { issue, id } = fault;
    if (id === '') return false;
    // A wrong value is no better for taking the place of another.
    if (op === 'set' && isWrittenBy(plan, fault) && !issue?.missing) return true;
    if (op !== 'unset' && issue?.unknownKey && startsWith(setting, issue.unknownKey)) return true;
    if (!fresh.includes(fault)) return false;
    // One fault can hide another, which the change that mends the first has not added.
    if (!issue) return mended.every((old) => old.issue);
    return mended.length === 0 || (setting.length > 0 && startsWith(placeOf(issue), setting));
  });
}

/** The schema never sees a value that a higher layer hides, or whose config does not load. So it is asked apart. */
async function unseenFaults(plan: Plan, setting: KeyPath): Promise<Fault[]> {
  const { setup, asked, written, file, after } = plan;
  if (!setup.options.schema || asked.op === 'unset' || setting.length === 0 || setting.some(isIndex)) return [];
  const isValidated = after.error === undefined || issuesIn(after.error).length > 0;
  const top = originsOf(after, setting).at(-1);
  if (isValidated && (!top || isWrittenBy(plan, top))) return [];

  const change: Change = { op: 'set', path: setting, value: asked.op === 'append' ? [asked.value] : asked.value };
  const onTop = vary(setup, { overrides: withChange(setup.options.overrides, change) as object });
  const { error } = await (isValidated
    ? preview(withEditedFile(onTop, file, written), file, asked)
    : inspectAlone(setup, [change]));
  const value = asked.op === 'append' ? [...setting, 0] : setting;
  const isInValue = (issue: ToolIssue): boolean =>
    startsWith(placeOf(issue), value) || (issue.unknownKey !== undefined && startsWith(setting, issue.unknownKey));
  return faultsIn(error).filter(({ issue }) => issue && isInValue(issue));
}

export async function review(plan: Plan): Promise<Verdict> {
  const setting = settingAt(plan.asked.path, plan.setup);
  const faults = [...(await addedFaults(plan, setting)), ...(await unseenFaults(plan, setting))];
  if (faults.length === 0) return {};
  const lines = [...new Set(faults.map(({ text }) => `  ${text}`))].join('\n');
  if (faults.every(({ issue }) => issue?.missing)) return { notice: `The config now lacks a key.\n${lines}` };
  const isInvalid = faults.every(({ issue }) => issue);
  const reason = `the config would not ${isInvalid ? 'be valid' : 'load'}.\n${lines}\nNothing was changed.`;
  return { refusal: refusal(plan.asked, reason, isInvalid ? 'ERR_PROLOAD_SCHEMA' : 'ERR_PROLOAD_EDIT') };
}
