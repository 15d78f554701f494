// TypeScript that no plugin compiles.
import { extname } from 'node:path';
import { attempt } from '@proloader/common/attempt';
import { moduleSystem, requireHooks } from '../../base/node-internals.ts';
import { readText } from '../../read/text.ts';
import { withoutWarnings } from './warnings.ts';

type Stripper = { stripTypeScriptTypes?(text: string, options: object): string };

export const isTypeScript = (filePath: string): boolean => /\.[cm]?ts$/.test(filePath);

/** True for a file whose language the host has taught `require`, as tsx does. */
export const isHooked = (filePath: string): boolean =>
  !/\.([cm]?js|json|node)$/.test(filePath) && extname(filePath) in requireHooks();

/** The JavaScript that Node would run. Undefined where Node does not strip types, or cannot strip these. */
export function withoutTypes(text: string, filePath: string): string | undefined {
  const mode = (process.features as { typescript?: string | false }).typescript;
  if (!mode || !isTypeScript(filePath)) return undefined;
  return attempt(() => withoutWarnings(() => (moduleSystem() as Stripper).stripTypeScriptTypes?.(text, { mode })));
}

export const runtimeCompiles = (filePath: string): boolean =>
  isHooked(filePath) || (isTypeScript(filePath) && withoutTypes(readText(filePath).text, filePath) !== undefined);
