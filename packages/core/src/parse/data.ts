import { fault } from '../errors/error.ts';
import { pluginFor } from '../errors/known-plugins.ts';
import { adoptError, parseError } from '../errors/parse-error.ts';
import { extensionsOf } from '../support/plugin-extensions.ts';
import type { Plugin } from '../types/plugin.ts';
import type { Warning } from '../types/warning.ts';
import { parseStrictJson } from './json.ts';
import { checkDataLimits, checkJsonDepth } from './limits.ts';

/** What parsing needs of a load's options. */
export interface ParseSettings {
  plugins: readonly Plugin[];
  onWarning?: ((warning: Warning) => void) | undefined;
}

function parseAs(extension: string, text: string, filePath: string, plugins: readonly Plugin[]): unknown {
  if (extension.startsWith('.json')) checkJsonDepth(text, filePath);
  const plugin = plugins.findLast((candidate) => candidate.parse && extensionsOf(candidate).includes(extension));
  if (plugin?.parse) {
    const host = { parseAs: (other: string) => parseAs(other.replace(/^\.?/, '.'), text, filePath, plugins) };
    return plugin.parse(text, filePath, host);
  }
  if (extension === '') return parseAs('.json', text, filePath, plugins);
  if (extension === '.json') return parseStrictJson(text, filePath);
  const wayOut = `The tool must add ${pluginFor(extension) ?? 'a plugin'} to read it.`;
  const message = `Cannot load ${filePath}: no plugin reads ${extension.slice(1).toUpperCase()}.\n${wayOut}`;
  throw fault('INVALID', message, { filePath });
}

/** Parses with the last plugin that claims `extension`. Undefined for a file with no content. */
export function parseData(extension: string, text: string, filePath: string, { plugins }: ParseSettings): unknown {
  // Inside a multi-line string, a whole conflict would parse.
  if (text.includes('<<<<<<<') && [/^<{7}( |$)/m, /^={7}$/m, /^>{7}( |$)/m].every((marker) => marker.test(text))) {
    throw parseError({ filePath, text, reason: 'merge conflict' });
  }
  let data: unknown;
  try {
    data = parseAs(extension, text, filePath, plugins);
  } catch (error) {
    throw adoptError(error, filePath, text);
  }
  checkDataLimits(data, filePath);
  return data;
}
