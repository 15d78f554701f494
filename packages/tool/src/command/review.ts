// Judges a change by the config that results: it may leave or mend an old fault, and must not add one.

import { isIndex, startsWith } from '@proloader/common/key-paths';
import { isSamePath } from '@proloader/common/project';
import { formatKeyPath, type KeyPath, type ProloadError } from '@proloader/core';
import { issuesIn } from '../errors/annotate.ts';
import { describeIssue } from '../errors/format.ts';
import { escapeInline } from '../output/terminal.ts';
import { settingAt } from '../places/setting.ts';
import type { Written } from '../places/sources.ts';
import type { ToolIssue } from '../types/tool.ts';
import type { BlockLoads } from './every-block.ts';
import type { Plan } from './plan.ts';
import { type Change, issuesAlone, originsOf, preview, withChange, withEdits } from './preview.ts';
import { refusal } from './report.ts';

/** An issue of the schema, or else the error that ended a load. */
interface Fault extends Written {
  issue?: ToolIssue;
  /** It has no indexes, because removing an item moves those after it. */
  id: string;
  text: string;
  isTolerated?: boolean;
}

export interface Verdict {
  refusal?: ProloadError;
  /** Names the faults that show after a change that is made all the same. */
  notice?: string;
}

/** A preset may be installed after it has been named, and code may not be allowed to run. */
const TOLERATED = ['ERR_PROLOAD_EXTENDS', 'ERR_PROLOAD_UNTRUSTED'];

const placeOf = (issue: ToolIssue): KeyPath => issue.unknownKey ?? issue.path;

const isUnderUnknownKey = (setting: KeyPath, issue: ToolIssue | undefined): boolean =>
  issue?.unknownKey !== undefined && startsWith(setting, issue.unknownKey);

const identify = (...parts: unknown[]): string => JSON.stringify(parts).replace(/\[\d+\]/g, '');

function toFault(issue: ToolIssue): Fault {
  const { filePath, keyPath, message, env } = issue;
  const keys = placeOf(issue).filter((key) => !isIndex(key));
  return { issue, filePath, keyPath, id: identify(keys, message, env), text: describeIssue(issue) };
}

function faultsIn(error: unknown): Fault[] {
  const issues = issuesIn(error);
  if (error === undefined || issues.length > 0) return issues.map(toFault);
  const { code, message = String(error), filePath, keyPath } = Object(error);
  return [{ filePath, keyPath, id: identify(message), text: message, isTolerated: TOLERATED.includes(code) }];
}

async function faultsOf({ error, merged, underBlocks }: BlockLoads): Promise<Fault[]> {
  const inBlocks = (merged ? await underBlocks() : []).flatMap(({ block, errors }) => {
    const lead = `With ${escapeInline(formatKeyPath(block))}: `;
    return errors.flatMap(faultsIn).map((fault) => ({ ...fault, text: lead + fault.text }));
  });
  return [...faultsIn(error), ...inBlocks];
}

/** The schema's issues that a config has after a change, and had not before it. Each is a line of a message. */
export async function addedIssues(after: BlockLoads, before: () => Promise<BlockLoads>): Promise<string[]> {
  const faults = (await faultsOf(after)).filter(({ issue }) => issue);
  const old = faults.length > 0 ? await faultsOf(await before()) : [];
  return faults.filter(({ id }) => !old.some((fault) => fault.id === id)).map(({ text }) => `  ${text}`);
}

/** True for what stands at or below the key that the plan writes. */
function isWrittenBy(plan: Plan, { filePath, keyPath = [] }: Written): boolean {
  const { path } = plan.written.at(-1) as Change;
  return startsWith(keyPath, [...plan.start, ...path]) && !!filePath && isSamePath(filePath, plan.filePath);
}

/** The faults that the change adds, and those that it only brings to light. */
async function compareFaults(plan: Plan, setting: KeyPath): Promise<Record<'added' | 'uncovered', Fault[]>> {
  const { op } = plan.asked;
  const faults = await faultsOf(plan.after);
  // Each fault that was there before is taken out, which leaves the mended ones.
  const mended = faults.length > 0 ? await faultsOf(plan.before) : [];
  const fresh = faults.filter(({ id }) => {
    const index = mended.findIndex((old) => old.id === id);
    if (index >= 0) mended.splice(index, 1);
    return index < 0;
  });
  function isAdded(fault: Fault): boolean {
    const { issue } = fault;
    // A wrong value is no better for taking the place of another.
    if (op === 'set' && isWrittenBy(plan, fault) && !issue?.missing) return true;
    if (op !== 'unset' && isUnderUnknownKey(setting, issue)) return true;
    if (!fresh.includes(fault)) return false;
    // A fault that is mended may have hidden this one.
    if (!issue) return mended.every((old) => old.issue);
    return mended.length === 0 || (setting.length > 0 && startsWith(placeOf(issue), setting));
  }
  const counts = ({ isTolerated }: Fault): boolean => !isTolerated;
  return { added: faults.filter(counts).filter(isAdded), uncovered: fresh.filter(counts) };
}

/** The schema never sees a value that a higher layer hides, or whose config does not load. So it is asked apart. */
async function unseenFaults(plan: Plan, setting: KeyPath): Promise<Fault[]> {
  const { setup, asked, written, after } = plan;
  if (!setup.options.schema || asked.op === 'unset' || setting.length === 0 || setting.some(isIndex)) return [];
  const isValidated = after.error === undefined || issuesIn(after.error).length > 0;
  const top = originsOf(after, setting).at(-1);
  if (isValidated && (!top || isWrittenBy(plan, top))) return [];

  const change: Change = { op: 'set', path: setting, value: asked.op === 'append' ? [asked.value] : asked.value };
  const overrides = withChange(setup.options.overrides, change) as object;
  const issues = isValidated
    ? issuesIn((await preview(plan, asked, { ...withEdits(plan, written), overrides })).error)
    : await issuesAlone(setup, [change]);
  const value = asked.op === 'append' ? [...setting, 0] : setting;
  return issues.filter((issue) => startsWith(placeOf(issue), value) || isUnderUnknownKey(setting, issue)).map(toFault);
}

export async function review(plan: Plan): Promise<Verdict> {
  const setting = settingAt(plan.asked.path, plan.setup);
  const { added, uncovered } = await compareFaults(plan, setting);
  const faults = [...added, ...(await unseenFaults(plan, setting))];
  const list = (some: Fault[]): string => [...new Set(some.map(({ text }) => `  ${text}`))].join('\n');
  // Keys that need each other can only be set one by one.
  if (faults.every(({ issue }) => issue?.missing)) {
    const left = [...faults, ...uncovered];
    return left.length > 0 ? { notice: `The config is not valid yet.\n${list(left)}` } : {};
  }
  const isInvalid = faults.every(({ issue }) => issue);
  const reason = `the config would not ${isInvalid ? 'be valid' : 'load'}.\n${list(faults)}\nNothing was changed.`;
  return { refusal: refusal(plan.asked, reason, isInvalid ? 'ERR_PROLOAD_SCHEMA' : 'ERR_PROLOAD_EDIT') };
}
