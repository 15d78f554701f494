// Every data format is read by its plugin, through core's checks, so that the editor and the loader cannot disagree.

import { offsetAt } from '@proloader/common/positions';
import { type ParseTextOptions, ProloadError, parseText } from '@proloader/core';
import json from '@proloader/plugin-json';
import rc from '@proloader/plugin-rc';
import toml from '@proloader/plugin-toml';
import yaml from '@proloader/plugin-yaml';
import { CORRECT_BY_HAND, Refusal } from '../base/refusal.ts';
import type { Format } from '../base/types.ts';

/** The data of a text, or `undefined` if it has no content. `options` may bring other plugins. */
export function readData(text: string, format: Format, options?: Partial<ParseTextOptions>): unknown {
  const filePath = `config.${format}`;
  return refusing(text, filePath, () => parseText(text, { filePath, plugins: [json, yaml, toml], ...options }));
}

/** Refuses what the loader refuses in an rc file only. Its YAML is not parsed yet. */
export function checkRc(text: string, filePath: string): void {
  const plugins = [json, { ...yaml, parse: () => undefined }, rc];
  refusing(text, filePath, () => parseText(text, { filePath, extension: '', plugins }));
}

/** The format that the rc plugin hands a text to, or `undefined` if it refuses the text. */
export function formatOfRc(text: string): 'json' | 'yaml' | undefined {
  try {
    const format = rc.parse?.(text, '', { parseAs: (extension) => extension }) as 'json' | 'yaml' | undefined;
    // In a file with no content, the kind of its comments decides.
    return format ?? (/^\s*#/.test(text) ? 'yaml' : 'json');
  } catch {
    return undefined;
  }
}

/** What the loader says about a file, after its name and the place. */
export function complaintIn({ message }: ProloadError, filePath: string): string {
  return message.slice(message.indexOf(filePath) + filePath.length).replace(/^[:\d]*: /, '');
}

function refusing(text: string, filePath: string, read: () => unknown): unknown {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ProloadError)) throw error;
    const { line, column } = error;
    const offset = line === undefined ? undefined : pastSeparator(text, offsetAt(text, line, column));
    const [reason = '', ...fix] = complaintIn(error, filePath).split('\n');
    throw new Refusal(reason.replace(/\.$/, ''), { offset, advice: fix.join('\n') || CORRECT_BY_HAND, cause: error });
  }
}

/** A second YAML document is shown by its first line. */
const pastSeparator = (text: string, offset: number): number =>
  offset + (/^---\s+(?=\S)/.exec(text.slice(offset, offset + 80))?.[0].length ?? 0);
