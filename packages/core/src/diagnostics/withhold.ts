// An untrusted config can name any file as a preset. An error that quoted that file would show it to whoever reads the log.
import { dirname } from 'node:path';
import { formatKeyPath } from '@proloader/common/key-paths';
import { formatPlace } from '@proloader/common/positions';
import { isInProject } from '@proloader/common/project';
import { isContainer } from '@proloader/common/values';
import { ProloadError } from '../base/errors.ts';
import { trace } from '../base/provenance.ts';
import type { LoadReport, SchemaIssue } from '../types/config.ts';
import type { Load } from '../types/load.ts';

type IsOutside = (filePath: string | undefined) => boolean;

const REASON = 'The file is outside the project, so it is not quoted (dataOnly).';
const QUOTES_NOTHING = /^ERR_PROLOAD_(UNTRUSTED|NOT_FOUND|LIMIT|ASYNC|CYCLE)$/;

/** A validator may quote a whole object or array, to which several files have added. */
function outsideFileOf(issue: SchemaIssue, { layers, merged }: LoadReport, isOutside: IsOutside): string | undefined {
  if (isOutside(issue.filePath)) return issue.filePath;
  const origins = issue.unknownKey ? [] : trace({ layers, value: merged }, issue.path);
  if (!isContainer(origins.at(-1)?.value)) return undefined;
  return origins.findLast(({ value, filePath }) => isContainer(value) && isOutside(filePath))?.filePath;
}

function withholdIssues(error: ProloadError, report: LoadReport, isOutside: IsOutside): ProloadError {
  const issues = (error.issues ?? []).map((issue): SchemaIssue => {
    const filePath = outsideFileOf(issue, report, isOutside);
    if (!filePath) return issue;
    return { message: `A setting is not valid. ${REASON}`, path: [], filePath, isWithheld: true };
  });
  if (!issues.some(({ isWithheld }) => isWithheld)) return error;
  // One issue of the validator can cover keys of several files.
  for (const issue of issues) delete issue.cause;
  const lines = issues.map(({ path, message, filePath, variable }) => {
    const origin = variable ?? filePath;
    return `  ${formatKeyPath(path)}: ${message}${origin ? ` (in ${origin})` : ''}`;
  });
  const message = ['The config is not valid:', ...new Set(lines), 'Correct these settings.'].join('\n');
  return new ProloadError({ message, code: error.code, filePath: error.filePath, issues });
}

/** The same error, or one that names the place and quotes no file outside the project. */
export function withholdOutside(error: unknown, { report, found, baseDirectory }: Load): unknown {
  if (!(error instanceof ProloadError) || QUOTES_NOTHING.test(error.code)) return error;
  const directories = found ? [baseDirectory, found.listing?.directory ?? dirname(found.filePath)] : [baseDirectory];
  const known = new Map<string, boolean>();
  const isOutside: IsOutside = (filePath) => {
    if (!filePath) return false;
    if (!known.has(filePath)) known.set(filePath, !directories.some((directory) => isInProject(filePath, directory)));
    return known.get(filePath) === true;
  };
  if (error.issues) return withholdIssues(error, report, isOutside);
  if (!isOutside(error.filePath)) return error;

  const { code, filePath, line, column } = error;
  const message = `Cannot load ${formatPlace(filePath, line, column)}.\n${REASON}`;
  return new ProloadError({ message, code, filePath, line, column, isWithheld: true });
}
