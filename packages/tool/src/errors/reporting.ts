// One entry, so that the build compiles these together at the first error or warning.

import { ProloadError } from '@proloader/core';
import { formatInOneLine, printMessage } from '../output/terminal.ts';
import { secretsOf, valuesIn } from '../secrets/secrets.ts';
import type { Setup } from '../types/setup.ts';
import type { ToolConfig } from '../types/tool.ts';
import { annotate, issuesIn } from './annotate.ts';
import { formatError, isBug, isFromParseArgs } from './format.ts';

export { annotate } from './annotate.ts';
export { formatError, handleWarning, reportError } from './format.ts';

interface Loaded {
  setup: Setup;
  config: ToolConfig<unknown>;
}

function isWrongCall(error: unknown): boolean {
  const faults = error instanceof ProloadError ? [error, ...issuesIn(error)] : [];
  return isFromParseArgs(error) || faults.some(({ flag }) => flag);
}

/** The tool's own code has had the settings, so what it throws may quote a secret. */
function formatThrown(error: unknown, { setup, config }: Loaded): string {
  if (error instanceof Error && !isBug(error)) return formatError(annotate(error, setup, valuesIn(config)));
  const secrets = secretsOf(setup, config);
  return secrets.clear(error instanceof Error ? formatError(error) : formatInOneLine(secrets.mask(error)));
}

/** How `run` ends after an error. Returns the exit code. `loaded` is given where the load has succeeded. */
export function reportFailure(error: unknown, programName: string, loaded?: Loaded): number {
  printMessage(loaded ? formatThrown(error, loaded) : formatError(error));
  if (!isWrongCall(error)) return 1;
  printMessage(`Run "${programName} --help" for the flags.`);
  return 2;
}
