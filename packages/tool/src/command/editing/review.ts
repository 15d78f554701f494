// Refuses a change after which the config would not load, or would not pass the tool's schema.

import { isIndex, startsWith } from '@proloader/common/key-paths';
import type { KeyPath, ProloadError } from '@proloader/core';
import { describeIssue } from '../../errors/format.ts';
import { issuesIn } from '../../errors/issues.ts';
import { settingAt } from '../../places/setting.ts';
import { checkEveryBlock } from '../../setup/every-block.ts';
import type { ToolIssue } from '../../types/errors.ts';
import type { Setup } from '../../types/setup.ts';
import { inspectConfig } from '../inspect.ts';
import { isEdited, originsOf } from './origins.ts';
import type { Plan } from './plan.ts';
import { inspectAlone, vary, withChange, withEditedFile } from './preview.ts';
import { refusal } from './report.ts';

type Errors = [before: unknown[], after: unknown[]];

const placeOf = (issue: ToolIssue): KeyPath => issue.unknownKey ?? issue.path;

/** Without indexes, because removing an item moves those after it. */
const identify = (issue: ToolIssue): string =>
  JSON.stringify([placeOf(issue).filter((key) => !isIndex(key)), issue.message.replace(/\[\d+\]/g, ''), issue.env]);

/** The issues that the change is to blame for. Others must not block it, or a config could not be fixed key by key. */
function blamedIssues({ setup, asked, written, file }: Plan, [before, after]: Errors): ToolIssue[] {
  const setting = settingAt(asked.path, setup);
  const isInBlock = setting.length < asked.path.length;
  const known = before.flatMap(issuesIn).map(identify);
  const wasValid = known.length === 0;
  return after.flatMap(issuesIn).filter((issue) => {
    const index = known.indexOf(identify(issue));
    if (index >= 0) known.splice(index, 1);
    const isInValue = isInBlock
      ? startsWith(issue.keyPath ?? [], [...file.start, ...written.path])
      : startsWith(placeOf(issue), setting);
    const isUnderUnknownKey = issue.unknownKey !== undefined && startsWith(setting, issue.unknownKey);
    if (asked.op === 'set' ? isInValue || isUnderUnknownKey : asked.op === 'append' && isUnderUnknownKey) return true;
    if (index >= 0) return false;
    // A rule across keys may only have been waiting for other issues to go.
    const isNear = startsWith(placeOf(issue), setting) || startsWith(setting, placeOf(issue));
    return isNear || (wasValid && (asked.op === 'unset' || !issue.missing));
  });
}

/** The schema never sees a value that a higher layer hides, so that value is laid on top. */
function withValueOnTop({ setup, asked, file, after }: Plan): Setup | undefined {
  const path = settingAt(asked.path, setup);
  const origins = originsOf(after, path);
  const own = origins.find((origin) => isEdited(origin, file, setup.options.env) || isEdited(origin, file));
  if (asked.op === 'unset' || path.length === 0 || path.some(isIndex) || own === origins.at(-1)) return undefined;
  const change = asked.op === 'set' || !own ? { ...asked, path } : { op: 'set' as const, path, value: own.value };
  return vary(setup, { overrides: withChange(setup.options.overrides, change) as object });
}

async function errorsAround(plan: Plan): Promise<Errors> {
  const { setup, asked, written, file, before, after } = plan;
  const setting = settingAt(asked.path, setup);
  if (!after.merged) {
    // A config that fails to load cannot take part, so the change is tried alone.
    if (asked.op === 'unset' || setting.length === 0 || setting.some(isIndex)) return [[], []];
    return [
      [(await inspectAlone(setup, [])).error],
      [(await inspectAlone(setup, [{ ...asked, path: setting }])).error],
    ];
  }
  const onTop = withValueOnTop(plan);
  const edited = withEditedFile(onTop ?? setup, file, written);
  const errors: Errors = [[before.error], [(onTop ? await inspectConfig(edited) : after).error]];
  if (setting.length === asked.path.length) return errors;
  return [errors[0].concat(await checkEveryBlock(setup)), errors[1].concat(await checkEveryBlock(edited))];
}

/** A preset may be installed after it has been named. */
const TOLERATED = ['ERR_PROLOAD_EXTENDS', 'ERR_PROLOAD_UNTRUSTED'];

/** Undefined where the change is fine. */
export async function review(plan: Plan): Promise<ProloadError | undefined> {
  const { setup, asked, before, after } = plan;
  if (before.merged && !after.merged && after.error && !TOLERATED.includes(Object(after.error).code)) {
    return refusal(asked, `the config would not load.\n  ${Object(after.error).message}\nNothing was changed.`);
  }
  const issues =
    setup.options.schema && asked.path[0] !== '$schema' ? blamedIssues(plan, await errorsAround(plan)) : [];
  if (issues.length === 0) return undefined;
  // The advice for a missing key is to set it.
  const lines = issues.map((issue) => `  ${describeIssue(issue.missing ? { ...issue, hint: undefined } : issue)}`);
  const reason = ['the config would not be valid.', ...new Set(lines), 'Nothing was changed.'].join('\n');
  return refusal(asked, reason, 'ERR_PROLOAD_SCHEMA');
}
