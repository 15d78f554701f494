import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { valueAt } from '@proloader/common/key-paths';
import type { ProloadError } from '../errors/error.ts';
import { readText } from '../files/text.ts';
import { type ParseSettings, parseData, warnOfRounding } from './data.ts';

export interface ManifestSettings extends ParseSettings {
  packageKey: readonly string[] | undefined;
}

/** True where a broken file, in whatever encoding and quotes, has each key before a colon or a brace. */
function mentions(filePath: string, keyPath: readonly string[]): boolean {
  const text = readFileSync(filePath, 'utf8').replaceAll('\0', '');
  const patternOf = (key: string): RegExp =>
    new RegExp(`(?<![\\w@/.:-])${key.replace(/\W/g, '\\$&')}[^\\w\\s,:./-]?\\s*[:{]`);
  return keyPath.every((key) => patternOf(key).test(text));
}

/** The tool's part of a manifest. Undefined without the key, also where the manifest is broken. */
export function readPackageKey(filePath: string, settings: ManifestSettings): unknown {
  const { packageKey, plugins } = settings;
  if (!packageKey) return undefined;
  try {
    const { text } = readText(filePath);
    if (!packageKey.every((key) => text.includes(key))) return undefined;
    const value = valueAt(parseData(extname(filePath).toLowerCase(), text, filePath, { plugins }), packageKey);
    warnOfRounding(value, text, filePath, settings);
    return value;
  } catch (error) {
    if ((error as ProloadError).code === 'ERR_PROLOAD_PARSE' && !mentions(filePath, packageKey)) return undefined;
    throw error;
  }
}

export function hasPackageKey(filePath: string, { packageKey, plugins }: ManifestSettings): boolean {
  return Boolean(readPackageKey(filePath, { packageKey, plugins }));
}
