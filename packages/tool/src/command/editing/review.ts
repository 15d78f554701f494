// Decides whether a tool's schema allows a change, and whether the change would have any effect.
import { formatKeyPath, type Origin, ProloadError } from '@proloader/core';
import { describeIssue } from '../../errors/format.ts';
import { settingAt, startsWith } from '../../support/key-paths.ts';
import type { ToolIssue } from '../../types/errors.ts';
import type { Setup } from '../../types/setup.ts';
import * as trial from './trial.ts';

type Change = trial.Change;

const identify = (issue: ToolIssue): string => JSON.stringify([issue.unknownKey ?? issue.path, issue.message]);

/** The issues that the change is to blame for. Others must not block it, or a config could not be fixed key by key. */
function issuesOf({ op, path }: Change, before: trial.Outcome | undefined, after: trial.Outcome): ToolIssue[] {
  const setting = settingAt(path);
  const known = new Set(before?.issues.map(identify));
  return after.issues.filter((issue) => {
    const isNew = !known.has(identify(issue));
    const place = issue.unknownKey ?? issue.path;
    if (startsWith(place, setting)) return isNew || op === 'set';
    if (startsWith(setting, place)) return isNew || issue.unknownKey !== undefined;
    // A rule across keys may only have been waiting for other issues to go.
    return known.size === 0 && !trial.isMissing(issue, after);
  });
}

function refusal({ op, path, value }: Change, issues: ToolIssue[]): ProloadError {
  const lines = [`Cannot ${op === 'set' ? 'set' : 'append to'} ${formatKeyPath(path)}: the config would not be valid.`];
  for (const issue of issues) lines.push(`  ${describeIssue(issue)}`);
  const wantsString =
    typeof value !== 'string' && issues.some(({ message }) => /(expected|must be a) string/i.test(message));
  lines.push(`Nothing was changed.${wantsString ? ` To store a string, quote it twice: '"…"'.` : ''}`);
  return new ProloadError({ message: lines.join('\n'), code: 'ERR_PROLOAD_SCHEMA' });
}

/** Throws where the schema refuses the change to `filePath`. Returns the layer that would hide it, if one does. */
export async function review(given: Setup, filePath: string, change: Change): Promise<Origin | undefined> {
  const setting = settingAt(change.path);
  if (setting.length === 0 || change.path[0] === '$schema') return undefined;
  const env = change.path[0] === '$env' ? String(change.path[1]) : undefined;
  const setup = trial.vary(given, env === undefined ? {} : { env });

  const inFile = (base: Setup): Setup => trial.withEditedFile(base, filePath, change);
  const alone = (base: Setup): Setup => trial.withoutFiles(base, trial.withChange(base.options.defaults, change));
  const isOurs = (origin: Origin): boolean => origin.filePath === filePath && origin.env === env;
  // A file that is empty, missing or failing cannot take part, so the change is then tried alone.
  const fromFile = await trial.originsOf(inFile(setup), setting);
  const hasFile = fromFile?.some(isOurs);
  const top = (hasFile ? fromFile : await trial.originsOf(alone(setup), setting))?.at(-1);
  const hider = top && !isOurs(top) && top.kind !== 'defaults' ? top : undefined;
  if (!setup.options.schema) return hider;

  const base = hider ? trial.vary(trial.filesOnly(setup), { env }) : setup;
  const after = await trial.validate(hasFile ? inFile(base) : alone(base));
  if (!after?.issues.length) return hider;
  const before = await trial.validate(hasFile ? base : trial.withoutFiles(base, base.options.defaults));
  const issues = issuesOf(change, before, after);
  if (issues.length > 0) throw refusal(change, issues);
  return hider;
}
