// Every data format is read by its plugin, through core's checks, so that the editor and the loader cannot disagree.
import { offsetAt } from '@proloader/common/positions';
import { type ParseFailure, type Plugin, ProloadError, parseText } from '@proloader/core';
import json from '@proloader/plugin-json';
import rc from '@proloader/plugin-rc';
import toml from '@proloader/plugin-toml';
import yaml from '@proloader/plugin-yaml';
import { brokenSyntax, CORRECT_BY_HAND, Refusal } from '../refusal.ts';

export type DataLanguage = 'JSON' | 'JSON5' | 'YAML' | 'TOML';

/** The data of a text, or `undefined` if it has no content. `plugin` takes the place of the format's own. */
export function readData(text: string, language: DataLanguage, plugin?: Plugin): unknown {
  const filePath = `config.${language.toLowerCase()}`;
  const plugins = plugin ? [plugin] : [json, yaml, toml];
  return refusing(text, filePath, language, () => parseText(text, { filePath, plugins }));
}

/** Refuses what the loader refuses in an rc file only. Its YAML is not parsed yet. */
export function checkRc(text: string, filePath: string): void {
  const plugins = [json, { ...yaml, parse: () => undefined }, rc];
  refusing(text, filePath, 'JSON', () => parseText(text, { filePath, extension: '', plugins }));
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

function refusing(text: string, filePath: string, language: DataLanguage, read: () => unknown): unknown {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ProloadError)) throw error;
    const { line, column, cause = error } = error;
    const complaint = complaintIn(error, filePath);
    const offset = line === undefined ? undefined : offsetAt(text, line, column);
    const { parserMessage }: Partial<ParseFailure> = Object(cause);
    if (!parserMessage) {
      const details = { offset: offset && pastSeparator(text, offset), advice: CORRECT_BY_HAND, cause };
      throw new Refusal(complaint.replace(/\.$/, ''), details);
    }
    const explanation = complaint.replace(`${parserMessage}.\n`, '').replace(/^./, (first) => first.toUpperCase());
    throw brokenSyntax(language, parserMessage, offset, cause, explanation);
  }
}

/** A second YAML document is shown by its first line. */
const pastSeparator = (text: string, offset: number): number =>
  offset + (/^---\s+(?=\S)/.exec(text.slice(offset, offset + 80))?.[0].length ?? 0);
