import { extensionsOf } from '../support/plugin-extensions.ts';
import type { ParseHost } from '../types/parse-host.ts';
import type { Plugin } from '../types/plugin.ts';
import type { Warning } from '../types/warning.ts';
import { parseStrictJson } from './json.ts';
import { checkDataLimits } from './limits.ts';

/** What parsing needs of a load's options. */
export interface ParseSettings {
  plugins: readonly Plugin[];
  onWarning?: ((warning: Warning) => void) | undefined;
}

// Any heap that runs Node is taken to have this much to spare, so that only big files pay for a look at it.
const SPARE_BYTES = 96 * 2 ** 20;
const MOST_BYTES_PER_JSON_CHARACTER = 36;

const failure = () => require('./failure.ts') as typeof import('./failure.ts');
const bigFile = () => require('./big-file.ts') as typeof import('./big-file.ts');

function parseWithinHeap(firstExtension: string, text: string, filePath: string, plugins: readonly Plugin[]): unknown {
  const estimates: (() => number)[] = [];
  let worstCase = 0;

  function reserve(mostBytesPerCharacter: number, estimate: () => number): void {
    estimates.push(estimate);
    worstCase += mostBytesPerCharacter * text.length;
    if (worstCase > SPARE_BYTES) bigFile().checkRoomToParse(worstCase, estimates, filePath);
  }

  function parseAs(extension: string): unknown {
    const isJson = extension.startsWith('.json');
    if (isJson) reserve(MOST_BYTES_PER_JSON_CHARACTER, () => bigFile().estimateJson(text, filePath));
    const plugin = plugins.findLast((candidate) => candidate.parse && extensionsOf(candidate).includes(extension));
    if (!plugin?.parse) {
      if (extension === '') return parseAs('.json');
      if (extension === '.json') return parseStrictJson(text, filePath);
      throw failure().noPlugin(extension, filePath);
    }
    const host: ParseHost = { parseAs: (other) => parseAs(other.replace(/^\.?/, '.')), reserve };
    try {
      return plugin.parse(text, filePath, host);
    } catch (error) {
      throw failure().pluginFailure(error, { text, filePath, isJson });
    }
  }

  const data = parseAs(firstExtension);
  checkDataLimits(data, text.length, filePath);
  if (worstCase > SPARE_BYTES) bigFile().checkRoomToCopy(worstCase, data, filePath);
  return data;
}

/** Warns once if `data` holds integers of `text` rounded. */
export function warnOfRounding(data: unknown, text: string, filePath: string, { onWarning }: ParseSettings): void {
  if (!onWarning || !/\d{16}|0[xX][\da-fA-F]{14}/.test(text)) return;
  const { findRounding } = require('./rounded.ts') as typeof import('./rounded.ts');
  const warning = findRounding(data, text, filePath);
  if (warning) onWarning(warning);
}

/** Parses with the last plugin that claims `extension`. Undefined for a file with no content. */
export function parseData(extension: string, text: string, filePath: string, settings: ParseSettings): unknown {
  // Inside a multi-line string, a whole conflict would parse.
  if (text.includes('<<<<<<<')) failure().refuseConflict(text, filePath);
  const data = parseWithinHeap(extension, text, filePath, settings.plugins);
  warnOfRounding(data, text, filePath, settings);
  return data;
}
