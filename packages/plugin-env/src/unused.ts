import type { LoadHost } from '@proloader/core';
import { describeVariable, type Variable, warn } from './variable.ts';

/** Notes a variable that sets nothing. With a name that it is probably meant to have, that is worth a warning too. */
export function reportUnused(host: LoadHost, variable: Variable, reason: string, suggestion?: string): undefined {
  const hint = suggestion ? ` Did you mean ${suggestion}?` : '';
  const message = `${describeVariable(variable)} sets nothing, because ${reason}.${hint}`;
  host.note({ message, variable: variable.name, filePath: variable.filePath });
  if (suggestion) warn(host, 'NEAR_MISS', variable, message);
}
