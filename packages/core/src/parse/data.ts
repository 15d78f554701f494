import { extensionsOf } from '@proloader/common/formats';
import { fileErrors } from '../files/on-demand.ts';
import { checkData, checkText, reserveForText } from '../limits/check.ts';
import type { ParseHost } from '../types/parse-host.ts';
import type { Plugin } from '../types/plugin.ts';
import type { Warning } from '../types/warning.ts';
import { parseStrictJson } from './json.ts';

/** What parsing needs of a load's options. */
export interface ParseSettings {
  plugins: readonly Plugin[];
  onWarning?: ((warning: Warning) => void) | undefined;
}

function parseWithinLimits(
  firstExtension: string,
  text: string,
  filePath: string,
  plugins: readonly Plugin[],
): unknown {
  const reserve: ParseHost['reserve'] = (most, estimate) => reserveForText(text, most, estimate, filePath);

  function parseAs(extension: string): unknown {
    const isJson = extension.startsWith('.json');
    checkText(text, extension, filePath);
    const plugin = plugins.findLast((candidate) => candidate.parse && extensionsOf(candidate).includes(extension));
    if (!plugin?.parse) {
      if (extension === '') return parseAs('.json');
      if (extension === '.json') return parseStrictJson(text, filePath);
      throw fileErrors().noPlugin(extension, filePath);
    }
    const host: ParseHost = { parseAs: (other) => parseAs(other.replace(/^\.?/, '.')), reserve };
    try {
      return plugin.parse(text, filePath, host);
    } catch (error) {
      throw fileErrors().pluginFailure(error, { text, filePath, isJson });
    }
  }

  const data = parseAs(firstExtension);
  checkData(data, text, filePath);
  return data;
}

/** Warns once if `data` holds integers of `text` rounded. */
export function warnOfRounding(data: unknown, text: string, filePath: string, { onWarning }: ParseSettings): void {
  if (!onWarning || !/\d{16}|0[xX][\da-fA-F]{14}/.test(text)) return;
  const warning = fileErrors().findRounding(data, text, filePath);
  if (warning) onWarning(warning);
}

/** Parses with the last plugin that claims `extension`. Undefined for a file with no content. */
export function parseData(extension: string, text: string, filePath: string, settings: ParseSettings): unknown {
  // Inside a multi-line string, a whole conflict would parse.
  if (text.includes('<<<<<<<')) fileErrors().refuseConflict(text, filePath);
  const data = parseWithinLimits(extension, text, filePath, settings.plugins);
  warnOfRounding(data, text, filePath, settings);
  return data;
}
