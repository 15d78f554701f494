import { formatKeyPath } from '@proloader/common/key-syntax';
import { type FlatIssue, placeOf } from '@proloader/common/schema/issues';
import { fault, type ProloadError } from '../errors/error.ts';
import { describeLayer } from '../support/provenance.ts';
import type { Task } from '../task/task.ts';
import type { Origin, SchemaIssue } from '../types/config.ts';
import { blame, type Conflict, findConflict, type Merged } from './blame.ts';
import type { Check } from './issues.ts';

const MAX_SHOWN = 20;

function toIssue(issue: FlatIssue, origin: Origin, conflict: Conflict | undefined): SchemaIssue {
  const { filePath, keyPath, env, block, name, line, column, suggestion } = origin;
  const conflictsWith = conflict && {
    path: conflict.path,
    filePath: conflict.origin.filePath,
    variable: conflict.origin.name,
  };
  const optional = {
    env,
    block,
    variable: name,
    line,
    column,
    suggestion: issue.unknownKey && suggestion,
    conflictsWith,
  };
  const present = Object.entries(optional).filter(([, value]) => value !== undefined);
  return { ...issue, filePath, keyPath, ...Object.fromEntries(present) };
}

function describe({ path, message, suggestion }: SchemaIssue, origin: Origin, conflict: Conflict | undefined): string {
  const cause = conflict ? `, given ${formatKeyPath(conflict.path)} in ${describeLayer(conflict.origin)}` : '';
  const hint = suggestion ? ` Did you mean ${suggestion}?` : '';
  return `  ${formatKeyPath(path)}: ${message} (in ${describeLayer(origin)}${cause})${hint}`;
}

export function* schemaError(config: Merged, found: FlatIssue[], check: Check, namespace: string): Task<ProloadError> {
  const issues: SchemaIssue[] = [];
  const lines = [`The ${namespace} config is not valid:`];
  for (const flat of found) {
    const isShown = issues.length < MAX_SHOWN;
    const origin = blame(config, placeOf(flat));
    const conflict = isShown && !flat.missing ? yield* findConflict(config, flat, check) : undefined;
    const issue = toIssue(flat, origin, conflict);
    issues.push(issue);
    if (isShown) lines.push(describe(issue, origin, conflict));
  }
  if (issues.length > MAX_SHOWN) lines.push(`  and ${issues.length - MAX_SHOWN} more`);
  return fault('SCHEMA', [...lines, 'Correct these settings.'].join('\n'), { filePath: config.filePath, issues });
}
